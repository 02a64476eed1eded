import { expect, test } from "vitest";
import { parse } from "./parse.ts";
import { describeDoc, describeTag } from "./prose.ts";

/** The description of the statement below the lines, then that of each tag. */
function descriptions(...lines: string[]): string[] {
  const { root, docBlocks } = parse(`${lines.join("\n")}\nlocal a -- Trailing.`, { version: "Lua 5.4" });
  const [statement] = root.body.statements;
  const whole = describeDoc(statement && "doc" in statement ? statement.doc : undefined);
  expect(whole).toMatch(/Trailing\.$/);
  return [whole.replace(/\s*Trailing\.$/, ""), ...docBlocks.flatMap((block) => block.tags.map(describeTag))];
}

test("prose loses its dashes and its common indentation", () => {
  expect(descriptions("--------", "--- One.", "---", "--- - item", "---     code", "--- @nodoc")).toEqual([
    "One.\n\n- item\n    code",
  ]);
  expect(descriptions("--- One.", "---@since 3")).toEqual(["One.\n@since 3"]);
  expect(descriptions("--[[", "  One.", "  Two.", "]]")).toEqual(["One.\nTwo."]);
});

test("a parameter has its trailing text and the lines that continue it", () => {
  expect(
    descriptions("--- Does.", "---@param a A # First", "--- line.", "---", "--- More.", "---@return A ok 'Quoted'"),
  ).toEqual(["Does.\n\nMore.", "First\nline.", "Quoted"]);
});

test("a field has the prose above it, and the lines that hang under it", () => {
  expect(
    descriptions(
      "--- Class.",
      "---@class A",
      "--- Of a.",
      "---@field a A one",
      "---   two",
      "--- Of b.",
      "---@deprecated",
      "---@field b A",
    ),
  ).toEqual(["Class.", "Class.", "Of a.\n\none\ntwo", "Of b."]);
});

test("stacked declarations keep their own prose", () => {
  expect(descriptions("--- Of A.", "---@class A", "--- Of B.", "---@alias B A", "--- Of C.", "---@alias C A")).toEqual([
    "",
    "Of A.",
    "Of B.",
    "Of C.",
  ]);
});

test("the text on a tag's line survives member lines", () => {
  expect(descriptions("---@param a A? The mode.", "---| 'x' # Member.", "---@return A b Why.", "---| 'y'")).toEqual([
    "",
    "The mode.",
    "Why.",
  ]);
});
