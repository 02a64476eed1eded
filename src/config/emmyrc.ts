/** Translates the settings of emmylua into ours. */
import { type Entry, findEntries } from "./entries.ts";
import { defaultSettings, isSettingKey, type SettingKey } from "./settings.ts";
import { isRecord } from "./value-types.ts";

const renamedKeys: Readonly<Record<string, SettingKey>> = {
  "runtime.requirePattern": "runtime.path",
  "strict.requirePath": "runtime.pathStrict",
  "diagnostics.diagnosticInterval": "diagnostics.workspaceDelay",
  "completion.autoRequireSeparator": "completion.requireSeparator",
  "hint.localHint": "hint.setType",
  "semanticTokens.enable": "semantic.enable",
};

/** The keys that have no counterpart of the same shape. */
const foreignKeys = new Set([
  "runtime.requireLikeFunction",
  "runtime.extensions",
  "workspace.packages",
  "workspace.workspaceRoots",
  "workspace.ignoreGlobs",
  "workspace.encoding",
  "hint.paramHint",
  "hint.indexHint",
]);

const itemsOf = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : []);
const stringsOf = (value: unknown) => itemsOf(value).filter((item) => typeof item === "string");

/** More than anyone writes; it keeps a glob of many braces from growing without bound. */
const MAX_GLOB_VARIANTS = 256;

/** `*.{a,b}` as `*.a` and `*.b`, since the patterns of `.gitignore` have no braces. */
function withoutBraces(glob: string): string[] {
  let variants = [""];
  for (const [index, part] of glob.split(/\{([^{}]*,[^{}]*)\}/).entries()) {
    const endings = index % 2 === 1 ? part.split(",") : [part];
    if (variants.length * endings.length > MAX_GLOB_VARIANTS) return [glob];
    variants = variants.flatMap((start) => endings.map((ending) => start + ending));
  }
  return variants;
}

/** The entries of one document, which the translations below rework in turn. */
class Draft {
  readonly entries = new Map<string, Entry>();

  get(key: string): unknown {
    return this.entries.get(key)?.value;
  }

  /** Sets `key` if `source` is given, so that a fault is reported where the user wrote it. */
  derive(key: SettingKey, source: string, translate: (value: unknown) => unknown): void {
    const entry = this.entries.get(source);
    const value = entry && translate(entry.value);
    if (entry && value !== undefined) this.entries.set(key, { key, value, at: entry.at });
  }

  /** Leaves what is no list as it is, for validation to report. */
  deriveList(key: SettingKey, source: string, translate: (items: readonly unknown[]) => unknown): void {
    this.derive(key, source, (value) => (Array.isArray(value) ? translate(value) : value));
  }
}

function translateRuntime(draft: Draft): void {
  draft.derive("runtime.enableLuaJITExtensions", "runtime.version", (version) => version === "LuaJIT3" || undefined);
  draft.derive("runtime.special", "runtime.special", (special) =>
    isRecord(special) ? Object.fromEntries(Object.entries(special).filter(([, role]) => role !== "none")) : special,
  );
  draft.deriveList("runtime.special", "runtime.requireLikeFunction", (names) => {
    const special = draft.get("runtime.special");
    return { ...Object.fromEntries(names.map((name) => [name, "require"])), ...(isRecord(special) ? special : {}) };
  });
  draft.derive("runtime.fileEncoding", "workspace.encoding", (name) => (/^utf/i.test(String(name)) ? name : "ansi"));
}

