import { expect, test } from "vitest";
import { atCursor } from "./testing.ts";
import { classesAt, subtypes, supertypes } from "./type-hierarchy.ts";

test("a value leads to its class, and that to its direct parents and children", () => {
  const { cx, name } = atCursor({
    "a.lua": "---@class Box<T>\n\n---@class Named\n\n---@class Crate: Box<string>, Named, { a: 1 }\nlocal Cra$0te = {}",
    "b.lua": "---@class Small: Crate\n\n---@class Tiny: Small\n---@field other Crate",
  });
  const classes = classesAt(cx, name);
  const names = (find: typeof subtypes) => classes.flatMap((each) => find(cx, each)).map((each) => each.name);
  expect(classes.map((each) => each.name)).toEqual(["Crate"]);
  expect(names(supertypes)).toEqual(["Box", "Named"]);
  expect(names(subtypes)).toEqual(["Small"]);
});
