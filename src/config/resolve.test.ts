import { describe, expect, test } from "vitest";
import { readJsonDocument, valueDocument } from "./document.ts";
import { formatPlace } from "./problem.ts";
import { resolveSettings, type SettingsSource } from "./resolve.ts";

const source = (value: unknown, format: SettingsSource["format"] = "luarc") => ({
  document: valueDocument(format, value),
  format,
});
const settingsOf = (...sources: SettingsSource[]) => resolveSettings(sources).settings;

function problemsOf(text: string): string[] {
  const document = readJsonDocument("rc", text);
  const problems = "message" in document ? [document] : resolveSettings([{ document, format: "luarc" }]).problems;
  return problems.map((problem) => `${formatPlace(problem)} ${problem.severity}: ${problem.message}`);
}

test.each([
  { "diagnostics.severity": { deprecated: "Hint" } },
  { "Lua.diagnostics.severity": { deprecated: "Hint" } },
  { Lua: { diagnostics: { severity: { deprecated: "Hint" } } } },
  { Lua: { "diagnostics.severity": { deprecated: "hint" } } },
  { "Lua.diagnostics": { "severity.deprecated": "Hint" } },
])("the spelling %j is understood", (value) => {
  expect(settingsOf(source(value))["diagnostics.severity"]).toEqual({ deprecated: "Hint" });
});

test("of two equal keys the last one counts, and is the one to blame", () => {
  const text = '{ "runtime.version": "LuaJIT",\n"runtime.version": 3 }';
  expect(problemsOf(text)).toEqual([expect.stringMatching(/^rc:2:20 .* not 3/)]);
});

test("a stronger source replaces the whole value of a key, and only of that key", () => {
  const { settings, origins } = resolveSettings([
    source({ diagnostics: { globals: ["a"], disable: ["x"] } }, "emmyrc"),
    source({ "diagnostics.globals": ["b"] }),
  ]);
  expect([settings["diagnostics.globals"], settings["diagnostics.disable"]]).toEqual([["b"], ["x"]]);
  expect(Object.fromEntries(origins)).toEqual({
    "diagnostics.globals": { path: "luarc" },
    "diagnostics.disable": { path: "emmyrc" },
  });
});

test("an addon adds to lists and leaves the user's choices", () => {
  const addon = { "Lua.diagnostics.globals": ["b"], "Lua.runtime.version": "LuaJIT", "Lua.hint.enable": true };
  expect(
    settingsOf(source({ "diagnostics.globals": ["a"], "runtime.version": "Lua 5.1" }), source(addon, "addon")),
  ).toMatchObject({
    "diagnostics.globals": ["a", "b"],
    "runtime.version": "Lua 5.1",
    "hint.enable": true,
  });
});

test("an object stands for a list, an empty list for a map, and a boolean for a choice", () => {
  const value = {
    "workspace.library": { a: true, b: false },
    "runtime.special": [],
    "workspace.checkThirdParty": false,
  };
  const { settings, problems } = resolveSettings([source(value)]);
  expect(settings).toMatchObject({ "workspace.library": ["a"], "workspace.checkThirdParty": "Disable" });
  expect(problems).toEqual([]);
});

test("maps inherit no names from Object", () => {
  expect(settingsOf(source({ "runtime.special": { import: "require" } }))["runtime.special"].toString).toBeUndefined();
});

