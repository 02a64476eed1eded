import { expect, test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { lowercaseGlobal } from "./lowercase-global.ts";

const check = ruleTester(lowercaseGlobal);

test("assignments and function statements are reported by their first letter", () => {
  check(`
    [|count|] = 0
    function [|_helper|]() end
    Count, _G.explicit, _ = 0, 0, 0
  `);
});

test("a misspelt local is suggested", () => {
  const [first] = check(`
    local total = 0
    [|totla|] = total + 1
  `);
  expect(first?.suggestion).toBe("total");
});

test("listed, declared and standard globals are meant", () => {
  const source = `
    game, host, print = {}, {}, nil
    ---@class engine
    engine = {}
  `;
  check(source, { settings: { "diagnostics.globals": ["game"] }, files: { "host.lua": "---@meta\nhost = {}" } });
});

test("names after `module` are no globals", () => {
  check(`
    [|early|] = 1
    module("shapes", package.seeall)
    function area() end
  `);
});

test("names under another environment are no globals", () => {
  check(`
    do local _ENV = {}; inner = 1 end
    _ENV = setmetatable({}, { __index = _G })
    function area() end
  `);
});

test("a `global` statement vouches for the names that it lists", () => {
  const source = `
    global *
    global score
    score, [|lives|] = 1, 2
  `;
  check(source, { settings: { "runtime.version": "Lua 5.5" } });
});

test("a local that is out of scope is not suggested", () => {
  const [first] = check(`
    do local total = 0 end
    [|totla|] = 1
    local total = 0
  `);
  expect(first?.suggestion).toBeUndefined();
});
