export interface PlaceholderValues {
  readonly root: string | undefined;
  readonly home: string | undefined;
  variable(name: string): string | undefined;
}

/**
 * Fills in `~`, `$NAME` and `${...}`. Gives nothing where a placeholder has no value, since what would remain of
 * `$UNSET/lua` names some other folder.
 */
export function expandPlaceholders(path: string, values: PlaceholderValues): string | undefined {
  const lookUp = (name: string): string | undefined => {
    if (/^workspaceFolder($|:)/.test(name)) return values.root;
    if (name === "luarocks") return values.home && `${values.home}/.luarocks`;
    if (name === "addons") return addonManagerFolder(values);
    return values.variable(name.replace(/^env:/, ""));
  };
  let isComplete = true;
  const placeholder = /^~(?=$|[\\/])|\$\{([^}]*)\}|\$([A-Za-z_]\w*)/g;
  const expanded = path.replace(placeholder, (whole, braced?: string, bare?: string) => {
    const value = whole === "~" ? values.home : lookUp(braced ?? bare ?? "");
    if (value) return value;
    // Inside a path, a bare `$` may be part of a folder's name.
    if (bare === undefined || path.startsWith(whole)) isComplete = false;
    return whole;
  });
  return isComplete ? expanded : undefined;
}

/** Where the addon manager of VS Code's Lua extension installs. */
function addonManagerFolder({ home, variable }: PlaceholderValues): string | undefined {
  const usual = process.platform === "darwin" ? "Library/Application Support" : ".config";
  const base = variable("APPDATA") ?? variable("XDG_CONFIG_HOME") ?? (home && `${home}/${usual}`);
  return base && `${base}/Code/User/globalStorage/sumneko.lua/addonManager/addons`;
}

/** The name in a path of the form `${3rd}/NAME/library`. */
export function bundledAddonName(path: string): string | undefined {
  return /^\$\{3rd\}[\\/]+([^\\/]+)/.exec(path)?.[1];
}
