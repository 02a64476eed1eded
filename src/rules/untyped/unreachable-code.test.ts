import { test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { unreachableCode } from "./unreachable-code.ts";

const check = ruleTester(unreachableCode);

test("code after branches that all leave is reported once", () => {
  check(`
    local function decide()
      if A then return 1 else error("no") end
      [|print(1)
      if B then return else return end
      print(2)|]
    end
  `);
});

test("an endless loop ends only by break", () => {
  check(`
    while true do if A then break end end
    while true do print() end
    [|print("late")|]
  `);
});

test("a label makes code reachable again", () => {
  check(`
    goto rest
    [|print(1)|]
    ::rest::
    print(2)
  `);
});

test("code that is switched off, and a definition file's guard, are meant", () => {
  check(`
    error("meta file")
    function Open() if false then print(1) print(2) end end
  `);
});

test("an error that only states the fact is meant", () => {
  check(`
    while true do print() end
    error("unreachable")
  `);
});
