/** The one table of settings. Types, defaults, validation, the manual's table and the JSON schema derive from it. */
import { luaVersions } from "../syntax/dialect.ts";
import {
  anyValue,
  count,
  dictionary,
  flag,
  listOf,
  mapOf,
  oneOf,
  rewrite,
  text,
  textOrTexts,
  texts,
  type ValueType,
} from "./value-types.ts";

export interface KeyDefinition<T> {
  readonly type: ValueType<T>;
  readonly default: T;
  readonly description: string;
}

function key<T>(type: ValueType<T>, defaultValue: NoInfer<T>, description: string): KeyDefinition<T> {
  return { type, default: defaultValue, description };
}

const version = oneOf(luaVersions, { LuaLatest: "Lua 5.5", LuaJIT2: "LuaJIT", LuaJIT3: "LuaJIT" });
const specialName = oneOf([
  "require",
  "dofile",
  "loadfile",
  "pcall",
  "xpcall",
  "assert",
  "error",
  "type",
  "setmetatable",
  "rawset",
  "rawget",
  "_G",
  "os.exit",
]);
const symbol = oneOf(
  `// /**/ \` += -= *= /= %= ^= //= |= &= <<= >>= ..= ~>>= ~= || && ! != continue const
  ?. ?.( ?.[ ?( ?[ ?: ?? ternary ~>> number_underscore |lambda| ->`.split(/\s+/),
);
const encoding = oneOf(["utf8", "ansi", "utf16le", "utf16be"], {
  "utf-8": "utf8",
  "utf-16": "utf16le",
  "utf-16le": "utf16le",
  "utf-16be": "utf16be",
});
const severities = ["Error", "Warning", "Information", "Hint"] as const;
const statuses = ["Any", "Opened", "None"] as const;
const forced = <T extends string>(choices: readonly T[]) => choices.map((choice) => `${choice}!` as const);
const whenChecked = oneOf(["Opened", "Enable", "Disable"]);
const snippetUse = oneOf(["Disable", "Both", "Replace"]);
const delay: ValueType<number> = {
  expected: count.expected,
  schema: { type: "integer", minimum: -1 },
  read: (value, complain) => (value === -1 ? value : count.read(value, complain)),
};
const junk = [".git", ".svn", ".hg", "CVS", ".DS_Store", "Thumbs.db"];

