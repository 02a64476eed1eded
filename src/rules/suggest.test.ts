import { expect, test } from "vitest";
import { closestName, didYouMean, isNearMiss } from "./suggest.ts";

test.each([
  ["pirnt", ["point", "print"], "print"],
  ["getname", ["set_name", "getName"], "getName"],
  ["nvim_buf_get_line", ["nvim_buf_set_lines", "nvim_buf_get_lines"], "nvim_buf_get_lines"],
  ["X", ["y", "x"], "x"],
  ["x", ["y"], undefined],
  ["nio", ["io"], undefined],
  ["width", ["height", "width"], undefined],
  ["open", ["close", "option"], undefined],
])("the name closest to %s among %j is %s", (name, candidates, expected) => {
  expect(closestName(name, candidates)).toBe(expected);
});

test("the order of the candidates does not matter", () => {
  expect(closestName("cart", ["part", "card"])).toBe("card");
  expect(closestName("cart", ["card", "part"])).toBe("card");
});

test.each([
  ["widht", "width"],
  ["wdth", "width"],
  ["widtth", "width"],
  ["rounb", "round"],
  ["max_width", "maxWidth"],
])("%s is a near miss of %s", (name, known) => {
  expect(isNearMiss(name, known)).toBe(true);
});

test.each([
  ["width", "width"],
  ["items", "item"],
  ["pos1", "pos2"],
  ["line2", "line"],
  ["_name", "name"],
  ["set", "get"],
  ["wdht", "width"],
])("%s is a name of its own beside %s", (name, known) => {
  expect(isNearMiss(name, known)).toBe(false);
});

test("a suggestion becomes a sentence to append", () => {
  expect(didYouMean("width")).toBe(" Did you mean `width`?");
  expect(didYouMean(undefined)).toBe("");
});
