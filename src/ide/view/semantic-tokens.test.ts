import { expect, test } from "vitest";
import { fixture, type Sources } from "../fixture.ts";
import { semanticTokens } from "./semantic-tokens.ts";

/** The tokens of the marked ranges, as `text type.modifier`. */
function tokens(sources: Sources, settings: Record<string, unknown> = {}): string[] {
  const { cx, file, ranges } = fixture(sources, settings);
  return ranges
    .flatMap((range) => semanticTokens(cx, file, range))
    .map(({ start, end, type, modifiers }) => `${file.text.slice(start, end)} ${[type, ...modifiers].join(".")}`);
}

test("variables are told by where they are declared", () => {
  expect(tokens("local [|a|] <const> = 1\nfunction T:m([|p|]) [|p = self, a, G|] end")).toEqual([
    "a variable.declaration.readonly",
    "p parameter.declaration",
    "p parameter.modification",
    "self selfParameter",
    "a variable.readonly",
    "G variable.global",
  ]);
});

test("a name that holds a function, a class or a module looks like one", () => {
  const main =
    'local lib = require("lib")\n---@class Door\nlocal Door = {}\nlocal run = lib.run\nprint([|lib, Door, run|])';
  expect(tokens({ "main.lua": main, "lib.lua": "return { run = function() end }" })).toEqual([
    "lib namespace",
    "Door class",
    "run function",
  ]);
});

test("members are told by their types, or else by how they are used", () => {
  const source = `
    ---@enum Side
    local Side = { [|left|] = 1 }
    local M = { size = 1 }
    function M:[|grow|]() end
    print(Side.[|left|], M.[|size|], M.[|grow|], x.[|f|](), x:[|g|]())`;
  expect(tokens(source)).toEqual([
    "left enumMember.declaration",
    "grow method.declaration",
    "left enumMember",
    "size property",
    "grow method",
    "f function",
    "g method",
  ]);
});

test("the standard library, deprecation and async show as modifiers", () => {
  expect(tokens("local M = {}\n---@deprecated\n---@async\nfunction M.old() end\nM.[|old|]([|string.rep|])")).toEqual([
    "old function.deprecated.async",
    "string namespace.global.defaultLibrary",
    "rep function.defaultLibrary",
  ]);
});

test("labels and their gotos have tokens", () => {
  expect(tokens("[|goto done\n::done::|]")).toEqual(["done label", "done label.declaration"]);
});

test("annotations have tokens, and their prose has none", () => {
  const source = '[|---@class (exact) Box<T>: Base in prose\n---@field private key fun(new: T): "a"|1|]';
  expect(tokens(source).map((text) => text.replace(".documentation", ""))).toEqual([
    "@class keyword",
    "exact keyword",
    "Box class.declaration",
    "T typeParameter.declaration",
    "Base type",
    "@field keyword",
    "private keyword",
    "key function.declaration",
    "fun keyword",
    "new parameter",
    "T typeParameter",
    '"a" string',
    "1 number",
  ]);
});

test("keywords, literals and operators have tokens on request, but not within comments and strings", () => {
  const settings = { "semantic.keyword": true, "semantic.variable": false };
  expect(tokens('[|if a >= 1e-3 then f("not") end -- or|]', settings)).toEqual([
    "if keyword",
    ">= operator",
    "1e-3 number",
    "then keyword",
    '"not" string',
    "end keyword",
  ]);
});

test("the settings switch tokens off", () => {
  const source = "[|---@type string\nlocal a|]";
  expect(tokens(source, { "semantic.annotation": false })).toEqual(["a variable.declaration"]);
  expect(tokens(source, { "semantic.enable": false })).toEqual([]);
});

test("a name that is not typed yet has no token", () => {
  expect(tokens("local a = {}\n[|a.\nlocal |]")).toEqual(["a variable"]);
});
