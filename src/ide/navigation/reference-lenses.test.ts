import { expect, test } from "vitest";
import { fixture } from "../fixture.ts";
import { lensSpans, lensTitle } from "./reference-lenses.ts";

test("each named function counts its uses", () => {
  const { cx, file, marked, expected } = fixture({
    "a.lua": "local function [|one|]() end return { [|two|] = function() one() end, function() end }",
    "b.lua": 'local a = require("a") a.two() a.two()',
  });
  const spans = lensSpans(file);
  expect(marked(spans)).toEqual(expected);
  expect(spans.map(({ start }) => lensTitle(cx, file, start))).toEqual(["1 reference", "2 references"]);
});
