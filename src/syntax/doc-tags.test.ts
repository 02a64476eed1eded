import { describe, expect, test } from "vitest";
import type { LuaVersion } from "./dialect.ts";
import { Kind } from "./kind.ts";
import { parse } from "./parse.ts";
import { brokenInvariants } from "./testing/invariants.ts";
import { outline } from "./testing/outline.ts";

function read(annotation: string, version: LuaVersion = "Lua 5.4") {
  const tree = parse(`---${annotation.replaceAll("\n", "\n---")}`, { version });
  expect(brokenInvariants(tree)).toEqual([]);
  return { tags: tree.docBlocks.flatMap((block) => block.tags), codes: tree.problems.map(({ code }) => code) };
}

/** The first tag's structure, then ` // ` and its description if it has one. */
function shape(annotation: string): string {
  const { tags, codes } = read(annotation);
  expect(codes).toEqual([]);
  const [tag] = tags;
  if (!tag) return "prose";
  const description = tag.tree.text.slice(tag.end, tag.descriptionEnd).trim();
  return outline(tag) + (description && ` // ${description}`);
}

describe("types", () => {
  test.each([
    ["a.b-c.D*", "a.b-c.D*"],
    ["A|B[]", "Union(A, Array(B))"],
    ["A | B?", "Optional(Union(A, B))"],
    ["A?|B", "Union(Optional(A), B)"],
    ["A?[]", "Array(Optional(A))"],
    ["(A|B)[][]", "Array(Array(Union(A, B)))"],
    ["number[3]", "Array(number)"],
    ["table<K, list<V>>", "Named:table(K, Named:list(V))"],
    ["[A, B?]", "Tuple(A, Optional(B))"],
    ["[[A, B], [C]]", "Tuple(Tuple(A, B), Tuple(C))"],
    ["{ a?: A; [1]: B, (c: C), d }", "Table(TypeField:a(A), TypeField(1, B), TypeField:c(C), d)"],
    ["{\n a: A, -- why\n b: B\n }", "Table(TypeField:a(A), TypeField:b(B))"],
    ["{ f: fun(): A, n: B }", "Table(TypeField:f(Function(A)), TypeField:n(B))"],
    ["fun(f: fun(): A, B, n: C)", "Function(Slot:f(Function(A, B)), Slot:n(C))"],
    ["fun(x, ...): A|B, ...", "Function(x, ..., Union(A, B), ...)"],
    ["fun(): (n: A, ...: B)", "Function(Slot:n(A), Slot:...(B))"],
    ["fun(): (A|B) & C", "Function(Intersection(Union(A, B), C))"],
    ["fun(): (A|B)[]", "Function(Array(Union(A, B)))"],
    ["fun(level: integer)[]", "Array(Function(Slot:level(integer)))"],
    ["async fun<T: A>(\n a: T):\n T", "Function(TypeParameter:T(A), Slot:a(T), T)"],
    ["fun(...: T...): R...", "Function(Slot:...(Spread(T)), Spread(R))"],
    ["A & B | C", "Union(Intersection(A, B), C)"],
    ["keyof T[K]", "Keyof(Indexed(T, K))"],
    ["T -?", "Required(T)"],
    ["{ -readonly [P in keyof T as N]-?: T[P]; }", "Mapped(P, Keyof(T), N, Indexed(T, P))"],
    ["T extends (infer E)[] and E or never", "Conditional(T, Array(Infer(E)), E, never)"],
    ["T extends new (fun(...: infer P): any) and P or B", "Conditional(T, Function(Slot:...(Infer(P)), any), P, B)"],
    ["if T : nil then never else T", "Conditional(T, nil, never, T)"],
    ["A|B\n| C # c\n prose\n  |> -1|D", "Union(A, B, C, -1, D)"],
  ])("%j", (source, expected) => {
    expect(shape(`@type ${source}`)).toBe(`Type(${expected})`);
  });

  test.each([
    [`'"a"'`, { value: "a" }],
    [String.raw`"\n"`, { value: "\n" }],
    ["[[a]]", { value: "a" }],
    ["'open", { value: "open" }],
    ["-1", { value: -1 }],
    ["false", { value: false }],
    ["ui.`T`Widget", { prefix: "ui.", name: "T", suffix: "Widget" }],
    ["T extends [infer A] and A or B", { inferred: [{ name: { text: "A" } }] }],
    ["{ readonly [P in K]-?: V }", { readonly: "add", optional: "remove" }],
    ["\n| 'a' # first\n second\n| 'b'\n| 'c'", { descriptions: ["first", "second", undefined] }],
  ])("the parts of %j", (source, expected) => {
    expect(read(`@type ${source}`).tags[0]).toMatchObject({ types: [expected] });
  });
});

