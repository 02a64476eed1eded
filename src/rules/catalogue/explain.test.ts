import { expect, test } from "vitest";
import { checkFile } from "../check-file.ts";
import { codesOf } from "../rule.ts";
import { projectWith } from "../testing/rule-tester.ts";
import { typedRules } from "../typed/index.ts";
import { untypedRules } from "../untyped/index.ts";
import { catalogue, ruleCodes } from "./codes.ts";
import { explain, explanationOf } from "./explain.ts";
import { renderManual } from "./manual.ts";

const examples = [...catalogue.keys()].flatMap((code) => {
  const { wrong, right = "", files } = explanationOf(code) ?? {};
  return wrong === undefined ? [] : [{ code, wrong, right, files }];
});

test.each(examples)("the examples of $code are true", ({ code, wrong, right, files }) => {
  const check = (text: string) =>
    checkFile(...projectWith(text, { files, settings: { "diagnostics.enables": [code] } }));
  expect(check(wrong).map((diagnostic) => diagnostic.code)).toContain(code);
  expect(check(right)).toEqual([]);
});

test("every code has a rule and an example", () => {
  const codes = Object.keys(ruleCodes).filter((code) => code !== "internal-error");
  const reported = new Set<string>([...untypedRules, ...typedRules].flatMap(codesOf));
  expect(codes.filter((code) => !reported.has(code) || !explanationOf(code)?.wrong)).toEqual([]);
});

test("the names of other checkers are explained, and unknown ones are not", () => {
  expect(explain("access-invisible")).toContain("`invisible`");
  expect(explain("spell-check")).toContain("never reports");
  expect(explain("constructor")).toBeUndefined();
});

test("the manual is up to date", async () => {
  await expect(renderManual()).toMatchFileSnapshot("../../../docs/diagnostics.md");
});
