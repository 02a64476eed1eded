import { expect, test } from "vitest";
import { hover } from "../ide/hover/hover.ts";
import { memoryProject } from "../project/memory-project.ts";
import { checkFile } from "../rules/check-file.ts";
import { contextOf } from "../semantic/model.ts";

function codesIn(source: string, settings: object, files: Record<string, string> = {}): string[] {
  const project = memoryProject({ ".luarc.json": JSON.stringify(settings), "a.lua": source, ...files });
  return project.workspaceFiles().flatMap((file) => checkFile(project, file, "information").map(({ code }) => code));
}

test.each([
  ["coroutine.close()", "Lua 5.5", "Lua 5.4"],
  ['collectgarbage("param", "pause", 200)', "Lua 5.5", "Lua 5.4"],
  ['collectgarbage("incremental", 200, 100)', "Lua 5.4", "Lua 5.5"],
  ['collectgarbage("setpause", 200)', "LuaJIT", "Lua 5.5"],
])("%s is right in %s and wrong in %s", (source, right, wrong) => {
  expect(codesIn(source, { "runtime.version": right })).toEqual([]);
  expect(codesIn(source, { "runtime.version": wrong })).not.toEqual([]);
});

test("in Lua 5.5 a write that fails tells how many bytes it wrote", () => {
  const source = 'local ok, _, _, count = io.write("")\nif not ok then count() end';
  expect(codesIn(source, { "runtime.version": "Lua 5.5" })).toEqual(["call-non-callable"]);
});

test.each([
  ['local _, _, _, value = io.lines("name")', "file*", "Lua 5.4"],
  ['local _, value = collectgarbage("count")', "integer", "Lua 5.2"],
  ['local _, _, value = io.stdin:seek("set")', "integer?", "Lua 5.1"],
])("`%s` gives %s in %s", (source, type, version) => {
  const settings = { "runtime.version": version };
  const passedAs = (wanted: string) =>
    codesIn(`${source}\n---@type fun(a: ${wanted})\nlocal f = print\nf(value)`, settings);
  expect([passedAs(type), passedAs("thread?")]).toEqual([[], ["param-type-mismatch"]]);
});

test.each([
  ["Lua 5.4", false],
  ["Lua 5.5", true],
])("in %s `pairs` gives a value to close: %s", (version, hasIt) => {
  const project = memoryProject({ ".luarc.json": JSON.stringify({ "runtime.version": version }), "a.lua": "pairs()" });
  const shown = project.workspaceFiles().map((file) => hover(contextOf(project), file, 0, () => "")?.markdown);
  expect(shown.map((markdown) => markdown?.includes("closing"))).toEqual([hasIt]);
});

test("LuaJIT's `loadstring` takes all that `load` does", () => {
  expect(codesIn('print(loadstring(io.read, "name", "t", {}))', { "runtime.version": "LuaJIT" })).toEqual([]);
});

test("the module luv has the types of `uv` where they exist, and is silent elsewhere", () => {
  // biome-ignore lint/suspicious/noTemplateCurlyInString: a placeholder of the settings
  const [source, addon] = ['require("luv").nwo()', "${3rd}/luv/library"];
  const types = { "/types/uv.lua": "---@meta\n---@class uv\n---@field now fun(): integer" };
  expect(codesIn(source, { "workspace.library": [addon, "/types"] }, types)).toEqual(["undefined-field"]);
  expect(codesIn(source, { "workspace.library": [addon] })).toEqual([]);
});
