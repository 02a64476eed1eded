import { expect, test } from "vitest";
import { afterAction, fixTitles } from "./testing/action-tester.ts";

test("an unused local goes with its line and its comments", () => {
  expect(afterAction("Remove `a`", "print(1)\n--- About a.\nlocal $0a = { 1 } -- one\nprint(2)")).toBe(
    "print(1)\nprint(2)",
  );
  expect(afterAction("Remove `a`", "local $0a = 1; print(2)")).toBe("print(2)");
});

test("a function goes with one of the blank lines round it, even if it calls itself", () => {
  expect(afterAction("Remove `f`", "print(1)\n\nlocal function $0f()\n  f()\nend\n\nprint(2)")).toBe(
    "print(1)\n\nprint(2)",
  );
});

test("a comment that declares a type stays", () => {
  expect(afterAction("Remove `a`", "---@alias Id string\nlocal $0a\n---@type Id\nG = ''")).toContain(
    "---@alias Id string\n",
  );
});

test("a call stays", () => {
  expect(afterAction("Remove `ok`", "local $0ok = os.remove('a')")).toBe("os.remove('a')");
  expect(fixTitles("local $0a = { os.remove('a') }")).toEqual(["Rename to `_a`"]);
  expect(fixTitles("local $0a, b = os.remove('a'), 1\nprint(b)")).toEqual(["Rename to `_a`"]);
});

test("of several names one goes, unless the others would then get other values", () => {
  expect(afterAction("Remove `a`", "local $0a, b = 1, 2\nprint(b)")).toBe("local b = 2\nprint(b)");
  expect(afterAction("Remove `b`", "local a, $0b = pcall(print)\nprint(a)")).toBe("local a = pcall(print)\nprint(a)");
  expect(afterAction("Remove `v`", "for k, $0v in pairs({}) do print(k) end")).toBe(
    "for k in pairs({}) do print(k) end",
  );
  expect(fixTitles("local $0a, b = pcall(print)\nprint(b)")).toEqual(["Rename to `_a`"]);
});

test("a local that is assigned later stays, since the assignment would make a global", () => {
  expect(fixTitles("local $0a\na = 1")).toEqual(["Rename to `_a`"]);
});

test("a label, a last return and trailing white space go", () => {
  expect(afterAction("Remove the label", "::$0a::\nprint(1)")).toBe("print(1)");
  expect(afterAction("Remove the `return`", "function F()\n  print(1)\n  $0return\nend")).toBe(
    "function F()\n  print(1)\nend",
  );
  expect(afterAction("Remove the white space", "print(1) $0 \n")).toBe("print(1)\n");
});
