import { expect, test } from "vitest";
import { actionTitles, afterAction } from "./testing/action-tester.ts";

test("a code is disabled for a line by a comment above it", () => {
  expect(afterAction("on this line", "do\n\tru$0n()\nend")).toBe(
    "do\n\t---@diagnostic disable-next-line: undefined-global\n\trun()\nend",
  );
});

test("a comment that is there already takes the code", () => {
  expect(afterAction("on this line", "---@diagnostic disable-next-line: deprecated\nru$0n()")).toBe(
    "---@diagnostic disable-next-line: deprecated, undefined-global\nrun()",
  );
  expect(afterAction("in this file", "---@diagnostic disable: deprecated\nru$0n()")).toBe(
    "---@diagnostic disable: deprecated, undefined-global\nrun()",
  );
});

test("the comment for a file goes below its shebang", () => {
  expect(afterAction("in this file", "#!/usr/bin/lua\nru$0n()")).toBe(
    "#!/usr/bin/lua\n---@diagnostic disable: undefined-global\nrun()",
  );
});

test("a code is disabled for the project in the settings", () => {
  expect(afterAction("in the project", "ru$0n()")).toBe("run()");
});

test("no comment is put into a string", () => {
  expect(actionTitles("print([[\n]], ru$0n)").filter((title) => title.includes("this line"))).toEqual([]);
});

test("a syntax error cannot be disabled", () => {
  expect(actionTitles("print(1$0")).toEqual([]);
});
