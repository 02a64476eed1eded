import { test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { duplicateDocParam } from "./duplicate-doc-param.ts";

const check = ruleTester(duplicateDocParam);

test("both tags are reported", () => {
  check(`
    ---@param [|days|] integer
    ---@param [|days|] integer
    local function renew(days) end
  `);
});

test("`_` may repeat", () => {
  check(`
    ---@param _ integer
    ---@param _ string
    local function ignore(_, _) end
  `);
});
