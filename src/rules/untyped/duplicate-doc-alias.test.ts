import { expect, test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { duplicateDocAlias } from "./duplicate-doc-alias.ts";

const check = ruleTester(duplicateDocAlias);

test("aliases and enums clash with each other and with classes", () => {
  check(`
    ---@alias [|Id|] string
    ---@alias [|Id|] integer

    ---@class Color

    ---@enum [|Color|]
    local Color = {}
  `);
});

test("a clash with another file points there", () => {
  const source = `---@alias [|Id|] string`;
  const [first] = check(source, { files: { "other.lua": "---@alias Id integer" } });
  expect(first?.related?.[0]?.path).toBe("/project/other.lua");
});

test("partial declarations and built-in names do not clash", () => {
  check(`
    ---@alias (partial) Event "open"
    ---@alias (partial) Event "close"
    ---@alias Partial<T> T
  `);
});

test("namespaces keep names apart", () => {
  const source = `
    ---@namespace mine
    ---@alias Id string
  `;
  check(source, { files: { "other.lua": "---@alias Id integer" } });
});
