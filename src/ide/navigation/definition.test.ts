import { expect, test } from "vitest";
import { definition } from "./definition.ts";
import { atCursor, leadsTo } from "./testing.ts";

const check = leadsTo((cx, name) => definition(cx, name).filter((place) => "file" in place));

test("a local leads to the declaration in scope", () => {
  check("local a = 1 do local [|a|] = 2 a = 3 print($0a) end");
});

test("a method leads to its field and its implementation, not to a later replacement", () => {
  check(`
    ---@class Door
    ---@field [|open|] fun(self: Door)
    local Door = {}
    function Door:[|open|]() end
    function Door:jam() self.open = function() end end
    Door:op$0en()`);
});

test("a field of data leads to its annotation alone", () => {
  check(`
    ---@class Door
    ---@field [|width|] integer
    local Door = { width = 1 }
    function Door:grow() self.width = self.wid$0th + 1 end`);
});

test("an unannotated field leads to its first assignment", () => {
  check("local M = {} function M.reset() M.count = 0 end M.[|count|] = 0 M.count = M.cou$0nt + 1");
});

test("a module's field leads to the function that it passes on", () => {
  check({ "main.lua": 'require("a").r$0un()', "a.lua": "local function [|start|]() end return { run = start }" });
});

test("an import leads on to what it imports", () => {
  check({ "main.lua": 'local r$0un = require("a").run', "a.lua": "return { [|run|] = function() end }" });
  check({ "main.lua": 'local $0a = require("a")', "a.lua": "[||]return {}" });
  check('local [|$0a|] = require("nowhere")');
});

test("a constructor's key leads to the expected field, through helper types too", () => {
  check(`
    ---@class Options
    ---@field window { [|width|]: integer }
    ---@param options DeepPartial<Options>
    local function setup(options) end
    setup({ window = { wid$0th = 1 } })`);
});

test("a member of a union leads to each part", () => {
  check("---@type { [|a|]: 1 }|{ [|a|]: 2 }|nil\nlocal x = f()\nprint(x.$0a)");
});

test("a key of a map leads to where it is written", () => {
  check("---@type table<string, integer>\nlocal sizes = { [|small|] = 1 }\nprint(sizes.sm$0all)");
});

test("self leads to the table of its method", () => {
  check("local Door = {} function [|Door|]:open() return se$0lf end");
});

test("@see leads to a function further down, or to a class's method", () => {
  check("local M = {}\n---@see hel$0per\nfunction M.a() end\nlocal function [|helper|]() end");
  check("---@class ui.Door\nlocal D = {}\nfunction D:[|open|]() end\n---@see ui.Door.op$0en\nlocal x");
});

test("half-typed code has definitions", () => {
  check("local M = {} function M.[|run|]() end\nif M.r$0un(1, ");
});

test("a built-in leads to its definition file", () => {
  const { cx, name } = atCursor('print(("a"):up$0per())');
  const places = definition(cx, name).filter((place) => "file" in place);
  expect(
    places.map(({ file, start, end }) => [file.path.split("/").slice(-2).join("/"), file.text.slice(start, end)]),
  ).toEqual([["stdlib/string.lua", "upper"]]);
});

test.each([
  ["---@source ../c/door.c:12:4\nfunction open() end\nop$0en()", { path: "/c/door.c" }, 11, 4],
  ["---@source file:///c/door.c\n---@class Door\n\n---@type Do$0or\nlocal a", { uri: "file:///c/door.c" }, 0, 0],
  ["---@class Door\n---@source door.c:3\n---@field wi$0dth integer", { path: "/project/door.c" }, 2, 0],
])("@source leads elsewhere: %s", (source, address, line, column) => {
  const { cx, name } = atCursor(source);
  expect(definition(cx, name)).toEqual([{ address, line, column }]);
});
