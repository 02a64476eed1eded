import { test } from "vitest";
import { declaration } from "./declaration.ts";
import { leadsTo } from "./testing.ts";

const check = leadsTo(declaration);

test("a method with a field is declared by the field", () => {
  check("---@class Door\n---@field [|open|] fun()\nlocal Door = {}\nfunction Door.open() end\nDoor.op$0en()");
});

test("neither another name nor @source is followed", () => {
  check("local function start() end local M = { [|run|] = start } M.r$0un()");
  check("---@source door.c\nfunction [|open|]() end\nop$0en()");
});

test("a global is declared once in each file that sets it on loading", () => {
  check({
    "a.lua": "[|Game|] = Game or {} Game = Ga$0me",
    "b.lua": "[|Game|] = {}",
    "c.lua": "function f() Game = 1 end",
  });
});
