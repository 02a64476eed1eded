import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BASELINE_FILE } from "../../src/baseline/baseline.ts";
import { temporaryFolder } from "../support/lsp-client.ts";
import { clean, faulty, lcats, reported } from "./run.ts";

const baselineOf = (root: string) => readFileSync(join(root, BASELINE_FILE), "utf8");

test("after an update only new warnings are reported", () => {
  const root = temporaryFolder({ "a.lua": faulty });
  expect(lcats(root, ["check", "--update-baseline"]).status).toBe(0);
  expect(readdirSync(root).sort()).toEqual([BASELINE_FILE, "a.lua"]);
  expect(lcats(root, ["check"]).stdout).toBe("Checked 1 file: no problems. The baseline holds 1 more.\n");
  expect(lcats(root, ["--check", "."]).status).toBe(0);

  writeFileSync(join(root, "a.lua"), `print(another)\n${faulty}`);
  expect(reported(lcats(root, ["check"]))).toEqual(["a.lua:1:7 undefined-global"]);
  expect(reported(lcats(root, ["check", "--no-baseline"]))).toHaveLength(2);
});

test("updating one file keeps the entries of the others", () => {
  const root = temporaryFolder({ "a.lua": faulty, "b.lua": faulty });
  lcats(root, ["check", "--update-baseline", "--level", "error"]);
  writeFileSync(join(root, "a.lua"), clean);
  lcats(root, ["check", "--update-baseline", "a.lua"]);
  expect(Object.keys(JSON.parse(baselineOf(root)).files)).toEqual(["b.lua"]);
});

test("a baseline marks the root of a project that has no other mark", () => {
  const root = temporaryFolder({ "src/a.lua": faulty });
  lcats(root, ["check", "--update-baseline"]);
  expect(lcats(root, ["check", "src"]).status).toBe(0);
});

test.each([
  ['{ "version": 99 }', /Update lcats/],
  ['{ "version": 1,\n<<<<<<<', /:2:1: error: The baseline is broken/],
])("the baseline %j fails the check and is not overwritten", (text, message) => {
  const root = temporaryFolder({ "a.lua": faulty, [BASELINE_FILE]: text });
  for (const args of [["check"], ["check", "--update-baseline"]]) {
    expect(lcats(root, args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  }
  expect(baselineOf(root)).toBe(text);
});
