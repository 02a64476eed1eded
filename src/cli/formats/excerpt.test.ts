import { expect, test } from "vitest";
import { excerptOf } from "./excerpt.ts";

/** `«` and `»` mark the range; without `»` it goes on in the next line. */
function excerpt(marked: string): [string, string] {
  const start = { line: 0, character: marked.indexOf("«") };
  const end = marked.includes("»") ? { line: 0, character: marked.indexOf("»") - 1 } : { line: 1, character: 0 };
  const { text, indent, carets } = excerptOf({ lineText: marked.replace(/[«»]/g, ""), start, end });
  return [text, indent + carets];
}

test.each([
  ["a range", "f(«abc»)", "f(abc)", "  ^^^"],
  ["an empty range", "f(«»", "f(", "  ^"],
  ["a range of several lines", "x = «{ 1,", "x = { 1,", "    ^^^^"],
  ["tabs", "\tf(«a\tb»)", "    f(a    b)", "      ^^^^^^"],
  ["wide characters", '"漢字" .. «"한"»', '"漢字" .. "한"', "          ^^^^"],
  ["emoji and combining marks", '"👨‍👩‍👧e\u0301", «x»', '"👨‍👩‍👧e\u0301", x', "       ^"],
  ["control characters", '"\x1b[2J", «x»', '"\\u{1b}[2J", x', "             ^"],
])("the carets line up under %s", (_name, source, text, carets) => {
  expect(excerpt(source)).toEqual([text, carets]);
});

test("a long line is cut round the range", () => {
  const [text, carets] = excerpt(`${"a".repeat(5000)}«fault»${"z".repeat(5000)}`);
  expect(text).toMatch(/^\.\.\.a{40}faultz{95}\.\.\.$/);
  expect(carets).toBe(`${" ".repeat(43)}^^^^^`);
});

test("a cut never splits a character", () => {
  expect(excerpt(`${"😀".repeat(200)}x«y»${"😀".repeat(200)}`)[0]).toMatch(/^\.\.\.😀+xy😀+\.\.\.$/u);
});
