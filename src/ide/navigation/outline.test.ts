import { expect, test } from "vitest";
import { fixture } from "../fixture.ts";
import { type OutlineEntry, outline } from "./outline.ts";

function lines(entries: readonly OutlineEntry[], indent = ""): string[] {
  return entries.flatMap(({ kind, name, detail, children }) => [
    `${indent}${kind} ${name} ${detail ?? ""}`.trimEnd(),
    ...lines(children, `${indent}  `),
  ]);
}

function check(source: string): string[] {
  return lines(outline(fixture(source).file));
}

test("types, variables and functions nest as the text does", () => {
  const source = `
    ---@class Door: Thing
    ---@field width integer
    local Door = { sizes = { small = 1 }, { skipped = 1 } }
    ---@enum Side
    Side = { LEFT = 1 }
    local limit <const>, other = 1, 2
    function Door:open(force, ...)
      local function push() end
      self.width = 2
      print({ skipped = 1 })
    end
    return { close = function() end }`;
  expect(check(source)).toEqual([
    "class Door : Thing",
    "  field width integer",
    "table Door",
    "  table sizes",
    "    field small",
    "enum Side",
    "table Side",
    "  enumMember LEFT",
    "constant limit",
    "variable other",
    "method Door:open (force, ...)",
    "  function push ()",
    "function close ()",
  ]);
});

test("the blocks of a spec are listed by their titles", () => {
  expect(check('describe("a door", function() it("opens", function() end) end)')).toEqual([
    'function describe "a door"',
    '  function it "opens"',
  ]);
});

test("a half-typed declaration without a name is left out", () => {
  expect(check("---@class\nlocal function f(a)\n  local")).toEqual(["function f (a)"]);
});
