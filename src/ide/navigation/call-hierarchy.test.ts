import { expect, test } from "vitest";
import { fileOf } from "../../semantic/context.ts";
import type { Sources } from "../fixture.ts";
import { callableEntry, callablesAt, incomingCalls, outgoingCalls } from "./call-hierarchy.ts";
import { atCursor } from "./testing.ts";

/** Expects the calls at the marked ranges, and gives the names of the other ends. */
function check(find: typeof incomingCalls, sources: Sources): string[] {
  const { cx, name, file, marked, expected } = atCursor(sources);
  const calls = callablesAt(cx, name).flatMap((callable) => find(cx, callable));
  const sites = calls.flatMap(({ other, sites }) =>
    sites.map((site) => ({ ...site, file: find === incomingCalls ? fileOf(cx, other) : file })),
  );
  expect(marked(sites)).toEqual(expected);
  return calls.map(({ other }) => callableEntry(cx, other).name);
}

test("callers are found through exports, imports and pcall", () => {
  const callers = check(incomingCalls, {
    "a.lua": "local function r$0un() [|run|]() end return { start = run }",
    "b.lua": `
      local go = require("a").start
      local function twice() [|go|]() each(function() pcall([|go|]) end) print(go) end
      require("a").[|start|]()`,
  });
  expect(callers.sort()).toEqual(["b.lua", "run", "twice"]);
});

test("callees include those of callbacks, but not those of named inner functions", () => {
  const source = `
    local M = {}
    function M:a() end
    ---@param t { hook: fun() }
    local function ma$0in(t)
      M:[|a|]()
      [|pairs|](function() M["[|a|]"](M) t.[|hook|]() end)
      local function inner() print(1) end
      unknown()
    end`;
  expect(check(outgoingCalls, source)).toEqual(["M:a", "pairs", "hook"]);
});

test("a value that is no function has no calls", () => {
  const { cx, name } = atCursor("local t = { $0a = 1 }");
  expect(callablesAt(cx, name)).toEqual([]);
});
