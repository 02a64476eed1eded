import { expect, test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { unknownDiagCode } from "./unknown-diag-code.ts";

const check = ruleTester(unknownDiagCode);

test("a misspelt code is suggested", () => {
  const [first] = check(`---@diagnostic disable: [|unused-locals|], deprecated`);
  expect(first?.suggestion).toBe("unused-local");
});

test("syntax codes and those of other checkers are known", () => {
  check(`---@diagnostic disable: miss-end, unused, unnecessary-if, spell-check`);
});
