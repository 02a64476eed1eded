import { expect, test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { undefinedDocParam } from "./undefined-doc-param.ts";

const check = ruleTester(undefinedDocParam);

test("a misspelt parameter is suggested", () => {
  const [first] = check(`
    ---@param title string
    ---@param [|auther|] string
    local function lend(title, author) end
  `);
  expect(first?.suggestion).toBe("author");
});

test("a tag above no function has no effect", () => {
  const [first] = check(`
    ---@param [|text|] string
    local say = print
  `);
  expect(first?.message).toContain("no function");
});

test("self, varargs, loop variables and callbacks take tags", () => {
  check(`
    ---@param self table
    ---@param ... string
    function T:log(...) end
    ---@param word string
    for _, word in ipairs(T) do end
    T.each(function(item) ---@param item string
    end)
  `);
});

test("`...` needs a variadic function", () => {
  check(`
    ---@param [|...|] string
    local function log(text) end
  `);
});
