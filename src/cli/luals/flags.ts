/** The flags of lua-language-server: names in any case, values after `=` or as the next argument. */

const valueFlags = [
  "check",
  "checklevel",
  "check_format",
  "check_out_path",
  "configpath",
  "doc",
  "doc_out_path",
  "doc_update",
  "logpath",
  "socket",
] as const;
const switches = ["quiet", "trust_all_plugins"] as const;

/** Accepted without effect: they tune what lcats does not have, or editors add them. */
const idleFlags = `num_threads loglevel metapath locale force_accept_workspace develop preview
  stdio clientprocessid e`.split(/\s+/);

type ValueFlag = (typeof valueFlags)[number];

/** A value flag that is given no value holds the empty string. */
export type Flags = { [Name in ValueFlag]?: string } & { [Name in (typeof switches)[number]]?: true };

export const flagNames: readonly string[] = [...valueFlags, ...switches];

const variables: Readonly<Record<string, ValueFlag>> = {
  LLS_CHECK_PATH: "check",
  LLS_CHECK_LEVEL: "checklevel",
  LLS_CONFIG_PATH: "configpath",
  LLS_DOC_PATH: "doc",
  LLS_DOC_OUT_PATH: "doc_out_path",
  LLS_LOG_PATH: "logpath",
};

export interface Call {
  readonly flags: Readonly<Flags>;
  /** The known flags among the arguments, idle ones too; the environment gives none of these. */
  readonly given: readonly string[];
  /** As they were spelled. */
  readonly unknown: readonly string[];
}

/** Arguments that belong to no flag, such as the `main.lua` of old launch scripts, are passed over. */
export function readCall(args: readonly string[], environment: NodeJS.ProcessEnv): Call {
  const flags: Flags = {};
  for (const [variable, flag] of Object.entries(variables)) {
    if (environment[variable]) flags[flag] = environment[variable];
  }
  const unknown: string[] = [];
  const given: string[] = [];
  for (const [index, arg] of args.entries()) {
    const [, spelled, inline] = /^(-[^=]*)(?:=(.*))?$/s.exec(arg) ?? [];
    if (spelled === undefined) continue;
    const name = spelled.replace(/^--?/, "").toLowerCase().replaceAll("-", "_");
    const next = args[index + 1];
    const value = inline ?? (next?.startsWith("-") ? undefined : next);
    const valueFlag = valueFlags.find((known) => known === name);
    const switchFlag = switches.find((known) => known === name);
    if (valueFlag) flags[valueFlag] = value ?? "";
    else if (switchFlag && value !== "false") flags[switchFlag] = true;
    if (valueFlag || switchFlag || idleFlags.includes(name)) given.push(name);
    else unknown.push(spelled);
  }
  return { flags, given, unknown };
}
