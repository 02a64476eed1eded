import { test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { codeAfterBreak } from "./code-after-break.ts";

const check = ruleTester(codeAfterBreak);

test("code is skipped up to the next label", () => {
  check(`
    while A do
      if B then goto rest end
      break
      [|print(1) print(2)|]
      ::rest::
      print(3)
    end
  `);
});
