import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { eventually, temporaryFolder } from "../support/lsp-client.ts";
import { clean, collect, faulty, lcats, reported, repository, startLcats } from "./run.ts";

const knowsMissing = '{ "diagnostics.globals": ["missing"] }';
const takesInteger = "local M = {}\n---@param n integer\nfunction M.take(n) return n end\nreturn M\n";

test("the example project shows its faults", () => {
  const outcome = lcats(repository, ["check", "examples/faults"]);
  expect(reported(outcome)).toEqual([
    "examples/faults/main.lua:5:10 missing-fields",
    "examples/faults/main.lua:7:6 undefined-field",
    "examples/faults/main.lua:10:7 need-check-nil",
    "examples/faults/main.lua:12:18 param-type-mismatch",
    "examples/faults/main.lua:14:7 undefined-global",
  ]);
  expect(outcome).toMatchObject({ status: 1, stderr: "" });
});

test("a warning has its place, its code and its marked line, and a summary follows", () => {
  const { stdout, status } = lcats(temporaryFolder({ "a.lua": faulty, "b.lua": clean }), ["check"]);
  expect(stdout.split("\n")).toEqual([
    expect.stringMatching(/^a\.lua:1:7: warning: .*`missing`.* \[undefined-global\]$/),
    "    1 | print(missing)",
    "      |       ^^^^^^^",
    "",
    "Checked 2 files: 1 warning.",
    "",
  ]);
  expect(status).toBe(1);
});

test("a clean project exits 0", () => {
  const outcome = lcats(temporaryFolder({ "a.lua": clean }), ["check"]);
  expect(outcome).toEqual({ status: 0, stdout: "Checked 1 file: no problems.\n", stderr: "" });
});

test("the order and overlap of paths change nothing", () => {
  const root = temporaryFolder({ ".luarc.json": "{}", "a/x.lua": faulty, "b/y.lua": faulty, "c.lua": faulty });
  expect(lcats(root, ["check", "c.lua", "b", "a/x.lua", "./a/", "b/y.lua"])).toEqual(lcats(root, ["check"]));
});

test("--level shows hints without failing for them, or hides warnings", () => {
  const root = temporaryFolder({ "hint.lua": "local unused = 1\n", "warning.lua": faulty });
  const hints = lcats(root, ["check", "--level", "hint", "hint.lua"]);
  expect([reported(hints), hints.status]).toEqual([["hint.lua:1:7 unused-local"], 0]);
  const errors = lcats(root, ["check", "--level=Error"]);
  expect([reported(errors), errors.status]).toEqual([[], 0]);
});

test("--strict withdraws forgiveness", () => {
  const root = temporaryFolder({ "a.lua": "---@type { x: string? }\nlocal t = {}\nprint(t.x:upper())\n" });
  expect(lcats(root, ["check"]).status).toBe(0);
  expect(lcats(root, ["check", "--strict"]).status).toBe(1);
});

describe("the project of a path", () => {
  test.each([[".luarc.json"], [".git/HEAD"]])("is found by %s, from any folder", (marker) => {
    const root = temporaryFolder({
      [`project/${marker}`]: "{}",
      "project/lib.lua": takesInteger,
      "project/other.lua": faulty,
      "project/src/main.lua": 'require("lib").take("x")\n',
    });
    for (const path of ["project/src/main.lua", "project/src"]) {
      expect(reported(lcats(root, ["check", path]))).toEqual(["project/src/main.lua:1:21 param-type-mismatch"]);
    }
  });

  test("is the current folder where nothing marks one", () => {
    const root = temporaryFolder({ "lib.lua": takesInteger, "src/main.lua": 'require("lib").take("x")\n' });
    expect(reported(lcats(root, ["check", "src/main.lua"]))).toEqual(["src/main.lua:1:21 param-type-mismatch"]);
  });

  test("is never the home folder", () => {
    const home = temporaryFolder({ ".git/HEAD": "", "a.lua": faulty, "elsewhere/globals.lua": "missing = 1\n" });
    const run = (...paths: string[]) => lcats(home, ["check", ...paths], { env: { HOME: home } });
    expect(reported(run("a.lua"))).toEqual(["a.lua:1:7 undefined-global"]);
    expect(run("elsewhere").status).toBe(0);
    expect(run()).toMatchObject({ status: 2, stderr: expect.stringContaining("home folder") });
  });

  test("may differ from path to path", () => {
    const root = temporaryFolder({ "a/.luarc.json": knowsMissing, "a/x.lua": faulty, "b/x.lua": faulty });
    expect(reported(lcats(root, ["check", "a", "b"]))).toEqual(["b/x.lua:1:7 undefined-global"]);
  });

  test("does not keep out what is named", () => {
    const root = temporaryFolder({ ".luarc.json": "{}", ".gitignore": "out/\n", "out/a.lua": faulty, tool: faulty });
    expect(reported(lcats(root, ["check", "out/a.lua", "tool"]))).toHaveLength(2);
    expect(reported(lcats(root, ["check", "out"]))).toEqual(["out/a.lua:1:7 undefined-global"]);
  });
});

test("standard input is checked under its name, in place of the file on disk", () => {
  const root = temporaryFolder({ ".luarc.json": knowsMissing, "lib.lua": takesInteger, "a.lua": "old(" });
  for (const name of ["a.lua", "new/b.lua"]) {
    const outcome = lcats(root, ["check", "--stdin-filename", name], { input: 'require("lib").take("x")\nmissing()' });
    expect(reported(outcome)).toEqual([`${name}:1:21 param-type-mismatch`]);
  }
});