describe("descriptions stay prose", () => {
  test.each([
    ["@param x string [optional] text", "Param:x(string) // [optional] text"],
    ["@param a string - text", "Param:a(string) // - text"],
    ["@param a string... text", "Param:a(Spread(string)) // text"],
    ["@param a A & more text", "Param:a(A) // & more text"],
    ["@param k keyof text", "Param:k(keyof) // text"],
    ["@param n integer <0 counts back", "Param:n(integer) // <0 counts back"],
    ["@param a string? |help-tag|", "Param:a(Optional(string)) // |help-tag|"],
    ["@param a A\n |help-tag| says more\n | a | b |", "Param:a(A)"],
    ["@param a A|B |help-tag|.", "Param:a(Union(A, B)) // |help-tag|."],
    ["@field a T extends the list", "Field:a(T) // extends the list"],
    ["@field f fun(): A, or nothing", "Field:f(Function(A)) // , or nothing"],
    ["@return integer if found", "Return(integer) // if found"],
    ["@return A ok, the rest", "Return(Slot:ok(A)) // , the rest"],
    ["@return A path, nil if absent", "Return(Slot:path(A)) // , nil if absent"],
    ["@return A a long text, B", "Return(A) // a long text, B"],
    ["@return A # B, C", "Return(A) // # B, C"],
    ["@since 3", "prose"],
    ["-@param a A", "prose"],
    ["@language lua", "prose"],
  ])("%j", (source, expected) => {
    expect(shape(source)).toBe(expected);
  });
});

describe("tags", () => {
  test.each([
    ["@class (exact) A<T = B>: string[], C<T>", "Class:A(TypeParameter:T(B), Array(string), Named:C(T))"],
    ["@interface _: { a: A }", "Class:_(Table(TypeField:a(A)))"],
    ["@field private boolean", "Field:private(boolean)"],
    ["@field package string|nil", "Field:package(Union(string, nil))"],
    ["@field private [string]? A", "Field(string, A)"],
    ["@alias A\n| 'a'", "Alias:A(Union('a'))"],
    ["@return A a, thing b, C ...", "Return(Slot:a(A), Slot:b(thing), Slot:...(C))"],
    ["@return_overload nil, A", "ReturnOverload(nil, A)"],
    ["@return_cast a A else -B", "ReturnCast:a(A, B)"],
    ["@vararg A", "Param:...(A)"],
    ["@generic const T extends A, U...", "Generic(TypeParameter:T(A), U...)"],
    ["@operator div(A, B): C", "Operator:div(A, B, C)"],
    ["@type A, B", "Type(A, B)"],
  ])("%j", (source, expected) => {
    expect(shape(source)).toBe(expected);
  });

  test.each([
    ["@class (private,exact) A", { attributes: ["private", "exact"] }],
    ["@field protected a? A", { visibility: "protected", isOptional: true }],
    ["@enum E: integer\n| A\n| 'b'", { members: [{ text: "A" }, { text: "b" }] }],
    ["@cast a.b +A, -?", { name: { text: "a.b" }, steps: [{ mode: "add" }, { mode: "remove", type: undefined }] }],
    ["@module 'a.b'?", { name: { text: "a.b", start: 12, end: 15 } }],
    ["@meta no-require", { name: "_" }],
    ["@deprecated (final) It leaks.", { isFinal: true, message: "It leaks." }],
    ['@[deprecated("Gone.")]', { kind: Kind.DeprecatedTag, message: "Gone." }],
    ['@[constructor("init", nil, true)]', { args: ["init", undefined, true] }],
    ["@see |help|", { name: undefined }],
    ["@source file:///a.c:10:2", { path: "file:///a.c", line: 10, column: 2 }],
    ["@diagnostic disable-line:a-b, c", { mode: "disable-line", codes: [{ text: "a-b" }, { text: "c" }] }],
    ["@diagnostic disable a-b", { mode: "disable", codes: [] }],
  ])("the parts of %j", (source, expected) => {
    expect(read(source)).toMatchObject({ tags: [expected], codes: [] });
  });

  test.each<[string, LuaVersion, boolean]>([
    [">5.3", "Lua 5.3", true],
    ["<5.2, JIT", "Lua 5.4", false],
    ["5.1", "LuaJIT", true],
    ["JIT", "Lua 5.1", false],
    ["> Lua 5.2", "LuaJIT", false],
    ["1.0.2", "Lua 5.4", true],
  ])("@version %s under %s", (ranges, version, applies) => {
    expect(read(`@version ${ranges}`, version).tags).toMatchObject([{ applies }]);
  });

  test.each([
    ["@class", "luadoc-miss-class-name"],
    ["@class A:", "luadoc-miss-class-extends-name"],
    ["@alias A", "luadoc-miss-alias-extends"],
    ["@field a", "luadoc-miss-field-extends"],
    ["@param", "luadoc-miss-param-name"],
    ["@param a # text", "luadoc-miss-param-extends"],
    ["@return", "luadoc-miss-type-name"],
    ["@type table<A, { a: fun(", "luadoc-miss-symbol"],
    ["@type A|", "luadoc-miss-type-name"],
    ["@overload A", "luadoc-miss-fun-after-overload"],
    ["@diagnostic mute", "luadoc-error-diag-mode"],
    ["@module", "luadoc-miss-module-name"],
  ])("%j is %s", (source, code) => {
    expect(read(source).codes).toEqual([code]);
  });

  test.each(["(", "fun(): ", "keyof ", "A extends B and ", "if ", "fun(): (", "A["])("many %j end in time", (link) => {
    expect(read(`@type ${link.repeat(5000)}`).codes.length).toBeLessThanOrEqual(1);
  });
});
