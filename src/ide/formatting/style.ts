/** Finds the style of a file as StyLua's own command does: its TOML file, else `.editorconfig`. */
import { parse, TomlError } from "smol-toml";
import { formatPlace, type Place } from "../../config/problem.ts";
import { isRecord } from "../../config/value-types.ts";
import type { FileSystem } from "../../project/file-system.ts";
import { childPath, parentOf } from "../../project/paths.ts";
import { readText } from "../../project/read-text.ts";
import { parseEditorConfig } from "./editorconfig.ts";

export interface Style {
  /** Under their names in `stylua.toml`, not yet validated. */
  readonly options: Readonly<Record<string, unknown>>;
  /** The file to blame for a wrong option. Without one, wrong options are left out: other tools share those files. */
  readonly source?: string;
}

/** A fault that the user can mend. */
export class FormatError extends Error {
  constructor(place: Place, cause: string) {
    super(`${formatPlace(place)}: ${cause}`);
  }
}

/** Wider than any line that someone would write. */
const UNLIMITED_WIDTH = 1_000_000;

const lineEndings: Readonly<Record<string, string>> = { lf: "Unix", cr: "Unix", crlf: "Windows" };
const indentTypes: Readonly<Record<string, string>> = { tab: "Tabs", space: "Spaces" };
const quoteStyles: Readonly<Record<string, string>> = { double: "AutoPreferDouble", single: "AutoPreferSingle" };

function* foldersAbove(path: string): Generator<string> {
  for (let child = path, folder = parentOf(path); folder !== child && folder !== "."; folder = parentOf(child)) {
    yield folder;
    child = folder;
  }
}

function readIfPresent(fileSystem: FileSystem, path: string): string | undefined {
  if (fileSystem.status(path)?.kind !== "file") return undefined;
  const text = readText(fileSystem, path);
  if (typeof text !== "string") throw new FormatError(text, text.message);
  return text;
}

function parseToml(path: string, text: string): Style {
  try {
    const { sort_requires: sorting, ...options } = parse(text);
    return { source: path, options: { ...options, sort_requires: isRecord(sorting) ? sorting.enabled : sorting } };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    throw new FormatError({ path, line: error.line, column: error.column }, `${error.message.split("\n")[0]}.`);
  }
}

type Properties = Readonly<Record<string, string>>;

function editorConfigOptions(fileSystem: FileSystem, path: string, defaults: Properties): Style["options"] {
  let properties = new Map<string, string>();
  for (const folder of foldersAbove(path)) {
    const text = readIfPresent(fileSystem, childPath(folder, ".editorconfig"));
    if (text === undefined) continue;
    const config = parseEditorConfig(text, folder, path);
    properties = new Map([...config.properties, ...properties]);
    if (config.isRoot) break;
  }
  const given = (name: string) => properties.get(name) ?? defaults[name]?.toLowerCase();
  const get = (name: string) => given(name) ?? "unset";
  const count = (name: string) => (/^[1-9]\d{0,5}$/.test(get(name)) ? Number(get(name)) : undefined);
  return {
    line_endings: lineEndings[get("end_of_line")],
    indent_type: indentTypes[get("indent_style")],
    indent_width: count("indent_size") ?? count("tab_width"),
    column_width: get("max_line_length") === "off" ? UNLIMITED_WIDTH : count("max_line_length"),
    quote_style: quoteStyles[get("quote_type")] ?? quoteStyles[get("quote_style")],
    call_parentheses: given("call_parentheses"),
    space_after_function_names: given("space_after_function_names"),
    collapse_simple_statement: given("collapse_simple_statement"),
    sort_requires: get("sort_requires") === "true",
    syntax: given("stylua_syntax"),
    block_newline_gaps: given("stylua_block_newline_gaps"),
  };
}

/** Without a StyLua file, `.editorconfig` counts, then `defaults` in its terms, then the editor's `fallback`. */
export function findStyle(
  fileSystem: FileSystem,
  path: string,
  defaults: Properties,
  fallback: Style["options"],
): Style {
  for (const folder of foldersAbove(path)) {
    for (const candidate of [childPath(folder, "stylua.toml"), childPath(folder, ".stylua.toml")]) {
      const text = readIfPresent(fileSystem, candidate);
      if (text !== undefined) return parseToml(candidate, text);
    }
  }
  const given = Object.entries(editorConfigOptions(fileSystem, path, defaults)).filter(
    ([, value]) => value !== undefined,
  );
  return { options: { ...fallback, ...Object.fromEntries(given) } };
}