test("a plugin runs only when trusted, and positions are those of the file", () => {
  const root = temporaryFolder({
    ".luarc.json": '{ "runtime.plugin": "plugin.txt" }',
    "plugin.txt": 'function OnSetText() return { { start = 1, finish = 0, text = "local given = 1\\n" } } end',
    "a.lua": "print(given, missing)\n",
  });
  const untrusted = lcats(root, ["check"]);
  expect(reported(untrusted)).toHaveLength(2);
  expect(untrusted.stderr).toContain("--trust_all_plugins");
  expect(reported(lcats(root, ["check", "--trust_all_plugins"]))).toEqual(["a.lua:1:14 undefined-global"]);
});

describe("the check fails with status 2", () => {
  test.each([
    ["for no file at all", { "notes.txt": "" }, [], /No Lua files/],
    ["for a missing path", { "a.lua": clean }, ["a.lua", "b.lua"], /^b\.lua: error: No such file/],
    ["for broken settings", { "a.lua": faulty, ".luarc.json": "{\n  oops\n}" }, [], /^\.luarc\.json:2:3: error: /],
    ["for missing settings", { "a.lua": faulty }, ["--configpath", "ci.json"], /^ci\.json: error: /],
  ])("%s", (_name, files, args, message) => {
    const outcome = lcats(temporaryFolder(files), ["check", ...args]);
    expect(outcome).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
    expect(reported(outcome)).toEqual([]);
  });

  test("for a file past the size limit, but only if it is to be checked", () => {
    const root = temporaryFolder({ "a.lua": faulty, "huge.lua": " ".repeat(17 * 1024 * 1024) });
    const outcome = lcats(root, ["check"]);
    expect(outcome).toMatchObject({ status: 2, stderr: expect.stringContaining("16 MB") });
    expect(reported(outcome)).toEqual(["a.lua:1:7 undefined-global"]);
    expect(lcats(root, ["check", "a.lua"]).status).toBe(1);
  });
});

describe("--format", () => {
  const run = (format: string, env = {}) => {
    const root = temporaryFolder({ "sub/a.lua": faulty });
    return lcats(join(root, "sub"), ["check", "--format", format], { env: { GITHUB_WORKSPACE: root, ...env } }).stdout;
  };

  test("json", () => {
    const place = { path: "a.lua", line: 1, column: 7, endLine: 1, endColumn: 14 };
    const diagnostic = { ...place, severity: "warning", code: "undefined-global", related: [] };
    expect(JSON.parse(run("json"))).toEqual({
      fileCount: 1,
      baselined: 0,
      diagnostics: [{ ...diagnostic, message: expect.stringContaining("missing") }],
      problems: [],
    });
  });

  test("github names files from the top of the repository", () => {
    expect(run("github")).toMatch(/^::warning file=sub\/a\.lua,line=1,endLine=1,col=7,endColumn=14,title=undefined-gl/);
  });

  test("sarif", () => {
    const region = { startLine: 1, startColumn: 7, endLine: 1, endColumn: 14 };
    const locations = [{ physicalLocation: { artifactLocation: { uri: "a.lua" }, region } }];
    const rules = [{ id: "undefined-global", shortDescription: { text: expect.any(String) } }];
    const results = [{ ruleId: "undefined-global", ruleIndex: 0, level: "warning", locations }];
    expect(JSON.parse(run("sarif"))).toMatchObject({
      version: "2.1.0",
      runs: [{ tool: { driver: { name: "lcats", rules } }, results }],
    });
  });
});

test("a reader that goes away changes neither the status nor standard error", async () => {
  const child = startLcats(temporaryFolder({ "a.lua": faulty.repeat(5000) }), ["check"]);
  const errors = collect(child.stderr);
  child.stdout.once("data", () => child.stdout.destroy());
  const [status] = await once(child, "close");
  expect([status, errors.text]).toEqual([1, ""]);
});

test("--watch follows edits, new files and settings", async () => {
  const root = temporaryFolder({ "a.lua": clean });
  const output = collect(startLcats(root, ["check", "--watch"]).stdout);
  const shows = (summary: string) => eventually(() => expect(output.text.trimEnd().split("\n").at(-1)).toBe(summary));
  await shows("Checked 1 file: no problems.");
  writeFileSync(join(root, "a.lua"), faulty);
  await shows("Checked 1 file: 1 warning.");
  writeFileSync(join(root, "b.lua"), faulty);
  await shows("Checked 2 files: 2 warnings.");
  writeFileSync(join(root, ".luarc.json"), knowsMissing);
  await shows("Checked 2 files: no problems.");
});

test("what --ignore matches is read but not checked", () => {
  const files = { "a.lua": `${faulty}print(G)`, "deps/g.lua": `${faulty}G = 1`, "t/b.x.lua": faulty, "c.lua": faulty };
  const outcome = lcats(temporaryFolder(files), ["check", "--ignore", "./deps/", "--ignore=**/*.{x,y}.lua,c.lua"]);
  expect(reported(outcome)).toEqual(["a.lua:1:7 undefined-global"]);
});

test("a misspelt code or group in the settings gets a warning, and another checker's does not", () => {
  const diagnostics = { disable: ["undefined-globl", "invert-if", "brand-new"], groupSeverity: { unusd: "Error" } };
  const root = temporaryFolder({ ".luarc.json": JSON.stringify({ diagnostics }), "a.lua": clean });
  expect(lcats(root, ["check"]).stderr.match(/^\.luarc\.json:1:.*/gm)).toEqual([
    expect.stringContaining("is no code. Did you mean `undefined-global`?"),
    expect.stringContaining("is no group. Did you mean `unused`?"),
  ]);
});
