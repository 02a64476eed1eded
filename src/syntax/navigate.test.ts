import { expect, test } from "vitest";
import { Kind } from "./kind.ts";
import { commentAt, nodeAt } from "./navigate.ts";
import { parse } from "./parse.ts";

function cursor(source: string) {
  return [parse(source.replace("$0", ""), { version: "Lua 5.4" }), source.indexOf("$0")] as const;
}

test.each([
  ["foo$0(a)", Kind.Name],
  ["foo.b$0ar(a)", Kind.Member],
  ["foo.$0", Kind.Member],
  ["foo(a, $0 b)", Kind.Call],
  ["local a$0 = 1", Kind.Binding],
  ["function M$0.f() end", Kind.Name],
  ["function f() $0 end", Kind.Block],
  ["f(a$0--[[@as A]])", Kind.Name],
  ["$0", Kind.Block],
  ["---@param a table<K, V$0>", Kind.NamedType],
  ["---@param a$0 A", Kind.ParamTag],
  ["---@param a A some te$0xt", Kind.DocBlock],
  ["---@class A\n---@depre$0cated\n---@field a B", Kind.DeprecatedTag],
])("the node at %j", (source, kind) => {
  expect(Kind[nodeAt(...cursor(source)).kind]).toBe(Kind[kind]);
});

test.each([
  ["f() -- a$0\n", { start: 4, end: 8 }],
  ["--[[ a$0 ]]", { start: 0, end: 9 }],
  ["--[[ a ]]$0 f()", undefined],
  ["f('--$0')", undefined],
])("the comment at %j", (source, span) => {
  expect(commentAt(...cursor(source))).toEqual(span);
});
