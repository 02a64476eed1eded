import { expect, test } from "vitest";
import { fixture } from "../fixture.ts";
import { symbolAt } from "./symbol-at.ts";

const maker = "---@generic T\n---@param name `T`\n---@return T\nlocal function make(name) end\n---@class Lamp\n\n";

test.each([
  ["local", "local a = 1 print([|a$0|])"],
  ["local", "---@param [|$0a|] string\nlocal function f(a) end"],
  ["local", "local a = {}\n---@cast [|$0a|].b string"],
  ["member", "local a = { b = 1 }\n---@cast a.[|$0b|] string"],
  ["member", "[|pri$0nt|](1)"],
  ["member", "local a = {} print(a.[|un$0known|])"],
  ["member", 'local a = { b = 1 } print(a[$0"[|b|]"])'],
  ["member", "local a = { [|$0b|] = 1 }"],
  ["member", "---@class A\n---@field private [|$0b|]? string"],
  ["member", '---@type { ["[|$0b c|]"]: string }\nlocal a'],
  ["member", "---@enum a.Order\nlocal Order = { GO = 1 }\n---@type a.Order.[|G$0O|]\nlocal x"],
  ["type", "---@enum a.Order\nlocal Order = { GO = 1 }\n---@type [|a.Or$0der|].GO\nlocal x"],
  ["type", `${maker}make [==[[|La$0mp|]]==]`],
  ["type", `${maker}make('[|La$0mp|]\n`],
  ["typeParameter", "---@generic T\n---@param a ui.`[|$0T|]`\nlocal function f(a) end"],
  ["module", 'require "[|a.$0b|]"'],
  ["module", 'pcall(require, "[|a.$0b|]")'],
  ["module", '---@module "[|a.$0b|]"\nlocal b'],
  ["label", "goto [|do$0ne|] ::done::"],
])("a %s: %s", (kind, source) => {
  const { cx, file, cursor, marked, expected } = fixture(source);
  const found = symbolAt(cx, file, cursor);
  expect(found?.symbol.kind).toBe(kind);
  expect(marked(found ? [found] : [])).toBe(expected);
});

test.each([
  "lo$0cal a",
  "local a = {} a.$0",
  'print("La$0mp")',
  "---@type str$0ing\nlocal a",
  "---@type Nowh$0ere\nlocal a",
  "local a -- a$0",
])("nothing: %s", (source) => {
  const { cx, file, cursor } = fixture(source);
  expect(symbolAt(cx, file, cursor)).toBeUndefined();
});
