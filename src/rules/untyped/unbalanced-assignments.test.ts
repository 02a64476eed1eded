import { expect, test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { unbalancedAssignments } from "./unbalanced-assignments.ts";

const check = ruleTester(unbalancedAssignments);

test("targets without a value are reported together", () => {
  check(`
    local a, [|b, c|] = 1
    a, [|B.c|] = true
  `);
});

test("parentheses round a last call are named as the cause", () => {
  const [first] = check(`local a, [|b|] = (pcall(print))`);
  expect(first?.message).toContain("Parentheses");
});

test("no values, a last call, `...` and a last nil are fine", () => {
  check(`
    local a, b
    local c, d = pcall(print)
    local e, f = ...
    local g, h = nil
  `);
});

test("a local may be declared ahead of an assignment that does not need its value", () => {
  check(`
    local count, found, _ = 0
    found = found or true
    local row, [|column|] = 0
    column = column + 1
  `);
});
