import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { faultsOf } from "../cases/support/run-case.ts";

const read = (url: URL) => readFileSync(url, "utf8");

/** The example's project in the form of a case. */
function caseOf(example: string): string {
  const folder = new URL(`../../examples/${example}/`, import.meta.url);
  return readdirSync(folder)
    .map((name) => `--$ file ${name}\n${read(new URL(name, folder))}`)
    .join("");
}

const examples = ["emitter", "options", "promise", "classes"];

test.each(examples)("the example %s checks clean", async (example) => {
  expect(await faultsOf(caseOf(example))).toEqual([]);
});

test.each(examples)("a user of the example %s gets right hovers, and warnings for wrong uses", async (example) => {
  const uses = read(new URL(`${example}.lua`, import.meta.url));
  expect(await faultsOf(`${caseOf(example)}--$ file uses.lua\n${uses}`)).toEqual([]);
});
