import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { tagNames } from "../../src/ide/documentation/tags.ts";
import helpers from "../../src/stdlib/helpers.lua";
import { faultsOf } from "../cases/support/run-case.ts";

const page = readFileSync(new URL("../../docs/types.md", import.meta.url), "utf8");

/** The page's `warning: code` or `name: type` as a mark. */
function markOf(claim: string): string {
  return claim.startsWith("warning: ") ? claim.replace("warning:", "diag") : `type ${claim.replace(":", "")}`;
}

/** A comment that is only a file's name starts that file. */
function caseOf(example: string): string {
  return example
    .replace(/^-- (\S+\.(?:lua|json))$/gm, (_, name) => `--$ file ${name}`)
    .replace(/--> (.*)/g, (_, claims: string) => `--$ ${claims.split("; ").map(markOf).join(" ;; ")}`);
}

const examples = page.split(/^#+ /m).flatMap((section) => {
  const [heading] = section.split("\n");
  const blocks = [...section.matchAll(/^```lua\n(.*?)^```/gms)];
  return blocks.map(([, example = ""], index) => ({ heading, number: index + 1, example }));
});

test.each(examples)("example $number under $heading is true", async ({ example }) => {
  expect(example).toContain("--> ");
  expect(await faultsOf(caseOf(example))).toEqual([]);
});

test("every helper type is described", () => {
  const names = [...helpers.matchAll(/@alias ([\w.]+)/g)].map(([, name]) => name);
  expect(names).toContain("Partial");
  expect(names.filter((name) => !new RegExp(`\`${name}[<\`]`).test(page))).toEqual([]);
});

test("every tag is described", () => {
  expect(tagNames.filter((name) => !new RegExp(`@${name}\\b`).test(page))).toEqual([]);
});
