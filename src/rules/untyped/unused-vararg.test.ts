import { test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { unusedVararg } from "./unused-vararg.ts";

const check = ruleTester(unusedVararg);

test("the `...` of an inner function is its own", () => {
  check(`
    local function outer([|...|]) return function(...) return ... end end
    local function stub(...) end
  `);
});

test("Lua 5.1 reads it through `arg`", () => {
  const source = `local function count(...) return arg.n end`;
  check(source, { settings: { "runtime.version": "Lua 5.1" } });
});
