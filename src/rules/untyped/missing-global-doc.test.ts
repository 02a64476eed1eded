import { test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { missingGlobalDoc } from "./missing-global-doc.ts";

const check = ruleTester(missingGlobalDoc);

test("a global function needs its tags, or else a comment", () => {
  check(`
    function [|Quit|]() end
    ---Resets.
    function Reset() end
    Twice = function([|n|]) return [|n * 2|] end
    local function own(n) end
    function T.member(n) end
  `);
});
