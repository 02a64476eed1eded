import { test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { unusedFunction } from "./unused-function.ts";

const check = ruleTester(unusedFunction);

test("use by itself or by other unused functions does not count", () => {
  check(`
    local function [|leaf|]() end
    local function [|recursive|]() return recursive(), leaf() end
    local [|literal|] = function() end
  `);
});

test("use reaches through other functions", () => {
  check(`
    local function leaf() end
    local function branch() return function() return leaf() end end
    return branch
  `);
});

test("the helpers inside an unused function are not reported again", () => {
  check(`
    local function [|outer|]()
      local function inner() end
      inner()
    end
  `);
});
