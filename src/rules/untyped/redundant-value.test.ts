import { test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { redundantValue } from "./redundant-value.ts";

const check = ruleTester(redundantValue);

test("values beyond the last target are reported together", () => {
  check(`
    local a = 1, [|2, 3|]
    a, B = 1, 2, [|print()|]
    local c, d = 1, 2
  `);
});
