// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the placeholders of snippets
import { expect, test } from "vitest";
import { accepted, labels } from "../testing.ts";

const types = "---@class zoo.Zebra\n---@field stripes integer\n\n---@enum Order\nOrder = { GUARD = 1 }";

const first = (main: string, count = 1) => labels({ "main.lua": main, "types.lua": types }).slice(0, count);

test.each([
  ["--- @par$0", "param"],
  ["---@param a 1\n---@param $0\nfunction f(a, b) end", "b"],
  ["---@generic Item\n---@return $0\nfunction f() end", "Item"],
  ["---@type Order.$0", "GUARD"],
  ["---@type zoo.Zebra['$0']", "stripes"],
  ["---@type Pick<zoo.Zebra, 's$0'>", "stripes"],
  ["local t = { a = { b = 1 } }\n---@cast t.a.$0", "b"],
  ["---@see Order.$0", "GUARD"],
  ["---@class A\n---@operator con$0", "concat"],
  ["---@version >5.2, J$0", "JIT"],
  ["---@diagnostic $0", "disable-next-line"],
  ["---@diagnostic disable: empty-block, unused-lo$0", "unused-local"],
])("%j offers %s first", (source, label) => {
  expect(first(source)).toEqual([label]);
});

test.each([
  "---@param a zoo.$0",
  "---@class A: zoo.$0",
  "---@class A\n---@field private a table<string, zoo.$0",
  "---@return fun(a: 1|zoo.$0",
  "---@alias A\n---| zoo.$0",
  "---@type {\n---  a: 1,\n---  b: zoo.$0\n---}\nlocal t",
  "local a = b --[[@as zoo.$0]]",
])("a type may stand in %j", (source) => {
  expect(first(source)).toEqual(["zoo.Zebra"]);
});

test.each(["---@param a string the zo$0", "---@type fun(zo$0", "---@alias A 1\n--- zo$0", "--@par$0"])(
  "nothing is offered in %j",
  (source) => expect(first(source)).toEqual([]),
);

test("a member of a type is added to its path", () => {
  expect(accepted("GUARD", { "main.lua": "---@type Order.G$0", "types.lua": types })).toBe("---@type Order.GUARD");
});

test("three dashes above a function offer the tags that it lacks", () => {
  expect(accepted("@param and @return", "---$0\n---@param a string\nfunction f(a, b) return 1 end")).toBe(
    "---$1\n---@param b ${2:any}\n---@return ${3:integer}\n---@param a string\nfunction f(a, b) return 1 end",
  );
});
