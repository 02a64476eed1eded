import { expect, test } from "vitest";
import { fixture } from "../fixture.ts";
import { workspaceSymbols } from "./workspace-symbols.ts";

const sources = {
  "a.lua": "local M = {} function M.reopen() local opened end function M.open_all() end",
  "b.lua": "---@class OldPen\nlocal B = {} function B:open() end function B.close() end",
};

test("closer matches come first, and the locals of functions are left out", () => {
  const found = workspaceSymbols([fixture(sources).program], "Open");
  expect(found.map(({ name }) => name)).toEqual(["B:open", "M.open_all", "M.reopen", "OldPen"]);
});

test("an edit is noticed", () => {
  const { program, file } = fixture(sources);
  expect(workspaceSymbols([program], "shut")).toEqual([]);
  program.open(file.path, "function shut() end");
  expect(workspaceSymbols([program], "shut").map(({ name }) => name)).toEqual(["shut"]);
});
