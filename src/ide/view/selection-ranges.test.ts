import { expect, test } from "vitest";
import { fixture } from "../fixture.ts";
import { selectionRanges } from "./selection-ranges.ts";

function steps(source: string): string[] {
  const { file, cursor } = fixture(source);
  return selectionRanges(file.tree, cursor).map(({ start, end }) => file.text.slice(start, end));
}

test("a selection grows from the word through the arguments to the statement", () => {
  expect(steps("x = f(a.na$0me, 2)\n")).toEqual([
    "name",
    "a.name",
    "a.name, 2",
    "(a.name, 2)",
    "f(a.name, 2)",
    "x = f(a.name, 2)",
    "x = f(a.name, 2)\n",
  ]);
});

test("the content of a string comes before its quotes", () => {
  expect(steps('return "one t$0wo"').slice(0, 3)).toEqual(["two", "one two", '"one two"']);
  expect(steps("return [=[one t$0wo]=]").slice(1, 3)).toEqual(["one two", "[=[one two]=]"]);
});

test("a body is selected without the blanks round it, and a statement then with its comments", () => {
  expect(steps("--- Does.\nlocal function f()\n  a$0()\n  b()\nend\nf()").slice(2, 6)).toEqual([
    "a()\n  b()",
    "function f()\n  a()\n  b()\nend",
    "local function f()\n  a()\n  b()\nend",
    "--- Does.\nlocal function f()\n  a()\n  b()\nend",
  ]);
});

test("in an annotation it grows through the type, the tag and the block", () => {
  expect(steps("--- Does.\n---@param a str$0ing[]|nil\nfunction f(a) end")).toEqual([
    "string",
    "string[]",
    "string[]|nil",
    "@param a string[]|nil",
    "---@param a string[]|nil",
    "--- Does.\n---@param a string[]|nil",
    "--- Does.\n---@param a string[]|nil\nfunction f(a) end",
  ]);
});

test("half-typed and empty text give steps that hold the cursor", () => {
  expect(steps("f(a.$0")).toEqual(["a.", "(a.", "f(a."]);
  expect(steps("$0")).toEqual([]);
});
