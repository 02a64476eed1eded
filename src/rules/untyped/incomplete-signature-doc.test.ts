import { test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { incompleteSignatureDoc } from "./incomplete-signature-doc.ts";

const check = ruleTester(incompleteSignatureDoc);

test("parameters and results without a tag are reported", () => {
  check(`
    ---@param width integer
    ---@return integer
    local function area(width, [|height|], _, [|...|]) return width, [|height|] end
  `);
});

test("variadic results and unannotated functions are complete", () => {
  check(`
    ---@return integer ...
    function T:numbers() return 1, 2, 3 end
    local function plain(a) return a end
  `);
});
