import { test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { globalElement } from "./global-element.ts";

const check = ruleTester(globalElement);

test("every global that the settings do not list is reported", () => {
  const source = `
    [|Leaked|], Allowed = 1, 2
    function [|helper|]() end
    local own; own = 1
  `;
  check(source, { settings: { "diagnostics.globals": ["Allowed"] } });
});
