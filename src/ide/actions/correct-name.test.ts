import { expect, test } from "vitest";
import { afterAction, fixTitles } from "./testing/action-tester.ts";

test("a misspelt local, field or type takes the name that was meant", () => {
  expect(afterAction("Change to `count`", "local count = 1\nprint(co$0utn)")).toBe("local count = 1\nprint(count)");
  expect(afterAction("Change to `format`", 'print(string.fro$0mat(""))')).toBe('print(string.format(""))');
  expect(afterAction("Change to `string`", "---@type str$0nig\nlocal _")).toBe("---@type string\nlocal _");
});

test("a method that is called with a dot gets its colon", () => {
  const door =
    "---@class Door\nlocal Door = {}\n---@param angle number\nfunction Door:open(angle) print(self, angle) end\n";
  expect(afterAction("Change to `:open`", `${door}Door.op$0en(90)`)).toBe(`${door}Door:open(90)`);
});

test("the cursor may stand anywhere on the line of the diagnostic", () => {
  expect(fixTitles("local count = 1\n$0print(coutn)")).toContain("Change to `count`");
  expect(fixTitles("local count = 1\n$0\nprint(coutn)")).toEqual([]);
});
