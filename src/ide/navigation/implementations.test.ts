import { test } from "vitest";
import { implementations } from "./implementations.ts";
import { leadsTo } from "./testing.ts";

const check = leadsTo(implementations);

test("a class leads to its subclasses at any depth", () => {
  check({
    "a.lua": "---@class Sha$0pe\n\n---@class [|Round|]: Shape",
    "b.lua": "---@class [|Ball|]: Round\n\n---@class Other",
  });
});

test("a field leads to the functions of subclasses and instances", () => {
  check(`
    ---@class Shape
    ---@field dr$0aw fun(self: Shape)

    ---@class Circle: Shape
    local Circle = {}
    function Circle:[|draw|]() end

    ---@type Shape
    local dot = { [|draw|] = function() end }
    local unrelated = { draw = function() end }`);
});

test("a method leads to the overrides in tables that inherit through metatables", () => {
  check(`
    local A = {} function A:[|r$0un|]() end
    local B = setmetatable({}, { __index = A }) function B:[|run|]() end
    local C = setmetatable({}, { __index = B }) function C:[|run|]() end`);
});

test("what has no implementations leads to its declaration", () => {
  check("local [|a|] = 1 print($0a)");
});
