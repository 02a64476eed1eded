import { test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { localLimit } from "./local-limit.ts";

const check = ruleTester(localLimit);
const locals = (count: number) => "local a\n".repeat(count);

test("the first local past the limit is reported", () => {
  check(`${locals(200)}local [|b|], c`);
});

test("closed blocks and other functions do not count", () => {
  check(`do ${locals(150)} end ${locals(150)} return function() ${locals(150)} end`);
});

test("a loop keeps its state in hidden locals", () => {
  check(`${locals(196)}for i = 1, 2 do end local b for [|i|] = 1, 2 do end`);
});
