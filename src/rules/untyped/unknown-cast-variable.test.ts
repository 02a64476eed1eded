import { expect, test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { unknownCastVariable } from "./unknown-cast-variable.ts";

const check = ruleTester(unknownCastVariable);

test("a misspelt root is suggested", () => {
  const [first] = check(`
    local answer = {}
    ---@cast [|anwser|].value string
  `);
  expect(first?.suggestion).toBe("answer");
});

test("a local must be in scope", () => {
  check(`
    do local inner end
    ---@cast [|inner|] string
  `);
});

test("locals, paths and globals are known", () => {
  const source = `
    local answer = {}
    ---@cast answer.value string
    ---@cast Shared string
  `;
  check(source, { files: { "other.lua": "Shared = 1" } });
});
