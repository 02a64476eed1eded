import { expect, test } from "vitest";
import { afterAction, fixTitles } from "./testing/action-tester.ts";

test("an unused name gets an underscore, in its tag and its assignments too", () => {
  expect(afterAction("Rename to `_a`", "---@param a string\nfunction F($0a) a = '' end")).toBe(
    "---@param _a string\nfunction F(_a) _a = '' end",
  );
});

test("a name that would hide another is not offered", () => {
  expect(fixTitles("local _a = 1\nfor $0a = 1, 2 do print(_a) end")).toEqual([]);
});
