import { test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { newlineCall } from "./newline-call.ts";

const check = ruleTester(newlineCall);

test("a parenthesis that starts a line continues the line above", () => {
  check(`
    local first = [|Run
    (Items)|].sort()
  `);
});

test("a semicolon and a plain argument list are clear", () => {
  check(`
    local first = Run;
    (Items).sort()
    print
    ("hello")
  `);
});
