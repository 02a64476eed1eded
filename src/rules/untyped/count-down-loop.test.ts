import { test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { countDownLoop } from "./count-down-loop.ts";

const check = ruleTester(countDownLoop);

test("a start above the limit needs a negative step", () => {
  check(`
    for i = [|10, 1|] do end
    for i = [|10, 1, 2|] do end
    for i = [|#T - 1, 0|] do end
    for i = [|Last, 1|] do end
  `);
});

test("loops that may well count up are left alone", () => {
  check(`
    for i = 10, 1, -1 do end
    for i = 10, 1, Step do end
    for i = Start, 1, 0.1 do end
    for i = -Radius, 1 do end
    for i = #T, 8 do end
  `);
});
