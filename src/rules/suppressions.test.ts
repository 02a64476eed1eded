import { expect, test } from "vitest";
import { Suppressions } from "./suppressions.ts";
import { projectWith } from "./testing/rule-tester.ts";

/** The numbers, from 1, of the lines on which the code is silenced. */
function silenced(code: string, ...lines: string[]): number[] {
  const [, file] = projectWith(lines.join("\n"));
  const suppressions = new Suppressions(file);
  return lines.flatMap((_, line) => (suppressions.covers(code, file.lines.lineStart(line)) ? [line + 1] : []));
}

test("disable-line covers its own line, for the listed codes", () => {
  const lines = ["f()", "f() ---@diagnostic disable-line: invisible, deprecated", "f()"];
  expect(silenced("deprecated", ...lines)).toEqual([2]);
  expect(silenced("undefined-global", ...lines)).toEqual([]);
});

test("disable-next-line covers the next line and the one below the comment", () => {
  const lines = ["---@diagnostic disable-next-line", "---@param a A", "---@param b B", "function F(a, b) end", "F()"];
  expect(silenced("deprecated", ...lines)).toEqual([2, 4]);
});

test("disable-next-line reaches past stacked comments and prose", () => {
  const lines = ["---@diagnostic disable-next-line: deprecated", "---@type A", "---@type B", "-- Prose.", "f()", "f()"];
  expect(silenced("deprecated", ...lines)).toEqual([2, 5]);
});

test("a trailing disable-next-line covers one line", () => {
  expect(silenced("deprecated", "f() ---@diagnostic disable-next-line", "f()", "f()")).toEqual([2]);
});

test("each disable needs its own enable, whatever the blocks", () => {
  const [off, on] = ["---@diagnostic disable: deprecated", "---@diagnostic enable: deprecated"];
  expect(silenced("deprecated", on, "do", off, "end", off, on, "f()", on, "f()")).toEqual([4, 5, 6, 7, 8]);
});

test("syntax codes must be named", () => {
  expect(silenced("miss-end", "---@diagnostic disable", "f()")).toEqual([]);
  expect(silenced("miss-end", "---@diagnostic disable: syntax-error", "f()")).toEqual([2]);
});

test("emmylua's wider codes silence what they overlap", () => {
  expect(silenced("cast-local-type", "---@diagnostic disable: assign-type-mismatch", "f()")).toEqual([2]);
});