// biome-ignore format: a table reads best with one key on a line
export const keyDefinitions = {
  "runtime.version": key(version, "Lua 5.4", "The Lua version. A Neovim project defaults to `LuaJIT`."),
  "runtime.path": key(texts, ["?.lua", "?/init.lua"], "The patterns by which `require` finds a file."),
  "runtime.pathStrict": key(flag, false, "Match `runtime.path` only from the top of the workspace or a library."),
  "runtime.unicodeName": key(flag, false, "Allow characters outside ASCII in names."),
  "runtime.nonstandardSymbol": key(listOf(symbol), [], "Extra syntax to accept, such as `+=`, `!=` or `continue`."),
  "runtime.enableLuaJITExtensions": key(flag, false, "With `LuaJIT`, accept the syntax of LuaJIT 3."),
  "runtime.fileEncoding": key(encoding, "utf8", "The encoding of files that have no byte-order mark."),
  "runtime.plugin": key(textOrTexts, [], "Lua files that define `ResolveRequire` or `OnSetText`. They need trust."),
  "runtime.pluginArgs": key({ ...anyValue, expected: "a list or an object" }, [], "A list for every plugin, or an object keyed by part of a plugin's path."),
  "runtime.special": key(mapOf(specialName), dictionary(), "Maps a name to the built-in that it acts as."),
  "runtime.builtin": key(mapOf(oneOf(["default", "enable", "disable"])), dictionary(), "Switches a standard library, such as `io` or `ffi`, on or off."),

  "workspace.library": key(texts, [], "Folders and files whose definitions are used but not checked."),
  "workspace.neovim": key(oneOf(["Auto", "Enable", "Disable"], { true: "Enable", false: "Disable" }), "Auto", "Whether the workspace runs in Neovim, and so knows `vim` and installed plugins."),
  "workspace.ignoreDir": key(texts, [".vscode"], "Patterns, as in `.gitignore`, of what to leave out, also inside libraries."),
  "workspace.useGitIgnore": key(flag, true, "Leave out what `.gitignore` files and `.git/info/exclude` list."),
  "workspace.ignoreSubmodules": key(flag, true, "Leave out the folders that `.gitmodules` lists."),
  "workspace.maxPreload": key(count, 0, "The most workspace files to load; 0 for all."),
  "workspace.preloadFileSize": key(count, 0, "Leave out files of more kilobytes than this; 0 for none."),
  "workspace.dofileRoots": key(texts, [], "Further folders in which `dofile` and `loadfile` look."),
  "workspace.moduleMap": key(listOf(rewrite, "a list of `{ pattern, replace }`"), [], "Regular expressions that rewrite the module names of files."),
  "workspace.userThirdParty": key(texts, [], "Folders that hold addons."),
  "workspace.checkThirdParty": key(oneOf(["Ask", "Apply", "ApplyInMemory", "Disable"], { true: "Ask", false: "Disable" }), "Ask", "What to do with an addon that suits the workspace. `Ask` gives a note; both `Apply` values use it and write no file."),
  "files.associations": key(mapOf(text), dictionary(), "Maps a glob to `lua`, for Lua files with another ending."),
  "files.exclude": key({ ...mapOf(anyValue), expected: "an object" }, dictionary(junk.map((name) => [`**/${name}`, true])), "Maps a glob to `true`, to leave out what it matches."),

  "diagnostics.enable": key(flag, true, "Report diagnostics."),
  "diagnostics.disable": key(texts, [], "Codes to switch off."),
  "diagnostics.enables": key(texts, [], "Codes to switch on that are off by default."),
  "diagnostics.globals": key(texts, [], "Globals that the host program defines."),
  "diagnostics.globalsRegex": key(texts, [], "Lua patterns of such globals, or regular expressions between slashes."),
  "diagnostics.unusedLocalExclude": key(texts, [], "Globs of local names that may stay unused."),
  "diagnostics.severity": key(mapOf(oneOf([...severities, ...forced(severities)])), dictionary(), "The severity of a code. With `!` it beats that of its group."),
  "diagnostics.neededFileStatus": key(mapOf(oneOf([...statuses, ...forced(statuses)])), dictionary(), "In which files a code is reported. With `!` it beats its group."),
  "diagnostics.groupSeverity": key(mapOf(oneOf([...severities, "Fallback"])), dictionary(), "The severity of a group of codes."),
  "diagnostics.groupFileStatus": key(mapOf(oneOf([...statuses, "Fallback"])), dictionary(), "In which files a group of codes is reported."),
  "diagnostics.libraryFiles": key(whenChecked, "Opened", "Whether the editor checks library files."),
  "diagnostics.ignoredFiles": key(whenChecked, "Opened", "Whether the editor checks ignored files."),
  "diagnostics.enableScheme": key(texts, ["file"], "The URI schemes of the documents that the editor checks."),
  "diagnostics.workspaceEvent": key(oneOf(["OnSave", "OnChange", "None"]), "OnSave", "When the editor checks the files that are not open."),
  "diagnostics.workspaceDelay": key(delay, 3000, "Milliseconds from a change to that check; -1 for never."),

  "type.strict": key(flag, false, "Withdraw what is forgiven in everyday code."),
  "type.castNumberToInteger": key(flag, true, "Let a `number` pass for an `integer`."),
  "type.weakUnionCheck": key(flag, false, "Let a union pass where one of its members would."),
  "type.weakNilCheck": key(flag, false, "Let `T?` pass for `T`."),
  "type.inferParamType": key(flag, false, "Infer the types of unannotated parameters from calls."),
  "type.checkTableShape": key(flag, false, "Check the fields of a table that is passed for a class."),
  "strict.arrayIndex": key(flag, false, "`list[i]` may be `nil`."),

  "doc.privateName": key(texts, [], "Patterns of field names that are private."),
  "doc.protectedName": key(texts, [], "Patterns of field names that are protected."),
  "doc.packageName": key(texts, [], "Patterns of field names that only their own file may use."),
  "doc.regengine": key(oneOf(["glob", "lua"]), "glob", "Whether those patterns are globs or Lua patterns."),

  "completion.enable": key(flag, true, "Offer completions."),
  "completion.autoRequire": key(flag, true, "Offer modules by name and add their `require`."),
  "completion.showParams": key(flag, true, "Show the parameters of a function in its label."),
  "completion.callSnippet": key(snippetUse, "Disable", "Complete a function as a call with its arguments."),
  "completion.keywordSnippet": key(snippetUse, "Replace", "Complete a keyword as its whole statement."),
  "completion.showWord": key(oneOf(["Fallback", "Enable", "Disable"]), "Fallback", "Offer the words of the text."),
  "completion.workspaceWord": key(flag, true, "Take those words from other files too."),
  "completion.displayContext": key(count, 0, "Lines of a definition to show with its completion."),
  "completion.maxSuggestCount": key(count, 100, "The most completions that are described in full."),
  "completion.postfix": key(text, "@", "The character that starts a postfix snippet."),
  "completion.requireSeparator": key(text, ".", "What separates the parts of a module name."),

  "hover.enable": key(flag, true, "Show hovers."),
  "hover.expandAlias": key(flag, true, "Show what an alias stands for."),
  "hover.viewString": key(flag, true, "Show the content of a string that has escapes."),
  "hover.viewStringMax": key(count, 1000, "The most characters of such a string to show."),
  "hover.viewNumber": key(flag, true, "Show the decimal value of a number in another base."),
  "hover.previewFields": key(count, 10, "The most fields of a table to show."),
  "hover.enumsLimit": key(count, 5, "The most members of a union to show."),

  "hint.enable": key(flag, false, "Show inlay hints."),
  "hint.setType": key(flag, false, "Hint at the type of an assigned variable."),
  "hint.paramType": key(flag, true, "Hint at the type of a parameter."),
  "hint.paramName": key(oneOf(["All", "Literal", "Disable"]), "All", "Which arguments get their parameter's name."),
  "hint.arrayIndex": key(oneOf(["Auto", "Enable", "Disable"]), "Auto", "Hint at the indexes in a constructor."),
  "hint.await": key(flag, true, "Mark calls of `@async` functions."),
  "hint.semicolon": key(oneOf(["SameLine", "All", "Disable"]), "SameLine", "Which statements get a `;` hint."),

  "semantic.enable": key(flag, true, "Send semantic tokens."),
  "semantic.variable": key(flag, true, "Send them for variables, fields and parameters."),
  "semantic.annotation": key(flag, true, "Send them for annotations."),
  "semantic.keyword": key(flag, false, "Send them for keywords, literals and operators."),

  "signatureHelp.enable": key(flag, true, "Show signature help."),
  "codeLens.enable": key(flag, false, "Show the number of references above a function."),
  "format.enable": key(flag, true, "Format files."),
  "format.defaultConfig": key(mapOf(text), dictionary(), "Formatting options as in `.editorconfig`, which wins over them."),
  "window.progressBar": key(flag, true, "Report progress to the editor."),
};
