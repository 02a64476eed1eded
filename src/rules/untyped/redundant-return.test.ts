import { test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { redundantReturn } from "./redundant-return.ts";

const check = ruleTester(redundantReturn);

test("only a bare return at the end of a function is redundant", () => {
  check(`
    local function a() print() [|return|] end
    local function b() if A then return end return nil end
    return
  `);
});
