import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../support/lsp-client.ts";
import { neovims } from "../support/neovims.ts";
import { lcats } from "./run.ts";

const read = (...parts: string[]) => readFileSync(join(...parts), "utf8");
const moduleWith = (name: string) => `local M = {}\nfunction M.${name}() end\nreturn M\n`;

test("Markdown of the given paths goes to standard output, with control characters as escapes", () => {
  const files = { ".luarc.json": "{}", "lua/app.lua": `---\x1b[2J\n${moduleWith("run")}`, "t.lua": moduleWith("no") };
  const { stdout, stderr, status } = lcats(temporaryFolder(files), ["doc", "lua"]);
  expect(stdout.match(/^#.*/gm)).toEqual(["# API reference", "## Module `app`", "### `app.run()`"]);
  expect(stdout).toContain("\\u{1b}[2J");
  expect([stderr, status]).toEqual(["", 0]);
});

test.each(neovims())("Neovim %$ takes the help file beside another, whatever the comments say", (nvim) => {
  const comments = "---Is *twice* or *twice* >\n---```lua\n---*twice* *twice*\n---```\n--- vim:ft=sh:\n";
  const source = `local M = {}\n${comments}function M.run() end\n${comments}M["a *b*"] = M.run\nreturn M`;
  const root = temporaryFolder({ "app.lua": source, "doc/app.txt": "*app.txt* *app*\n" });
  expect(lcats(root, ["doc", "--output", "doc/api.txt"]).status).toBe(0);
  const commands = ["set rtp^=. modeline", "helptags doc", "help app.run()", "echo &ft getline('.')[:8]", "qa"];
  const args = ["--clean", "--headless", ...commands.map((command) => `+${command}`)];
  expect(spawnSync(nvim, args, { cwd: root, encoding: "utf8" }).stderr).toBe("help app.run()");
  expect(read(root, "doc/tags")).not.toContain("twice");
});

test("a file with a syntax error is documented, with a warning", () => {
  const { stdout, stderr, status } = lcats(temporaryFolder({ "a.lua": `if then end\n${moduleWith("run")}` }), ["doc"]);
  expect(stderr).toMatch(/^a\.lua:1:\d+: warning: .* may be incomplete\.\n$/);
  expect([stdout, status]).toEqual([expect.stringContaining("a.run()"), 0]);
});

test.each([
  ["doc absent", "absent: error: No such file"],
  ["doc empty", "No Lua files to document"],
  ["doc broken", "broken/.luarc.json:1"],
  ["doc one two", "`one` and `two` lie in different projects"],
  ["doc one --output one/a.lua/x.md", "x.md cannot be written"],
  ["--doc_update empty", "doc.json cannot be read"],
  ["--doc_out_path out", "`--doc_out_path` needs `--doc`"],
])("`lcats %s` fails", (line, cause) => {
  const files = { "empty/x": "", "broken/.luarc.json": "{", "broken/a.lua": "", "one/a.lua": "", "two/a.lua": "" };
  const outcome = lcats(temporaryFolder(files), line.split(" "));
  expect(outcome).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
});

test("--doc writes doc.json and doc.md, and --doc_update writes them anew", () => {
  const root = temporaryFolder({ "p/a.lua": "---@class Old" });
  const names = () => JSON.parse(read(root, "out/doc.json")).map(({ name }: { name: string }) => name);
  expect(lcats(root, ["--doc=p", "--doc_out_path", "out"]).stdout).toContain(join(root, "out/doc.md"));
  expect(names()).toEqual(["LuaLS", "Old"]);
  writeFileSync(join(root, "p/a.lua"), "---@class New");
  expect(lcats(root, ["--doc_update", "out"]).status).toBe(0);
  expect([names(), read(root, "out/doc.md")]).toEqual([["LuaLS", "New"], expect.stringContaining("Class `New`")]);
});
