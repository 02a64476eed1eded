import fc from "fast-check";
import { expect, test } from "vitest";
import { RewrittenText } from "../../project/rewritten-text.ts";
import { minimalChanges } from "./minimal-changes.ts";

test("equal texts need no change", () => {
  expect(minimalChanges("local a = 1\n", "local a = 1\n")).toEqual([]);
});

test("only the space that differs is touched", () => {
  expect(minimalChanges("local a=.5\n   f( a )", "local a = 0.5\nf(a)\n")).toEqual([
    { start: 7, end: 8, text: " = 0" },
    { start: 11, end: 14, text: "" },
    { start: 16, end: 17, text: "" },
    { start: 18, end: 20, text: ")\n" },
  ]);
});

test("the changes turn any text into any other, and split no pair of characters", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b", " ", "\n", "\r\n", "(", "😀", "😁", "🨀") });
  fc.assert(
    fc.property(text, text, (before, after) => {
      const changes = minimalChanges(before, after);
      expect(new RewrittenText(before, changes).text).toBe(after);
      for (const offset of changes.flatMap(({ start, end }) => [start, end])) {
        expect(before.slice(Math.max(0, offset - 1), offset + 1)).not.toMatch(
          /^(\r\n|[\ud800-\udbff][\udc00-\udfff])$/,
        );
      }
    }),
    { seed: 1, numRuns: 2000 },
  );
});
