import { expect, test } from "vitest";
import { fixture } from "../../fixture.ts";
import { moveFiles } from "./move-files.ts";

test.each([
  ["a file", "a/b.lua", 'require("a.b") require("a.bc")', "a/b.lua", "c.lua", 'require("c") require("a.bc")'],
  [
    "a folder",
    "a/b.lua",
    "pcall(require, 'a.b')\n---@module 'a.b'",
    "a",
    "x/y",
    "pcall(require, 'x.y.b')\n---@module 'x.y.b'",
  ],
  ["a name with slashes", "a/b.lua", "require [[a/b]]", "a/b.lua", "a/c.lua", "require [[a/c]]"],
  ["a file that becomes init.lua", "a.lua", 'require("a")', "a.lua", "a/init.lua", 'require("a")'],
  ["init.lua", "lua/a/init.lua", 'require("a")', "lua/a/init.lua", "lua/a/core.lua", 'require("a.core")'],
  ["the folder that names count from", "src/a.lua", 'require("a")', "src", "lib", 'require("a")'],
  ["a file that leaves that folder", "src/a.lua", 'require("a")', "src/a.lua", "lib/b.lua", 'require("lib.b")'],
  ["a file that is no longer Lua", "a.lua", 'require("a")', "a.lua", "a.txt", 'require("a")'],
])("%s", (_, module, before, from, to, after) => {
  const { cx, changed } = fixture({ "main.lua": before, [module]: "" });
  const edits = moveFiles(cx, [{ from: `/project/${from}`, to: `/project/${to}` }]);
  expect(changed(edits)).toEqual({ "main.lua": after, [module]: "" });
});

test("a name from @meta stays", () => {
  const { cx } = fixture({ "main.lua": 'require("a")', "a.lua": "---@meta a" });
  expect(moveFiles(cx, [{ from: "/project/a.lua", to: "/project/b.lua" }])).toEqual([]);
});
