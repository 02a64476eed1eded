import { test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { assignConstGlobal } from "./assign-const-global.ts";

const check = ruleTester(assignConstGlobal);

test("only the declaration gives a const global its value", () => {
  const source = `
    global Limit <const>, Count = 1, 2
    [|Limit|], Count = 3, Limit
  `;
  check(source, { settings: { "runtime.version": "Lua 5.5" } });
});

test("a const `*` covers the names that are not listed", () => {
  const source = `
    global <const> *
    global Count
    Count, [|Other|] = 1, 2
  `;
  check(source, { settings: { "runtime.version": "Lua 5.5" } });
});
