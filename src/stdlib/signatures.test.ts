import { expect, test } from "vitest";
import { memoryProject } from "../project/memory-project.ts";
import { checkFile } from "../rules/check-file.ts";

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

test("the module luv has the types of `uv` where they exist, and is silent elsewhere", () => {
  // biome-ignore lint/suspicious/noTemplateCurlyInString: a placeholder of the settings
  const [source, addon] = ['require("luv").nwo()', "${3rd}/luv/library"];
  const types = { "/types/uv.lua": "---@meta\n---@class uv\n---@field now fun(): integer" };
  expect(codesIn(source, { "workspace.library": [addon, "/types"] }, types)).toEqual(["undefined-field"]);
  expect(codesIn(source, { "workspace.library": [addon] })).toEqual([]);
});
