import { expect, test } from "vitest";
import { highlights } from "./highlights.ts";
import { atCursor } from "./testing.ts";

test.each([
  ["local [|a|] = 1 [|a|] = [|$0a|]\n---@cast [|a|] string", "write write read mention"],
  ['local t = { [|a|] = 1 } t["[|a|]"] = t.[|$0a|] rawset(t, "[|a|]", t["[|a|]"])', "write write read write read"],
  ["::[|top|]:: goto [|t$0op|]", "mention mention"],
])("reads and writes differ: %s", (source, accesses) => {
  const { cx, name, marked, expected } = atCursor(source);
  const found = highlights(cx, name);
  expect(marked(found)).toBe(expected);
  expect(found.map(({ access }) => access).join(" ")).toBe(accesses);
});
