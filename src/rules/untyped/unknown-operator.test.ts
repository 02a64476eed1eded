import { expect, test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { unknownOperator } from "./unknown-operator.ts";

const check = ruleTester(unknownOperator);

test("a metamethod's name leads to the operator", () => {
  const [first] = check(`
    ---@class Weight
    ---@operator [|__add|](Weight): Weight
    ---@operator lt(Weight): boolean
    ---@operator [|plus|](Weight): Weight
  `);
  expect(first?.suggestion).toBe("add");
});
