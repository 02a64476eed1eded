import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { type Dialect, type LuaVersion, luaVersions } from "./dialect.ts";
import { Kind } from "./kind.ts";
import { nodeAt } from "./navigate.ts";
import { parse } from "./parse.ts";
import { describeDoc } from "./prose.ts";
import { brokenInvariants } from "./testing/invariants.ts";
import { outline } from "./testing/outline.ts";
import { annotatedPrograms, mutationsOf } from "./testing/programs.ts";

const LUA_54: Dialect = { version: "Lua 5.4" };
const EXTENDED: Dialect = { version: "LuaJIT", luaJitExtensions: true };

function codes(source: string, dialect = LUA_54): string[] {
  const tree = parse(source, dialect);
  expect(brokenInvariants(tree)).toEqual([]);
  return tree.problems.map(({ code }) => code);
}

function shape(source: string, dialect = LUA_54): string {
  return parse(source, dialect).root.body.statements.map(outline).join("; ");
}

function literal(source: string, dialect = LUA_54) {
  return parse(`return ${source}`, dialect).nodes[0];
}

describe("structure", () => {
  test.each([
    ["return a + b * c", "Return(Binary(a, Binary(b, c)))"],
    ["return -a ^ b ^ c", "Return(Unary(Binary(a, Binary(b, c))))"],
    ["return a .. b .. c", "Return(Binary(Binary(a, b), c))"],
    ["return not a == b or c", "Return(Binary(Binary(Unary(a), b), c))"],
    ["a.b:c'x'[1] = 2", "Assign(Index(Call(Member:c(Member:b(a)), 'x'), 1), 2)"],
    ["return { a, b\n= 1; [c] = 2 }", "Return(Table(TableField(a), TableField:b(1), TableField(c, 2)))"],
    ["function a:b(c, ...) end", "FunctionStatement(Member:b(a), Function(_, c, ..., {}))"],
    ["if a then elseif b then else f() end", "If(IfClause(a, {}), IfClause(b, {}), IfClause({Call(f)}))"],
  ])("%j", (source, expected) => {
    expect(codes(source)).toEqual([]);
    expect(shape(source)).toBe(expected);
  });

  test.each([
    ["0x10", { value: 16, form: "integer" }],
    ["0x.8p1", { value: 1, form: "float" }],
    ["1e2", { value: 100, form: "float" }],
    ["12345678901234567890", { value: 1.2345678901234567e19 }],
    [String.raw`"a\n\65\x42\u{43}\z   d"`, { value: "a\nABCd" }],
    ["[==[\r\na\r\n]]]==]", { value: "a\n]]" }],
  ])("the value of %j", (source, expected) => {
    expect(literal(source)).toMatchObject(expected);
  });

  test("a byte order mark, a #! line and every kind of line break are skipped", () => {
    expect(shape("\ufeff#!/usr/bin/lua\r\nf() -- a\rg() -- b\nh()")).toBe("Call(f); Call(g); Call(h)");
  });

  test("a goto and its label point to each other", () => {
    const { nodes } = parse("do goto a end local x ::a::", LUA_54);
    const jump = nodes.find((node) => node.kind === Kind.Goto);
    expect(jump?.label?.gotos[0]).toBe(jump);
    expect(jump?.label?.nameStart).toBe(24);
  });
});

describe("versions", () => {
  test.each([
    ["goto a ::a::", "5.2 5.3 5.4 5.5 JIT"],
    ["local goto = 1", "5.1 JIT"],
    ["return 1 // 2", "5.3 5.4 5.5"],
    ["return 1 << 2", "5.3 5.4 5.5 JIT"],
    ["local a <const> = 1", "5.4 5.5"],
    ["local <const> a, b", "5.5"],
    ["global a, b <const> = 1; global <const> *; global function f(...rest) end", "5.5"],
    ["global = 1; global.x(global)", "5.1 5.2 5.3 5.4 5.5 JIT"],
    ["return 1LL, 0xFull, 2i, 0b1", "JIT"],
    ["return 0x.8", "5.2 5.3 5.4 5.5 JIT"],
    ["if a == 1then end", "5.2 5.3"],
    ["while a do break f() end", "5.2 5.3 5.4 5.5"],
    ["f();;", "5.2 5.3 5.4 5.5"],
    ["f\n(a)", "5.2 5.3 5.4 5.5"],
    ["return [[ [[ ]]", "5.2 5.3 5.4 5.5 JIT"],
    [String.raw`return "\q"`, "5.1"],
    [String.raw`return "\u{41}"`, "5.1 5.3 5.4 5.5 JIT"],
    [String.raw`return "\u{110000}"`, "5.1 5.4 5.5"],
    ["::a:: do ::a:: end", "5.2 5.3 JIT"],
    ["local é", "JIT"],
  ])("%j is valid in %s", (source, expected) => {
    const accepting = luaVersions.filter((version) => codes(source, { version }).length === 0);
    expect(accepting.map((version) => version.slice(-3)).join(" ")).toBe(expected);
  });

  test.each<[string, LuaVersion]>([
    ["return 7 // 2", "Lua 5.1"],
    ["local a <close> = 1", "LuaJIT"],
    ["global a", "Lua 5.4"],
    ["return 1ULL", "Lua 5.3"],
  ])("%j draws one message in %s", (source, version) => {
    expect(codes(source, { version })).toEqual(["unsupport-symbol"]);
  });
});

