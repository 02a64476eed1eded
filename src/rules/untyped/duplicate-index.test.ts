import { test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { duplicateIndex } from "./duplicate-index.ts";

const check = ruleTester(duplicateIndex);

test("every spelling of a key counts, and so does a position", () => {
  check(`return { [|web|] = 80, [[|"web"|]] = 81, [|"first"|], [[|1.0|]] = "again", ["1"] = 0, nested = { web = 1 } }`);
});

test("computed keys and integers that only look alike are different", () => {
  check(`return { [A] = 1, [A] = 2, [0x7fffffffffffffff] = 1, [0x7ffffffffffffffe] = 2 }`);
});
