import { expect, test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { duplicateDocField } from "./duplicate-doc-field.ts";

const check = ruleTester(duplicateDocField);

test("a key is the same in either spelling", () => {
  check(`
    ---@class Desk
    ---@field [|width|] number
    ---@field [[|"width"|]] string
    ---@field [1] string
    ---@field ["1"] string
  `);
});

test("a clash with another file points there", () => {
  const source = `
    ---@class Desk
    ---@field [|width|] number
  `;
  const [first] = check(source, { files: { "other.lua": "---@class Desk\n---@field width string" } });
  expect(first?.related?.[0]?.path).toBe("/project/other.lua");
});

test("overloads and fields of a parent may repeat", () => {
  check(`
    ---@class Table
    ---@field legs integer
    ---@class Desk: Table
    ---@field legs 4
    ---@field open fun(drawer: integer)
    ---@field open fun(drawer: string)
  `);
});
