import { expect, test } from "vitest";
import { LineIndex } from "./line-index.ts";

const index = new LineIndex("a😀\r\nb\rc\n");

test("every kind of line break ends a line", () => {
  expect(index.lineCount).toBe(4);
  expect([0, 1, 2, 3].map((line) => [index.lineStart(line), index.lineEnd(line)])).toEqual([
    [0, 3],
    [5, 6],
    [7, 8],
    [9, 9],
  ]);
});

test("characters are UTF-16 code units", () => {
  expect(index.positionAt(3)).toEqual({ line: 0, character: 3 });
  expect(index.offsetAt({ line: 2, character: 1 })).toBe(8);
});

test("what lies out of range is clamped", () => {
  expect(index.offsetAt({ line: 0, character: 99 })).toBe(3);
  expect(index.offsetAt({ line: 99, character: 0 })).toBe(9);
  expect(index.positionAt(99)).toEqual({ line: 3, character: 0 });
});
