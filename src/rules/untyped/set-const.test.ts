import { test } from "vitest";
import { ruleTester } from "../testing/rule-tester.ts";
import { setConst } from "./set-const.ts";

const check = ruleTester(setConst);

test("const and close locals cannot be assigned, but loop variables can", () => {
  check(`
    local limit <const>, file <close> = 1, nil
    [|limit|], [|file|] = 2, nil
    for i = 1, 3 do i = 2 end
  `);
});

test("Lua 5.5 fixes the first loop variable and a named vararg", () => {
  const source = `
    for i = 1, 3 do [|i|] = 2 end
    for key, value in pairs(T) do [|key|], value = 1, 2 end
    local function pack(...rest) [|rest|] = nil end
  `;
  check(source, { settings: { "runtime.version": "Lua 5.5" } });
});
