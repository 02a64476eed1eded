import { expect, test } from "vitest";
import { afterAction, fixTitles } from "./testing/action-tester.ts";

test("a field that is read is declared below the last one and its description", () => {
  const types = "---@class Door\n---@field width number in\n---   metres\n";
  const main = "---@type Door\nlocal door = { width = 1 }\nprint(door.colour)";
  expect(afterAction("Declare the field", { "types.lua": types, "main.lua": main.replace("col", "col$0") })).toEqual({
    "types.lua": `${types}---@field colour any\n`,
    "main.lua": main,
  });
});

test("a field that is assigned takes the type of its value, and is not required", () => {
  const code = '\n\n---@type Door\nlocal door = { width = 1 }\ndoor.colour = "red"';
  expect(
    afterAction("Declare the field", `---@class Door\n---@field width number${code.replace("col", "col$0")}`),
  ).toBe(`---@class Door\n---@field width number\n---@field colour? string${code}`);
});

test("a function that a module lacks is defined before its return", () => {
  const main = 'local lib = require("lib")\nlocal path = ""\nlib.sa$0ve(path, 1)';
  expect(
    afterAction("Define the function", { "lib.lua": "local M = {}\nM.a = 1\n\nreturn M\n", "main.lua": main }),
  ).toMatchObject({
    "lib.lua": "local M = {}\nM.a = 1\n\nfunction M.save(path, arg2) end\n\nreturn M\n",
  });
});

test("a class of the standard library is not changed", () => {
  expect(fixTitles("print(io.stdout.col$0our)")).toEqual([]);
});
