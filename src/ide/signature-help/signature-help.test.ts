import { expect, test } from "vitest";
import { fixture } from "../fixture.ts";
import { signatureHelp } from "./signature-help.ts";

const library = `---Moves it.
---@param x integer Columns.
---@param y? integer
function move(x, y) end
---@overload fun(kind: "name", name: string)
---@overload fun(kind: "size", size: integer)
function set() end
---@class Box<T>
Box = {}
---Stores it.
---@param item T What to store.
function Box:put(item) end
---@class Crate: Box<string>
Crate = {}
function Crate:put(text) end`;

function helpAt(main: string, settings = {}) {
  const { cx, file, cursor } = fixture({ "main.lua": main, "library.lua": library }, settings);
  const help = signatureHelp(cx, file, cursor);
  const signature = help?.signatures[help.activeSignature];
  return { signature, parameter: signature?.parameters[signature.activeParameter] };
}

/** The active signature, with its active parameter marked. */
function active(main: string, settings = {}): string | undefined {
  const { signature, parameter } = helpAt(main, settings);
  if (!signature || !parameter) return signature?.label;
  const { label } = signature;
  return `${label.slice(0, parameter.start)}[|${label.slice(parameter.start, parameter.end)}|]${label.slice(parameter.end)}`;
}

test.each([
  "move(1, $0",
  "move(1, $0\nlocal x = 1",
  "if move(1, $0 then end",
  "move(f('a,', { 1, 2 }), 2$0)",
  "move(\n  1, -- a, b\n  $0\n)",
  "move(1, { a = $0 })",
  "pcall(move, 1, $0)",
])("the second parameter is active in %j", (source) => {
  expect(active(source)).toBe("move(x: integer, [|y?: integer|])");
});

test("the innermost call counts", () => {
  expect(active("print(1, move($0))")).toBe("move([|x: integer|], y?: integer)");
  expect(active("print(1, move()$0)")).toBe("print([|...: any|])");
});

test("a surplus argument has no parameter", () => {
  expect(active("move(1, 2, $0)")).toBe("move(x: integer, y?: integer)");
});

test("the earlier arguments choose the overload", () => {
  expect(active("set('size', $0")).toBe('set(kind: "size", [|size: integer|])');
  expect(active("set('name', $0")).toBe('set(kind: "name", [|name: string|])');
});

test("a colon leaves out the object", () => {
  expect(active("Crate:put($0")).toBe("Crate:put([|text: string|])");
  expect(active("Crate.put(Crate, $0")).toBe("Crate.put(self: Crate, [|text: string|])");
});

test("the function and the parameter have their documentation, also an inherited one", () => {
  const texts = (source: string) => Object.values(helpAt(source)).map((part) => part?.markdown);
  expect(texts("move($0)")).toEqual(["Moves it.", "Columns."]);
  expect(texts("Crate:put($0)")).toEqual(["Stores it.", "What to store."]);
});

test.each(["move(1)$0", "move(function() $0 end)", "move(1, -- a$0\n)", "nothing($0)"])("none in %j", (source) => {
  expect(active(source)).toBeUndefined();
});

test("signatureHelp.enable switches it off", () => {
  expect(active("move($0)", { "signatureHelp.enable": false })).toBeUndefined();
});
