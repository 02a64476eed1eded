import { expect, test } from "vitest";
import { afterAction, fixTitles } from "./testing/action-tester.ts";

const point = "---@class Point\n---@field x number\n---@field name string\n---@field note? string\n\n---@type Point\n";

function filled(table: string, declarations = point): string {
  return String(afterAction("missing field", `${declarations}P = ${table}`)).slice(declarations.length + "P = ".length);
}

test("the required fields are added in the layout that the table has", () => {
  expect(filled("$0{}")).toBe('{ x = 0, name = "" }');
  expect(filled("$0{ x = 1 }")).toBe('{ x = 1, name = "" }');
  expect(filled("$0{\n\tx = 1 -- one, two\n}")).toBe('{\n\tx = 1, -- one, two\n\tname = "",\n}');
  expect(filled("$0{\r\n}", point.replaceAll("\n", "\r\n"))).toBe('{\r\n  x = 0,\r\n  name = "",\r\n}');
});

test("a last call keeps its place, and so all its values", () => {
  expect(filled("$0{ x = 1, f() }")).toBe('{ x = 1, name = "", f() }');
});

test("each value has the type of its field", () => {
  const declarations = `
---@enum Side
local Side = { left = 1 }
---@class Options
---@field mode "fast"|"slow"
---@field side Side
---@field ["end"] boolean
---@field size { width: integer, pair: [string, number] }
---@field list string[]
---@field ask fun(question: string): boolean

---@type Options
`;
  expect(filled("$0{}", declarations).split("\n")).toEqual([
    "{",
    '  mode = "fast",',
    "  side = 1,",
    '  ["end"] = false,',
    '  size = { width = 0, pair = { "", 0 } },',
    "  list = {},",
    '  ask = function(question) error("not implemented") end,',
    "}",
  ]);
});

test("a table that is not closed yet is left alone", () => {
  expect(fixTitles(`${point}P = $0{ x = 1`)).toEqual([]);
});
