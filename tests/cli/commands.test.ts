import { expect, test } from "vitest";
import { version } from "../../package.json";
import { temporaryFolder } from "../support/lsp-client.ts";
import { lcats } from "./run.ts";

const run = (...args: string[]) => lcats(temporaryFolder(), args);

test("--version and --help", () => {
  expect(run("--version")).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
  expect(run("--help")).toMatchObject({ status: 0, stdout: expect.stringMatching(/check .*lsp .*config .*explain /s) });
  expect(run("check", "-h")).toMatchObject({ status: 0, stdout: expect.stringContaining("--update-baseline") });
  expect(run("help", "check")).toEqual(run("check", "--help"));
});

test.each([
  ["chek", "Did you mean `lcats check`?"],
  ["src/main.lua", "Did you mean `lcats check src/main.lua`?"],
  ["check --fromat json", "Did you mean `--format`?"],
  ["check -strict", "Did you mean `--strict`?"],
  ["check --format jsno", "Did you mean `json`?"],
  ["check --level", "`--level` needs a value."],
  ["check --strict=no", "`--strict` takes no value."],
  ["check -", "--stdin-filename"],
  ["check --watch --update-baseline", "cannot be used with"],
  ["explain undefined-globl", "Did you mean `undefined-global`?"],
  ["config a b", "`b` is one too many"],
  ["--chek . --logpath log", "Did you mean `--check`?"],
  ["--strict .", "Did you mean `lcats check --strict`?"],
  ["--checklevel Error", "`--checklevel` needs `--check`."],
  ["--bogus", "There is no option `--bogus`."],
  ["--check . --checklevel Warnign", "Did you mean `warning`?"],
])("`lcats %s` is a wrong call", (line, advice) => {
  const { status, stdout, stderr } = run(...line.split(" "));
  expect(stderr).toContain(advice);
  expect([status, stdout, stderr.trimEnd().split("\n").length]).toEqual([2, "", 2]);
});

test("config tells each value and where it came from", () => {
  const root = temporaryFolder({ ".luarc.json": '{\n"runtime.version": "LuaJIT",\n"hint.enable": 3 }' });
  const { stdout, stderr, status } = lcats(root, ["config", "--strict"]);
  expect(stdout).toContain('runtime.version = "LuaJIT"  (.luarc.json:2:20)');
  expect(stdout).toContain("type.strict = true  (command line)");
  expect(stdout).toContain("hint.enable = false  (default)");
  expect(stderr).toMatch(/^\.luarc\.json:3:16: warning: `hint\.enable`/);
  expect(status).toBe(0);
});

test("explain lists the codes, and explains one by any of its names", () => {
  expect(run("explain").stdout).toMatch(/^ {2}undefined-global +\S/m);
  expect(run("explain", "invisible").stdout).toContain("```lua");
  expect(run("explain", "access-invisible")).toEqual(run("explain", "invisible"));
});
