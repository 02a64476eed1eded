import { expect, test, vi } from "vitest";
import { Kind } from "../syntax/kind.ts";
import { Checker } from "./checker.ts";
import { defineRule, type Rule } from "./rule.ts";
import { projectWith, type Surroundings } from "./testing/rule-tester.ts";

function check(rules: readonly Rule[], text: string, settings?: Surroundings["settings"]) {
  const [program, file] = projectWith(text, { settings });
  return new Checker(rules, program.settings, "information", true).check(program, file);
}

const everyName = defineRule({
  code: "deprecated",
  visit: { [Kind.Name]: (name, { report }) => report(name, name.name) },
});

test("syntax faults and the reports of rules come sorted, with severity and tag", () => {
  expect(check([everyName], "---@type\nlocal a = B\nlocal")).toMatchObject([
    { code: "luadoc-miss-type-name", severity: "warning" },
    { code: "deprecated", severity: "warning", tag: "deprecated", message: "B" },
    { code: "miss-name", severity: "error" },
  ]);
});

test("a code is reported once for each start", () => {
  expect(check([everyName, everyName], "A(B)").map(({ message }) => message)).toEqual(["A", "B"]);
});

test("a rule that is off or below the lowest severity does not run", () => {
  const file = vi.fn();
  check([defineRule({ code: "no-unknown", file }), defineRule({ code: "unused-local", file })], "");
  expect(file).not.toHaveBeenCalled();
});

test("a rule with several codes runs for those that are on", () => {
  const rule = defineRule({
    codes: ["invisible", "deprecated"],
    file({ report, isOn }) {
      report("invisible", { start: 0, end: 1 }, "dropped");
      report("deprecated", { start: 0, end: 1 }, `${isOn("invisible")}`);
    },
  });
  expect(check([rule], "A()", { "diagnostics.disable": ["invisible"] })).toMatchObject([{ message: "false" }]);
});

test("a failing rule gives one internal error that nothing silences, and the others go on", () => {
  const failing = defineRule({
    code: "invisible",
    visit: {
      [Kind.Name]() {
        throw new Error("broken");
      },
    },
  });
  const text = "---@diagnostic disable: internal-error\nA(B)";
  expect(check([failing, everyName], text, { "diagnostics.disable": ["internal-error"] })).toMatchObject([
    { message: "A" },
    { code: "internal-error", severity: "error", message: expect.stringContaining("broken") },
    { message: "B" },
  ]);
});
