import { test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { redefinedLocal } from "./redefined-local.ts";

const check = ruleTester(redefinedLocal);

test("locals and parameters hide visible locals only", () => {
  check(`
    local total = 1
    local [|total|] = 2
    return function([|total|])
      do local inner end
      do local inner end
    end
  `);
});

test("`_` and self may repeat", () => {
  check(`
    local _, _
    function T:outer() function T:inner() end end
  `);
});
