import { describe, expect, test } from "vitest";
import type { Node } from "./ast.ts";
import { Kind } from "./kind.ts";
import { parse } from "./parse.ts";
import { textOf } from "./queries.ts";
import { brokenInvariants } from "./testing/invariants.ts";

function read(source: string) {
  const tree = parse(source, { version: "Lua 5.4" });
  expect(tree.problems).toEqual([]);
  expect(brokenInvariants(tree)).toEqual([]);
  return tree;
}

function label(node: Node | undefined): string {
  if (!node) return "nothing";
  if (node.kind === Kind.Function) return `function(${node.parameters.map(textOf).join()})`;
  return node.kind === Kind.Binding ? node.name : Kind[node.kind];
}

/** For each block its owner, and its function if that is another node. */
function targets(source: string): string {
  const { docBlocks } = read(source);
  return docBlocks
    .map(({ owner, func }) => label(owner) + (func && func !== owner ? ` + ${label(func)}` : ""))
    .join("; ");
}

describe("a block documents", () => {
  test.each([
    ["---@type A\n-- plain\nlocal a", "Local"],
    ["---@type A\r\nlocal a\r\n---@type A\rb = 1", "Local; Assign"],
    ["---@type A\n\nlocal a", "nothing"],
    ["-- Prose.\nfunction f(x) end", "FunctionStatement + function(x)"],
    ["-- Prose.\n\nf()", ""],
    ["t = {\n---@type A\na = 1,\n---@type A\n2 }", "TableField; nothing"],
    ["t = {\n---@param x A\nfunction(x) end }", "function(x)"],
    ["---@param x A\nreturn wrap(function(x) end, function(y) end)", "Return + function(x)"],
    ["---@param x A\nlocal f =\n  function(x) end", "Local + function(x)"],
    ["---@param k A\nfor k in f do end", "GenericFor"],
    ["--[[@type A]] local a", "nothing"],
    ["---@alias A B\nlocal a", "nothing"],
    ["---@alias A B\n---@param x A\nfunction f(x) end", "FunctionStatement + function(x)"],
    ["---@class A\n---@class B\nlocal b", "nothing; Local"],
    ["---@class A\n---@diagnostic disable-next-line\nlocal a", "Local"],
    [
      "---@class A\n---@field a B\n---@private\n---@param x A\nfunction f(x) end",
      "nothing; FunctionStatement + function(x)",
    ],
    ["---@class A\n---@field a B\n---@private\nfunction f(x) end", "nothing; FunctionStatement + function(x)"],
    ["---@module 'a'\n---@type A\nreturn {}", "nothing; Return"],
    ["---@type A\n---@deprecated\na.b = 1", "Assign"],
  ])("the line below in %j", (source, expected) => {
    expect(targets(source)).toBe(expected);
  });

  test.each([
    ["local a, b ---@type A, B", "Local"],
    ["local a --[[@type A]], b --[[@type B]] = f()", "a; b"],
    ["t = {\n  a = 1, ---@type A\n}", "TableField"],
    ["each(function(x) ---@param x A\nend)", "ExpressionStatement + function(x)"],
    ["each(function() end, function(x) ---@param x A\nend)", "ExpressionStatement + function(x)"],
    ["function f(\n  x, ---@param x A\n  y ---@type B\n) end", "x + function(x,y); y"],
    ["local t = {\n} ---@type A\nb = 1", "Local"],
    ["do ---@type A\n  local a\nend", "Local"],
    ["do -- Prose.\n  local a\nend", ""],
    ["local a = b --[[@as A]]", "nothing"],
  ])("its own line in %j", (source, expected) => {
    expect(targets(source)).toBe(expected);
  });
});

test("a leading and a trailing block make one doc", () => {
  const [statement] = read("---@private\nlocal a ---@type A").root.body.statements;
  expect(statement).toMatchObject({ doc: { tags: [{ kind: Kind.FlagTag }, { kind: Kind.TypeTag }] } });
});

test("tags between fields modify the next field and not the class", () => {
  const source = "---@class A\n---@field a B\n---@deprecated\n---@readonly\n---@field b B\n---@overload fun()\nlocal A";
  const [block] = read(source).docBlocks;
  expect(block?.tags.map(({ kind }) => Kind[kind])).toEqual(["ClassTag", "FieldTag", "FieldTag", "OverloadTag"]);
  expect(block?.tags[0]).toMatchObject({
    fields: [{ modifiers: [] }, { modifiers: [{ kind: Kind.DeprecatedTag }, { flag: "readonly" }] }],
    overloads: [{ kind: Kind.OverloadTag }],
  });
});

test("@as is filed under the end of the expression before it", () => {
  const source = "f(a --[=[@as A[]]=], {\n  b, --- @as B\n})";
  expect([...read(source).asTags.keys()].map((end) => source[end - 1])).toEqual(["a", "b"]);
});

test("a cast lies in the innermost block", () => {
  const [cast] = read("if a then\n  ---@cast a -?\nend").casts;
  expect(cast?.parent?.parent?.parent?.kind).toBe(Kind.IfClause);
});

test("a call takes the type arguments before its parenthesis", () => {
  const call = read("f--[[@<A, B>]](x)").nodes.find((node) => node.kind === Kind.Call);
  expect(call?.typeArguments?.types.map(textOf)).toEqual(["A", "B"]);
});
