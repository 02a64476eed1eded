import { test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { newfieldCall } from "./newfield-call.ts";

const check = ruleTester(newfieldCall);

test("only a positional item can lack its comma", () => {
  check(`
    return {
      [|Run
      "b"|],
      Run "c",
      key = Run
      { 1 },
    }
  `);
});
