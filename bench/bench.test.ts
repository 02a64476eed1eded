import { expect, test } from "vitest";
import { multiplied } from "./generated.ts";
import { alternate, median, percentile } from "./measure.ts";
import { atMost, atMostTimes, formatTable } from "./table.ts";

test("percentiles lie between the samples", () => {
  expect([median([9, 1, 2]), median([4, 1, 2, 30]), percentile([0, 100], 0.95)]).toEqual([2, 3, 95]);
});

test("contenders take turns at going first, and an absent one has no figure", async () => {
  const order: string[] = [];
  const samples = await alternate(2, { a: () => order.push("a"), b: () => order.push("b"), absent: undefined });
  expect(order).toEqual(["a", "b", "b", "a"]);
  expect(samples.absent.median(Number)).toBeNaN();
});

test("a target is met, missed or not measured", () => {
  const targets = [atMost(100), atMostTimes(0.5, "the whole", 150), atMostTimes(1, "emmylua", Number.NaN)];
  const table = formatTable([{ work: "check", unit: "ms", lcats: 90, emmylua: Number.NaN, targets }]);
  expect(table).toMatch(/100 ms: met.*\n.*0\.60 × the whole \(150 ms\), at most 0\.5: MISSED.*\n.*not measured/);
});

test("a copy has its own modules, global and type names", () => {
  const text = "---@class Range\n---@param Range Range\nvim.x = require('uv.a')";
  expect(multiplied({ "lua/uv/a.lua": text }, 2)).toEqual({
    "lua/uv/a.lua": text,
    "lua/uv_1/a.lua": "---@class Range_1\n---@param Range Range_1\nvim_1.x = require('uv_1.a')",
  });
});