function translateModulePaths(draft: Draft): void {
  const extensions = stringsOf(draft.get("runtime.extensions")).map((ending) => ending.replace(/^\*?\.?/, "."));
  const given = draft.get("runtime.path");
  const usual = defaultSettings["runtime.path"];
  const patterns = [...new Set([...stringsOf(given), ...usual, ...extensions.map((ending) => `?${ending}`)])];
  draft.deriveList("files.associations", "runtime.extensions", () =>
    Object.fromEntries(extensions.map((ending) => [`*${ending}`, "lua"])),
  );
  draft.deriveList("runtime.path", "runtime.extensions", () => patterns);
  draft.deriveList("runtime.path", "runtime.requirePattern", () => patterns);
  draft.deriveList("runtime.path", "workspace.workspaceRoots", (roots) => [
    ...stringsOf(roots).flatMap((root) => patterns.map((pattern) => `${root}/${pattern}`)),
    ...patterns,
  ]);
}

function translateWorkspace(draft: Draft): void {
  const libraries = [...itemsOf(draft.get("workspace.library")), ...itemsOf(draft.get("workspace.packages"))];
  const ignored = (holder: Readonly<Record<string, unknown>>) => [
    ...stringsOf(holder.ignoreDir).map((folder) => `/${folder.replace(/^\.?\//, "")}`),
    ...stringsOf(holder.ignoreGlobs).flatMap((glob) => withoutBraces(glob.replace(/^\.\//, ""))),
  ];
  const own = { ignoreDir: draft.get("workspace.ignoreDir"), ignoreGlobs: draft.get("workspace.ignoreGlobs") };
  const paths = libraries.map((library) => (isRecord(library) ? library.path : library));
  for (const source of ["workspace.library", "workspace.packages"]) {
    draft.deriveList("workspace.library", source, () => paths);
  }
  for (const source of ["workspace.ignoreDir", "workspace.ignoreGlobs"]) {
    draft.deriveList("workspace.ignoreDir", source, () => ignored(own));
  }
  // A pattern that starts with a library's path applies to that library alone.
  const inLibraries = libraries.filter(isRecord).flatMap((library) => {
    return ignored(library).map((pattern) => `${library.path}/${pattern.replace(/^\//, "")}`);
  });
  if (inLibraries.length > 0) {
    const source = draft.entries.has("workspace.library") ? "workspace.library" : "workspace.packages";
    draft.derive("workspace.ignoreDir", source, () => [...ignored(own), ...inLibraries]);
  }
  draft.derive("workspace.preloadFileSize", "workspace.preloadFileSize", (bytes) =>
    typeof bytes === "number" ? Math.ceil(bytes / 1000) : bytes,
  );
}

function translateEditor(draft: Draft): void {
  const choose = (on: string) => (value: unknown) => (value === true ? on : value === false ? "Disable" : value);
  draft.derive("completion.callSnippet", "completion.callSnippet", choose("Replace"));
  draft.derive("hint.paramName", "hint.paramHint", choose("All"));
  draft.derive("hint.arrayIndex", "hint.indexHint", choose("Auto"));
}

const isEmmyluaKey = (key: string) => foreignKeys.has(key) || Object.hasOwn(renamedKeys, key);

function translate(entries: readonly Entry[]): Entry[] {
  const draft = new Draft();
  for (const entry of entries) draft.entries.set(entry.key, entry);
  for (const [source, key] of Object.entries(renamedKeys)) draft.derive(key, source, (value) => value);
  draft.deriveList("diagnostics.globalsRegex", "diagnostics.globalsRegex", (patterns) =>
    patterns.map((pattern) => (typeof pattern === "string" ? `/${pattern}/` : pattern)),
  );
  translateRuntime(draft);
  translateModulePaths(draft);
  translateWorkspace(draft);
  translateEditor(draft);
  return [...draft.entries.values()].filter((entry) => isSettingKey(entry.key));
}

export function findEmmyrcEntries(root: unknown): Entry[] {
  return translate(findEntries(root, (key) => isSettingKey(key) || isEmmyluaKey(key)));
}

/** emmylua reads `.luarc.json` too, so that file may hold keys that only emmylua knows. */
export function findEmmyluaOnlyEntries(root: unknown): Entry[] {
  return translate(findEntries(root, isEmmyluaKey));
}
