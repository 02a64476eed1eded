import { expect, test } from "vitest";
import { afterAction, fixTitles } from "./testing/action-tester.ts";

/** The lines that the action adds above a function that has no comments. */
function tagsFor(source: string): string[] {
  const lines = String(afterAction("Annotate", source)).split("\n");
  return lines.filter((line) => line.startsWith("---"));
}

test("parameters are typed by the calls, and results by the returns", () => {
  expect(tagsFor('local function $0f(a, b, ...) return #a, { b = true } end\nf("x", 1)\nf("y")')).toEqual([
    "---@param a string",
    "---@param b? integer",
    "---@param ... any",
    "---@return integer",
    "---@return { b: boolean }",
  ]);
});

test("without calls, parameters are typed by their uses", () => {
  expect(tagsFor("function M$0ove(a, b, c, d)\n  if c then print(a .. c, b * 2, d) end\nend")).toEqual([
    "---@param a string",
    "---@param b number",
    "---@param c? string",
    "---@param d any",
  ]);
});

test("a result that is not always given is optional", () => {
  expect(tagsFor('function $0F()\n  if os.time() > 1 then return "a" end\nend')).toEqual(["---@return string?"]);
});

test("a type that is too long to read is stated more vaguely", () => {
  const fields = Array.from({ length: 20 }, (_, index) => `field${index} = 1`).join(", ");
  expect(tagsFor(`function $0F() return { ${fields} } end`)).toEqual(["---@return table"]);
});

test("missing tags go between those that are there, indented like them", () => {
  const source = "T = {\n  --- Does.\n  ---@param b string\n  ---@return nil\n  f = function(self, a, b, $0c) end,\n}";
  expect(afterAction("Annotate", source, { "diagnostics.enables": ["incomplete-signature-doc"] })).toBe(
    "T = {\n  --- Does.\n  ---@param a any\n  ---@param b string\n  ---@param c any\n  ---@return nil\n  f = function(self, a, b, c) end,\n}",
  );
});

test("it is offered only in the header of a function that lacks a tag and that a comment can reach", () => {
  expect(fixTitles("function F(a)\n  pri$0nt(a)\nend")).toEqual([]);
  expect(fixTitles("---@param a string\nfunction $0F(a) print(a) end")).toEqual([]);
  expect(fixTitles("print(function() end, function($0a) print(a) end)")).toEqual([]);
});
