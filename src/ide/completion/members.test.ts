import { expect, test } from "vitest";
import { accepted, labels, offered } from "./testing.ts";

const door = `---@class Door
---@field width integer
---@field private key string
Door = {}
---Opens it.
---@param force boolean
function Door:open(force) end
function Door.new() return Door end`;

const withDoor = (main: string) => ({ "main.lua": `---@type Door\nlocal door = ...\n${main}`, "door.lua": door });

test.each([
  "door.$0",
  "door.$0\nlocal x = 1",
  "door.$0\nprint(1)",
  "door.$0\nx = 1",
  "if door.$0 then end",
  "local function f()\n  if x then\n    print(Door.new().$0",
  "print(door['$0'])",
])("the members that may be seen are offered in %j", (source) => {
  expect(labels(withDoor(source))).toEqual(["width", "open", "new"]);
});

test("a method sees what is private", () => {
  expect(labels(withDoor("function Door:shut()\n  self.k$0"))).toEqual(["key"]);
});

test("a colon offers what takes the object", () => {
  expect(labels(withDoor("door:$0\nprint(1)"))).toEqual(["open"]);
  expect(labels("local s = 'a'\ns:$0")).toContain("upper");
  expect(labels("local s = 'a'\ns:$0")).not.toContain("char");
});

test("names that underscores mark as internal come last", () => {
  expect(labels("t = { ui__draw = 1, _ui = 2, ui_open = 3 }\nprint(t.$0)")).toEqual(["ui_open", "_ui", "ui__draw"]);
});

test("the narrowed type decides", () => {
  const source =
    "---@param v { kind: 'a', left: 1 }|{ kind: 'b', right: 1 }\nfunction f(v)\n  if v.kind == 'b' then v.$0";
  expect(labels(source)).toEqual(["kind", "right"]);
});

test("a key that is no name gets brackets", () => {
  expect(accepted("a-b", "t = { ['a-b'] = 1 }\nprint(t.a$0)")).toBe(`t = { ['a-b'] = 1 }\nprint(t["a-b"])`);
});

test("a map offers the keys that its type lists", () => {
  expect(labels("---@param t table<'up'|'down', 1>\nfunction f(t) t.$0 end")).toEqual(["up", "down"]);
});

test("an override comes with the parameters of the parent's method", () => {
  const child = "---@class Gate: Door\nlocal Gate = {}\n";
  expect(labels(withDoor(`${child}function Gate:$0`))).toEqual(["open"]);
  expect(accepted("open", withDoor(`${child}function Gate:o$0`))).toMatch(/Gate:open\(force\)\n\t\$0\nend$/);
  expect(labels(withDoor(`${child}Gate.open = $0`))[0]).toBe("function(self, force)");
});

test("an override's item has the parent's documentation", () => {
  const [item] = offered(withDoor("---@class Gate: Door\nlocal Gate = {}\nfunction Gate:open(f) end\nGate:$0"));
  expect(item?.describe?.(() => "")).toBe("```lua\nfunction Gate:open(f: boolean)\n```\n\nOpens it.");
});

test.each([
  ["a generic parent", "---@class Box<T>\n---@field item T\n\n---@class Crate: Box<Door>\n", "Crate", "item: Door"],
  ["a mapped type", "", "{ [K in 'width']: Door[K][] }", "width: integer[]"],
  ["a helper type", "", "Partial<Pick<Door, 'width'>>", "width: integer?"],
])("the members of %s have the types that it gives them", (_, declarations, type, expected) => {
  const items = offered(withDoor(`${declarations}\n---@type ${type}\nlocal v = ...\nv.$0`));
  expect(items.map(({ label, note }) => `${label}: ${note}`)).toEqual([expected]);
});

test("a slot of a tuple parent and a class that a string names have their members", () => {
  expect(labels(withDoor("---@class Pin: [1, Door]\n\n---@type Pin\nlocal pin = ...\npin[2]:$0"))).toEqual(["open"]);
  const make = "---@generic T\n---@param name `T`\n---@return T\nfunction make(name) end\n";
  expect(labels(withDoor(`${make}make("Door"):$0`))).toEqual(["open"]);
  expect(labels(withDoor(`${make}make("Doo$0")`))[0]).toBe("Door");
});