describe("nonstandard symbols", () => {
  test.each([
    ["a += 1", "+=", "Assign(a, 1)"],
    ["a ..= b", "..=", "Assign(a, b)"],
    ["return a != b", "!=", "Return(Binary(a, b))"],
    ["return a || b", "||", "Return(Binary(a, b))"],
    ["return !a", "!", "Return(Unary(a))"],
    ["return a ?? b", "??", "Return(Binary(a, b))"],
    ["return a ~>> 1", "~>>", "Return(Binary(a, 1))"],
    ["return a?.b", "?.", "Return(Member:b(a))"],
    ["a?.:b()", "?.", "Call(Member:b(a))"],
    ["a?.(b)", "?.(", "Call(a, b)"],
    ["return a?[b]", "?[", "Return(Index(a, b))"],
    ["return a ? b:c() : d", "ternary", "Return(Ternary(a, Call(Member:c(b)), d))"],
    ["return 1_000", "number_underscore", "Return(1_000)"],
    ["while a do continue end", "continue", "While(a, {continue})"],
    ["const a = 1", "const", "Local(a, 1)"],
    ["return `a`", "`", "Return(`a`)"],
    ["/* a */ f()", "/**/", "Call(f)"],
    ["// a\nf()", "//", "Call(f)"],
  ])("%j needs %s", (source, symbol, expected) => {
    const dialect = { ...LUA_54, nonstandardSymbols: [symbol] };
    expect(codes(source, dialect)).toEqual([]);
    expect(shape(source, dialect)).toBe(expected);
    expect(codes(source)).toHaveLength(1);
    expect(shape(source)).toBe(expected);
  });

  test("short functions have a block for a body", () => {
    const source = "f(x -> x, |a, b| -> a, || -> do g() end)";
    expect(codes(source, EXTENDED)).toEqual([]);
    expect(shape(source, EXTENDED)).toBe(
      "Call(f, Function(x, {Return(x)}), Function(a, b, {Return(a)}), Function({Call(g)}))",
    );
  });
});

describe("faults", () => {
  test.each([
    ["break", "break-outside"],
    ["while a do f(function() break end) end", "break-outside"],
    ["goto a; do ::a:: end", "no-visible-label"],
    ["::a:: f(function() goto a end)", "no-visible-label"],
    ["::a:: ::a::", "redefined-label"],
    ["goto a; local x; ::a:: f()", "jump-local-scope"],
    ["repeat goto a; local x; ::a:: until x", "jump-local-scope"],
    ["function f() return ... end", "unexpect-dots"],
    ["function f(..., a) end", "args-after-dots"],
    ["return 1 f()", "action-after-return"],
    ["local a <close>, b <close>", "multi-close"],
    ["local a <fixed>", "unknown-attribute"],
    ["local a <const>= 1", "miss-space-between"],
    ["if a = 1 then end", "err-eq-as-assign"],
    ["a == 1", "err-assign-as-eq"],
    ["if a do end", "err-then-as-do"],
    ["while a then end", "err-do-as-then"],
    ["if a then else else end", "block-after-else"],
    ["for i = 1 do end", "miss-loop-max"],
    ["a.end = 1", "keyword"],
    ["a = { end = 1 }", "keyword"],
    ["a = { 1 2 }", "miss-sep-in-table"],
    ["a = function b() end", "unexpect-efunc-name"],
    ["local function a.b() end", "unexpect-lfunc-name"],
    ["function a[1]() end", "index-in-func-name"],
    ["f() = 1", "unexpect-symbol"],
    ["a = 1e", "miss-exponent"],
    ["a = 1..2", "malformed-number"],
    [String.raw`a = "\xZ"`, "miss-esc-x"],
    ["a = $", "miss-exp"],
    ["f() $", "unknown-symbol"],
    ["a = 'b':upper()", "need-paren"],
    ["do --[[ a", "miss-symbol"],
  ])("%j is %s", (source, code) => {
    expect(codes(source)).toEqual([code]);
  });
});

