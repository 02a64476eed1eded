import { expect, test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { variableNotDeclared } from "./variable-not-declared.ts";

const check = ruleTester(variableNotDeclared);

test("a declaration holds in its block, and a declared name is suggested", () => {
  const source = `
    do
      global Score
      Score = [|Scoer|]
    end
    print(Anything)
  `;
  const [first] = check(source, { settings: { "runtime.version": "Lua 5.5" } });
  expect(first?.suggestion).toBe("Score");
});
