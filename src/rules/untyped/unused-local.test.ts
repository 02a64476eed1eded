import { test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { unusedLocal } from "./unused-local.ts";

const check = ruleTester(unusedLocal);

test("locals, parameters and loop variables are reported with their writes", () => {
  check(`
    local [|forgotten|] = 1
    [|forgotten|] = 2
    return function([|first|], second) for [|i|] = 1, second do end end
  `);
});

test("a table that is only filled is unused, but a received one is not", () => {
  check(`
    local [|own|], given = {}, ...
    own.size, given.size = 1, 1
    function own.reset() end
  `);
});

test("locals with another purpose are exempt", () => {
  const source = `
    local _, _spare, ignoredOne
    local guard <close> = nil
    ---@class Shape
    local Shape = {}
    function Shape.draw(self) end
  `;
  check(source, { settings: { "diagnostics.unusedLocalExclude": ["ignored*"] } });
});

test("definition files are exempt", () => {
  check(`
    ---@meta
    function Open(path) end
  `);
});
