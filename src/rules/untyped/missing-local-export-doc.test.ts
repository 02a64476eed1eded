import { test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { missingLocalExportDoc } from "./missing-local-export-doc.ts";

const check = ruleTester(missingLocalExportDoc);

test("functions that reach the returned table need their tags", () => {
  check(`
    local function [|start|]() end
    local function stop([|force|]) end
    local function hidden(n) end
    local M = { start = start }
    M.stop = stop
    return M
  `);
});
