import { expect, test } from "vitest";
import { isValidName } from "./keywords.ts";

test("a name is a word that is no keyword", () => {
  expect(["_a1", "1a", "a-b", "", "end", "goto"].filter((text) => isValidName(text))).toEqual(["_a1"]);
});

test("goto is a name where it is not reserved", () => {
  expect(isValidName("goto", "LuaJIT")).toBe(true);
});