describe("a half-typed line costs one message and leaves the rest alone", () => {
  const lines = [
    "foo.",
    "foo:",
    "foo:bar",
    "na",
    "local",
    "local x =",
    "x = a +",
    "x = foo.",
    "call(a, ",
    "call(",
    "x = t[",
  ];
  lines.push(
    "if x",
    "if x then",
    "if foo.",
    "while",
    "for i",
    "for k, v in",
    "function M.",
    "function f(a,",
    "repeat",
    "do",
  );
  lines.push("t = { a = ", "t = {", 'print("abc', "each(function(x)", "x, y", "else", ")");
  const followers = [
    "local z = 1",
    "if z then\n    g()\n  end",
    "z.w = 1",
    "z[#z + 1] = 1",
    "function M.g() end",
    "return z",
  ];
  // This pair is correct Lua.
  const merges = (line: string, follower: string) => line === "foo." && follower.startsWith("z");

  test.each(lines)("%j", (line) => {
    for (const follower of followers.filter((next) => !merges(line, next))) {
      const around = (middle: string) => `function M.f()\n  ${middle}\n  ${follower}\nend\n\nreturn M\n`;
      const tree = parse(around(line), LUA_54);
      const [func, last] = tree.root.body.statements;
      const body = func?.kind === Kind.FunctionStatement ? func.func.body.statements : [];
      const lineStart = "function M.f()\n  ".length;
      const places = tree.problems.map(({ start }) => start >= lineStart && start <= lineStart + line.length);
      expect(places, follower).toEqual([true]);
      expect(body.map(outline).at(-1)).toBe(shape(follower));
      expect(last?.kind).toBe(Kind.Return);
      expect(brokenInvariants(tree)).toEqual([]);
    }
  });

  test("a lone dot gives a member without a name", () => {
    expect(shape("foo.\nlocal a")).toBe("Member:(foo); Local(a)");
    expect(shape("if a. then end")).toBe("If(IfClause(Member:(a), {}))");
  });

  test("an unfinished field does not take the next one", () => {
    const source = "t = {\n  a =\n  b = 1,\n}";
    expect(codes(source)).toEqual(["miss-exp"]);
    expect(shape(source)).toBe("Assign(t, Table(TableField:a(_), TableField:b(1)))");
  });

  test.each([
    ["f(function()\n  if a then\n    g()\nend)\nh()", ["if"]],
    ["if a then\n  while b do\n    g()\nelse\n  h()\nend", ["while"]],
    ["function f()\n  g()\n\nfunction h()\n  for i = 1, 2 do\nend", ["function", "for"]],
  ])("indentation blames the right blocks in %j", (source, keywords) => {
    const { problems } = parse(source, LUA_54);
    expect(problems.map(({ code, start, end }) => `${code} ${source.slice(start, end)}`)).toEqual(
      keywords.map((keyword) => `miss-end ${keyword}`),
    );
  });
});

describe("size", () => {
  const COUNT = 20_000;

  test.each(["(", "{", "do ", "- ", "a ^ ", "function() return ", "a ? "])(
    "deep nesting of %j gives one message",
    (opener) => {
      const source = (opener === "do " ? "" : "return ") + opener.repeat(COUNT);
      expect(codes(source, EXTENDED)).toEqual(["nesting-limit"]);
    },
  );

  test.each([
    ["return a", " .. a", ""],
    ["return a", " + a", ""],
    ["a", ":b()", ""],
    ["if a then", " elseif a then", " end"],
    ["return {", "a = 1, --[[@type T]] ", "}"],
    ["return {", "a = 1, --[[a]] --[[b]] ", "}"],
    ["---@alias A", "\n---| 'a' # text", ""],
    ["---@class A", "\n---@deprecated\n---@field a B", ""],
  ])("%j goes on with many %j", (head, link, tail) => {
    expect(codes(head + link.repeat(COUNT) + tail)).toEqual([]);
  });
});

test("any text gives a sound tree", () => {
  const texts = fc.oneof(annotatedPrograms, mutationsOf(annotatedPrograms), fc.string({ unit: "binary" }));
  const dialects = fc.constantFrom(EXTENDED, ...luaVersions.map((version) => ({ version })));
  const property = fc.property(texts, dialects, fc.nat(), (text, dialect, place) => {
    const tree = parse(text, dialect);
    expect(brokenInvariants(tree)).toEqual([]);
    expect(tree.nodes).toContain(nodeAt(tree, place % (text.length + 1)));
    expect(describeDoc({ blocks: tree.docBlocks, tags: [] }).length).toBeLessThanOrEqual(2 * text.length);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
