import { expect, test } from "vitest";
import { fixture } from "../fixture.ts";
import { inlayHints } from "./inlay-hints.ts";

/** Hints stand in «guillemets». With a `[|range|]`, only that is asked for. */
function check(source: string, settings: Record<string, unknown> = {}): void {
  const { cx, file, ranges, changed } = fixture(source.replace(/«.*?»/g, ""), { "hint.enable": true, ...settings });
  const hints = inlayHints(cx, file, ranges[0] ?? { start: 0, end: file.text.length });
  const shown = changed(hints.map(({ offset, label }) => ({ start: offset, end: offset, text: `«${label}»` })));
  expect(shown).toBe(source.replace(/\[\||\|\]/g, ""));
}

const move = "local function move(from, to, ...) end\n";

test("hints are off until they are switched on", () => {
  check(`${move}move(1, 2)`, { "hint.enable": false });
});

test("an argument gets the name of its parameter, unless it spells it", () => {
  check(`${move}move(«from:»1, «to:»x, 3)\nmove(from, t._To)`);
  check(`${move}move(«from:»1, x)`, { "hint.paramName": "Literal" });
  check(`${move}move(1, x)`, { "hint.paramName": "Disable" });
});

test("the only argument of a built-in gets no name", () => {
  check("ipairs(t)\nrawget(«t:»a, «key:»1)");
});

test("the object of a method call takes the first parameter", () => {
  check("local A = {}\nfunction A:go(speed) end\nA:go(«speed:»1)\nA.go(«self:»A, «speed:»1)");
});

test("the names are those of the overload that is meant, and of the function that pcall calls", () => {
  check(`---@overload fun(count: integer)\n---@overload fun(text: string)\nlocal function f(...) end\nf(«text:»"a")`);
  check(`${move}pcall(move, «from:»1)`);
});

test("a parameter shows its type where one is known", () => {
  const each = "---@type fun(visit: fun(item: string))\nlocal each\n";
  check(`${each}each(«visit:»function(item«: string», other) end)`);
  check(`${each}each(«visit:»function(item) end)`, { "hint.paramType": false });
});

test("a parameter's alias keeps its name", () => {
  check("---@alias Mode 'r'|'w'\n\n---@param m? Mode\nfunction f(m«: Mode?») end");
});

test("a variable shows its type on request, unless its value or a tag says it", () => {
  const settings = { "hint.setType": true, "hint.paramName": "Disable" };
  check('local a«: string», b = tostring(1), 2\nfor i«: integer» = 1, 2 do end\nG«: integer» = #"a"', settings);
  check("---@type string\nlocal a = tostring(1)\nlocal b = undefined()", settings);
  check("local a = tostring(1)", { "hint.paramName": "Disable" });
});

test("a long type is cut short, and whole in the tooltip", () => {
  const name = "a.very.long.name.of.a.class.that.fills.the.line";
  const { cx, file } = fixture(`---@class ${name}\n\n---@param p ${name}\nlocal function f(p) end`, {
    "hint.enable": true,
  });
  expect(inlayHints(cx, file, file.tree.root)).toMatchObject([{ label: `: ${name.slice(0, 37)}…`, tooltip: name }]);
});

test("items are numbered where they are many or mixed with keys", () => {
  check("t = { 1, 2, 3 }\nt = { «[1]»1, «[2]»2, «[3]»3, «[4…]»f() }\nt = { a = 1, «[1]»2 }");
  check("t = { «[1]»1 }", { "hint.arrayIndex": "Enable" });
  check("t = { a = 1, 2 }", { "hint.arrayIndex": "Disable" });
});

test("a call of an async function is marked", () => {
  const sleep = "---@async\nlocal function sleep() end\n";
  check(`${sleep}${move}move(«from:»«await»sleep())`);
  check(`${sleep}sleep()`, { "hint.await": false });
});

test("statements on one line are parted", () => {
  check("a = 1«;» b = 2; c = 3\nd = 4");
  check("a = 1«;»\nb = 2;", { "hint.semicolon": "All" });
  check("t.items@ip");
  check("a = 1 b = 2", { "hint.semicolon": "Disable" });
});

test("only the hints of the range are given, also in a half-typed call", () => {
  check(`${move}move(1, 2)\n[|move(«from:»1, |]`);
});
