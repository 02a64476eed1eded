import { test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { emptyBlock } from "./empty-block.ts";

const check = ruleTester(emptyBlock);

test("empty branches and `for` loops are reported", () => {
  check(`
    [|if A then elseif B then end|]
    [|for _ = 1, 3 do end|]
    [|for _ in pairs(A) do end|]
  `);
});

test("one filled branch is enough, and other loops may wait", () => {
  check(`
    if A then else print() end
    while A() do end
  `);
});
