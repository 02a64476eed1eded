import { test } from "vitest";
import { references } from "./references.ts";
import { leadsTo } from "./testing.ts";

const check = leadsTo((cx, name) => references(cx, name, true));

test("a parameter is found in its annotations, and not in a namesake or in prose", () => {
  check(`
    ---@param [|a|] any a value
    ---@return_cast [|a|] string
    local function f([|$0a|])
      ---@cast [|a|] string
      do local a = [|a|] print(a, "a") end
    end`);
});

test("a field is found in every spelling and file", () => {
  check({
    "door.lua": "---@class Door\n---@field [|wi$0dth|] integer\n\n---@alias W Door.[|width|]|Door['[|width|]']",
    "main.lua": `
      ---@type Door
      local door = { [|width|] = 1 }
      ---@type Partial<Door>
      local some = { ["[|width|]"] = 1 }
      ---@type Pick<Door, "[|width|]">
      local picked = door
      print(door.[|width|], door["[|width|]"], rawget(door, "[|width|]"), picked.[|width|], ({ width = 1 }).width)`,
  });
});

test("a string is a reference where its type is made of keys", () => {
  check(`
    ---@enum (key) Mode
    local modes = { [|fa$0st|] = 1 }
    ---@param mode Mode
    local function run(mode) return mode == "[|fast|]" end
    run("[|fast|]") print("fast")`);
  check(`
    ---@class Events
    ---@field [|op$0en|] string

    ---@class Emitter<E>
    local Emitter = {}
    ---@generic K: keyof E
    ---@param name K
    function Emitter:on(name) end
    ---@generic T
    ---@param from T
    ---@param key keyof T
    local function get(from, key) end
    ---@param emitter Emitter<Events>
    ---@param events Events
    local function use(emitter, events) emitter:on("[|open|]") get(events, "[|open|]") end`);
});

test("a global is the same through _G", () => {
  check({ "a.lua": "[|co$0unt|] = 1", "b.lua": "print(_G.[|count|], [|count|]) local count" });
});

test("what nothing declares is found by its spelling", () => {
  check({ "a.lua": "print([|ho$0st|])", "b.lua": "print([|host|])" });
  check("local function f(a, b) return a.[|$0x|], a.[|x|], b.x end local function g(a) return a.x end");
});

test("a module is found under each of its names", () => {
  check({ "main.lua": 'require("[|a.$0b|]") require("[|a/b|]") require("a")\n---@module "[|a.b|]"', "a/b.lua": "" });
});

test("declarations can be left out, which keeps later assignments", () => {
  leadsTo((cx, name) => references(cx, name, false))("local M = { a = 1 } M.[|a|] = M.[|$0a|]");
});
