import { test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { ambiguity1 } from "./ambiguity-1.ts";

const check = ruleTester(ambiguity1);

test("a fallback that starts a calculation lacks parentheses", () => {
  check(`print([|A or 0 + 1|], [|A or "" .. B .. C|], [|A or 1 * B|], [|A or 1 - B|])`);
});

test("a fallback after a calculation is never used", () => {
  check(`print([|"name: " .. A or "none"|], [|A + B or 0|])`);
});

test("parentheses and calculated defaults are clear", () => {
  check(`
    print((A or 0) + 1, A or (0 + 1), A or 60 * 1000, A or "item " .. B, A + 1 or 2)
    print(A and B .. C or "", A and B or 1 - C)
  `);
});
