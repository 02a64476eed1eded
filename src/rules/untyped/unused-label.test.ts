import { test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { unusedLabel } from "./unused-label.ts";

const check = ruleTester(unusedLabel);

test("a label needs a goto", () => {
  check(`
    goto used
    ::used::
    [|::spare::|]
  `);
});
