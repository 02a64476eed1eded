import { test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { trailingSpace } from "./trailing-space.ts";

const check = ruleTester(trailingSpace);

test("blanks count before any line break and at the end", () => {
  check("print('a')[| \t|]\r\n[|  |]\nprint(1)[| |]");
});

test("strings and comments keep their blanks", () => {
  check("local text = [[a  \nb]] -- note  \n--[[ a \n]][| |]\n");
});
