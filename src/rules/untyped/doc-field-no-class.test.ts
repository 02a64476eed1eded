import { test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { docFieldNoClass } from "./doc-field-no-class.ts";

const check = ruleTester(docFieldNoClass);

test("a blank line cuts a field off, but a modifier does not", () => {
  check(`
    ---@class Book
    ---@deprecated
    ---@field title string

    ---[|@field year integer|]
  `);
});