describe("problems", () => {
  test("comments, trailing commas, unknown keys and an empty file are none", () => {
    expect(problemsOf('// mine\n{ "$schema": "x", /* off */ "hint.enable": true, }')).toEqual([]);
    expect(problemsOf("")).toEqual([]);
  });

  test("a wrong value, item or entry is reported at its place", () => {
    const text =
      '{\r\n "hint.enable": "yes",\r\n "diagnostics": {\r\n  "globals": ["a", 1] },\r\n "runtime.builtin": { "io": 0 } }';
    expect(problemsOf(text)).toEqual([
      'rc:2:17 warning: `hint.enable` must be `true` or `false`, not "yes".',
      "rc:4:20 warning: An item of `diagnostics.globals` must be a string, not 1.",
      "rc:5:29 warning: `io` in `runtime.builtin` must be one of `default`, `enable`, `disable`, not 0.",
    ]);
  });

  test("a wrong value leaves the weaker one in force", () => {
    expect(settingsOf(source({ "hover.enumsLimit": 7 }), source({ "hover.enumsLimit": -1 }))["hover.enumsLimit"]).toBe(
      7,
    );
  });

  test("a broken file is an error", () => {
    expect(problemsOf('{\n "a": 1\n "b": 2 }')).toEqual(["rc:3:2 error: The settings cannot be read: comma expected."]);
    expect(problemsOf("[]")).toEqual(["rc:1:1 error: The settings cannot be read: the file must hold an object."]);
    expect(problemsOf("[".repeat(100_000))).toEqual([
      "rc error: The settings cannot be read: they are nested too deeply.",
    ]);
  });

  test("an unusable pattern is named", () => {
    expect(problemsOf('{ "diagnostics.globalsRegex": ["[a"], "workspace.ignoreDir": ["*a*a*a*a*b"] }')).toEqual([
      "rc:1:31 warning: `diagnostics.globalsRegex` has the unusable pattern `[a`: a `]` is missing.",
      expect.stringContaining("too many wildcards"),
    ]);
  });
});

test("a symbol that is none is reported", () => {
  expect(problemsOf('{ "runtime.nonstandardSymbol": ["+=", "=+"] }')).toEqual([
    expect.stringMatching(/^rc:1:39 warning: An item of .* not "=\+"/),
  ]);
});

describe("emmylua's settings", () => {
  test("count in a .luarc.json too, beside those of LuaLS", () => {
    const workspace = { ignoreDir: ["build"], ignoreGlobs: ["gen/**"] };
    expect(settingsOf(source({ workspace, strict: { requirePath: true } }))).toMatchObject({
      "workspace.ignoreDir": ["build", "gen/**"],
      "runtime.pathStrict": true,
    });
  });

  test("may have braces in a glob", () => {
    const settings = settingsOf(source({ "workspace.ignoreGlobs": ["{a,b}/*.{x,y}"] }, "emmyrc"));
    expect(settings["workspace.ignoreDir"]).toEqual(["a/*.x", "a/*.y", "b/*.x", "b/*.y"]);
  });

  test("are translated", () => {
    const emmyrc = {
      runtime: {
        version: "Lua5.1",
        requireLikeFunction: ["import"],
        special: { fail: "error", x: "none" },
        extensions: [".lua.txt"],
      },
      diagnostics: { globalsRegex: ["^G\\d+$"], severity: { unused: "warning" }, enables: ["no-unknown"] },
      workspace: {
        library: ["a", { path: "b", ignoreDir: ["test"] }],
        ignoreDir: ["build"],
        ignoreGlobs: ["**/*.gen.lua"],
      },
      strict: { requirePath: true, arrayIndex: true },
      completion: { callSnippet: true },
    };
    const { settings, problems } = resolveSettings([source(emmyrc, "emmyrc")]);
    expect(problems).toEqual([]);
    expect(settings).toMatchObject({
      "runtime.version": "Lua 5.1",
      "runtime.special": { import: "require", fail: "error" },
      "runtime.path": ["?.lua", "?/init.lua", "?.lua.txt"],
      "runtime.pathStrict": true,
      "files.associations": { "*.lua.txt": "lua" },
      "diagnostics.globalsRegex": ["/^G\\d+$/"],
      "diagnostics.severity": { unused: "Warning" },
      "diagnostics.enables": ["no-unknown"],
      "workspace.library": ["a", "b"],
      "workspace.ignoreDir": ["/build", "**/*.gen.lua", "b/test"],
      "strict.arrayIndex": true,
      "completion.callSnippet": "Replace",
    });
  });

  test("add up over its two files", () => {
    const files = [["a"], ["b"]].map((globals) => source({ diagnostics: { globals } }, "emmyrc"));
    expect(settingsOf(...files)["diagnostics.globals"]).toEqual(["a", "b"]);
  });
});
