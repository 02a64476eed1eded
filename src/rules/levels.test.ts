import { expect, test } from "vitest";
import { defaultSettings, type Settings } from "../config/settings.ts";
import type { Severity } from "./diagnostic.ts";
import { levelsOf } from "./levels.ts";

function levels(settings: Partial<Settings>) {
  return levelsOf({ ...defaultSettings, ...settings }, "hint", true);
}

test("a group's severity beats a code's, unless that ends in `!`", () => {
  const found = levels({
    "diagnostics.groupSeverity": { unused: "Warning", strict: "Fallback" },
    "diagnostics.severity": { "unused-local": "Error", "unused-label": "Error!", deprecated: "Hint" },
  });
  expect(found.get("unused-local")).toBe("warning");
  expect(found.get("unused-label")).toBe("error");
  expect(found.get("deprecated")).toBe("hint");
});

test("a code that is off by default is switched on by its status, its group or a list", () => {
  expect(levels({}).has("await-in-sync")).toBe(false);
  expect(levels({ "diagnostics.neededFileStatus": { "await-in-sync": "Any" } }).has("await-in-sync")).toBe(true);
  expect(levels({ "diagnostics.groupFileStatus": { await: "Opened" } }).has("await-in-sync")).toBe(true);
  expect(levels({ "diagnostics.enables": ["await-in-sync"] }).has("await-in-sync")).toBe(true);
});

test("disabling beats enabling", () => {
  expect(
    levels({ "diagnostics.enables": ["no-unknown"], "diagnostics.disable": ["no-unknown"] }).has("no-unknown"),
  ).toBe(false);
  expect(levels({ "diagnostics.enable": false }).size).toBe(0);
});

test("emmylua's names stand for their codes, and a code's own name wins", () => {
  const found = levels({
    "diagnostics.disable": ["syntax-error"],
    "diagnostics.severity": { "unused-local": "Error", unused: "Warning" },
  });
  expect(found.has("miss-end")).toBe(false);
  expect([found.get("unused-local"), found.get("unused-function")]).toEqual(["error", "warning"]);
});

test("codes below the lowest severity, and those for open files, can be left out", () => {
  const codes = ["undefined-field", "lowercase-global", "unused-local"];
  const reported = (...limits: [Severity, boolean]) =>
    codes.filter((code) => levelsOf(defaultSettings, ...limits).has(code));
  expect(reported("hint", true)).toEqual(codes);
  expect(reported("warning", true)).toEqual(["undefined-field"]);
  expect(reported("hint", false)).toEqual(["undefined-field", "lowercase-global"]);
});
