import { expect, test } from "vitest";
import { RewrittenText } from "./rewritten-text.ts";

const rewritten = new RewrittenText("one two three", [
  { start: 4, end: 7, text: "2" },
  { start: 0, end: 0, text: "zero " },
]);

test("changes apply in any order", () => {
  expect(rewritten.text).toBe("zero one 2 three");
});

test("kept text maps both ways", () => {
  for (const word of ["one", "three"]) {
    const [original, analysed] = ["one two three".indexOf(word), rewritten.text.indexOf(word)];
    expect([rewritten.toOriginal(analysed), rewritten.fromOriginal(original)]).toEqual([original, analysed]);
  }
});

test("inserted text leads to where it was inserted, and is known as generated", () => {
  expect(rewritten.toOriginal(2)).toBe(0);
  expect([rewritten.isGenerated({ start: 0, end: 4 }), rewritten.isGenerated({ start: 5, end: 8 })]).toEqual([
    true,
    false,
  ]);
});

test("overlapping and stray changes lose no other text", () => {
  const changes = [
    { start: 0, end: 2, text: "X" },
    { start: 1, end: 3, text: "Y" },
    { start: 9, end: 99, text: "Z" },
  ];
  expect(new RewrittenText("abcd", changes).text).toBe("XYdZ");
});
