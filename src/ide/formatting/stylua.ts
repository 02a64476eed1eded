/** Formats with StyLua. Loading it compiles megabytes of WebAssembly, so this module is imported on first use. */
import * as stylua from "@johnnymorganz/stylua";
import { causeOf } from "../../config/problem.ts";
import type { FileSystem } from "../../project/file-system.ts";
import type { TextChange } from "../../project/rewritten-text.ts";
import type { Span } from "../../syntax/ast.ts";
import type { Dialect, LuaVersion } from "../../syntax/dialect.ts";
import { minimalChanges } from "./minimal-changes.ts";
import { FormatError, findStyle, type Style } from "./style.ts";

export interface FormatRequest {
  readonly path: string;
  readonly text: string;
  readonly dialect: Dialect;
  /** Only the statements that lie wholly in it are formatted. */
  readonly span?: Span | undefined;
  /** Properties as in `.editorconfig`, which wins over them. */
  readonly defaults?: Readonly<Record<string, string>>;
  readonly indentation: { readonly useSpaces: boolean; readonly width: number | undefined };
}

export type FormatResult = { readonly changes: TextChange[] } | { readonly refusal: string };

const syntaxes: Readonly<Record<LuaVersion, stylua.LuaVersion>> = {
  "Lua 5.1": stylua.LuaVersion.Lua51,
  "Lua 5.2": stylua.LuaVersion.Lua52,
  "Lua 5.3": stylua.LuaVersion.Lua53,
  "Lua 5.4": stylua.LuaVersion.Lua54,
  "Lua 5.5": stylua.LuaVersion.Lua54,
  LuaJIT: stylua.LuaVersion.LuaJIT,
};

const choices: Readonly<Record<string, Readonly<Record<string, string | number>>>> = {
  block_newline_gaps: stylua.BlockNewlineGaps,
  call_parentheses: stylua.CallParenType,
  collapse_simple_statement: stylua.CollapseSimpleStatement,
  indent_type: stylua.IndentType,
  line_endings: stylua.LineEndings,
  quote_style: stylua.QuoteStyle,
  space_after_function_names: stylua.SpaceAfterFunctionNames,
  syntax: stylua.LuaVersion,
};

/** Gives the cause if the option is wrong. */
function setOption(config: stylua.Config, name: string, value: unknown): string | undefined {
  if (name === "column_width" || name === "indent_width") {
    if (typeof value !== "number" || !Number.isInteger(value) || value < 1) return "must be a whole number above 0";
    config[name] = value;
  } else if (name === "sort_requires" || name === "no_call_parentheses") {
    if (typeof value !== "boolean") return "must be true or false";
    if (name === "sort_requires") config[name] = stylua.SortRequiresConfig.new().set_enabled(value);
    else config[name] = value;
  } else {
    if (!Object.hasOwn(choices, name)) return "is no option of StyLua";
    const members = Object.entries(choices[name] ?? {}).filter(([, member]) => typeof member === "number");
    const chosen = members.find(([choice]) => choice.toLowerCase() === String(value).toLowerCase());
    if (!chosen) return `must be one of ${members.map(([choice]) => choice).join(", ")}`;
    Object.assign(config, { [name]: chosen[1] });
  }
  return undefined;
}

function configOf({ options, source }: Style, dialect: Dialect): stylua.Config {
  const config = stylua.Config.new();
  config.syntax = dialect.nonstandardSymbols?.length ? stylua.LuaVersion.All : syntaxes[dialect.version];
  for (const [name, value] of Object.entries(options)) {
    const cause = value === undefined ? undefined : setOption(config, name, value);
    if (cause && source) throw new FormatError({ path: source }, `\`${name}\` ${cause}.`);
  }
  return config;
}

function runStylua({ path, text, span }: FormatRequest, config: stylua.Config): string {
  // StyLua knows neither of these starts, which Lua skips, and reads a comment on past a CR.
  const head = /^\ufeff?(?:#(?!!).*(?:\r\n?|\n)?)?/.exec(text)?.[0] ?? "";
  const endsInCr = text.includes("\r") && !text.includes("\n");
  const code = (endsInCr ? text.replaceAll("\r", "\n") : text).slice(head.length);
  const bytesBefore = (offset: number) => Buffer.byteLength(code.slice(0, Math.max(0, offset - head.length)));
  const range = span && stylua.Range.from_values(bytesBefore(span.start), bytesBefore(span.end));
  try {
    const formatted = stylua.formatCode(code, config, range, stylua.OutputVerification.None);
    return head + (endsInCr ? formatted.replace(/\r?\n/g, "\r") : formatted);
  } catch (error) {
    throw new FormatError({ path }, `StyLua cannot format this file: ${causeOf(error).replace(/\s+/g, " ").trim()}`);
  }
}

export function formatLua(fileSystem: FileSystem, request: FormatRequest): FormatResult {
  const { path, text, dialect, indentation, defaults = {} } = request;
  try {
    const style = findStyle(fileSystem, path, defaults, {
      indent_type: indentation.useSpaces ? "Spaces" : "Tabs",
      indent_width: indentation.width,
      line_endings: text.includes("\r\n") ? "Windows" : "Unix",
    });
    return { changes: minimalChanges(text, runStylua(request, configOf(style, dialect))) };
  } catch (error) {
    if (error instanceof FormatError) return { refusal: error.message };
    throw error;
  }
}
