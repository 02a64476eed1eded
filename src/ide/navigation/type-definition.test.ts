import { test } from "vitest";
import { leadsTo } from "./testing.ts";
import { typeDefinition } from "./type-definition.ts";

const check = leadsTo(typeDefinition);

test("an optional value leads to its class", () => {
  check("---@class [|Door|]\n\n---@param door Door?\nlocal function open(door) return do$0or end");
});

test("a container leads to what it holds", () => {
  check("---@class [|Door|]\n\n---@class [|Box|]<T>\n\n---@type table<string, Box<Door>[]>\nlocal al$0l");
});

test("an alias is not looked through", () => {
  check('---@alias [|Mode|] "a"|"b"\n\n---@param mode Mode\nlocal function f(mode) return mo$0de end');
  check('---@alias [|Mode|] "a"|"b"\n\n---@param t { mode: Mode }\nlocal function f(t) return t.mo$0de end');
});

test("narrowing counts", () => {
  check(`
    ---@class [|Cat|]
    ---@field kind "cat"

    ---@class Dog
    ---@field kind "dog"

    ---@param pet Cat|Dog
    local function f(pet) if pet.kind == "cat" then return p$0et end end`);
});

test("a table without a class leads to its constructor", () => {
  check("local function make() return [|{ a = 1 }|] end local ma$0de = make()");
});

test("a table that holds itself ends the search", () => {
  check("local list = [|{}|] list[1 + 1] = list print(li$0st)");
});
