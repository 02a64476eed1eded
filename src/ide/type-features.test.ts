/** What the type system can say holds alike in hover, definition, references and rename, across files. */
import { expect, test } from "vitest";
import { hover } from "./hover/hover.ts";
import { definition } from "./navigation/definition.ts";
import { references } from "./navigation/references.ts";
import { rename } from "./navigation/rename/rename.ts";
import { atCursor } from "./navigation/testing.ts";

const lamp = "---@class Lamp\n---@field [|watts|] integer How bright.\n---@field color string\n\n";

/** The first range of the types is the definition. */
// biome-ignore format: a table reads best with one case on a line
const cases: readonly (readonly [feature: string, types: string, use: string, hover: string])[] = [
  ["a class name in a string", "---A lamp.\n---@class [|Lamp|]\n\n---@generic T\n---@param name `T`\nfunction make(name) end", "make('[|La$0mp|]') make [[[|Lamp|]]] print('Lamp')", "(class) Lamp"],
  ["an enum member as a type", "---@enum Order\nOrder = {\n---Stay.\n[|GUARD|] = 1 }", "---@type Order.[|GU$0ARD|]\nlocal order = Order.[|GUARD|]", "Stay."],
  ["a field as a type", lamp, "---@type Lamp.[|wa$0tts|]|Lamp['[|watts|]']", "Lamp.watts: integer"],
  ["a key of keyof", `${lamp}---@param key keyof Lamp\nfunction get(key) end`, "get('[|wa$0tts|]') print('watts')", "How bright."],
  ["a field of a mapped type", `${lamp}---@alias Flags<T> { [K in keyof T]: boolean }`, "---@type Flags<Lamp>\nlocal on = { [|watts|] = true }\nprint(on.[|wa$0tts|])", "watts: boolean"],
  ["a field of a helper type", lamp, "---@type DeepPartial<{ lamp: Pick<Lamp, '[|watts|]'> }>\nlocal o = { lamp = { [|wa$0tts|] = 1 } }", "watts: integer?"],
  ["a field of an intersection", lamp, "---@param l { a: 1 } & Lamp\nfunction f(l) return l.[|wa$0tts|] end", "How bright."],
  ["a field in a tuple parent", `${lamp}---@class Pin: [number, Lamp]`, "---@type Pin\nlocal pin = { 1, { [|watts|] = 1 } }\nprint(pin[2].[|wa$0tts|])", "How bright."],
  ["a field of a generic parent", "---@class Box<T>\n---@field [|item|] T\n\n---@class Crate: Box<string>", "---@param c Crate\nfunction f(c) return c.[|it$0em|] end", "item: string"],
  ["a method of one instance", "---@class Shape\nShape = {}\n---Paints.\nfunction Shape:[|draw|]() end", "---@type Shape\nlocal s = ...\nfunction s:[|dr$0aw|]() end", "Paints."],
];

test.each(cases)("%s", (_, types, use, shown) => {
  const { cx, file, cursor, name, ranges, marked, expected } = atCursor({ "types.lua": types, "use.lua": use });
  expect(hover(cx, file, cursor, () => "")?.markdown).toContain(shown);
  expect(marked(definition(cx, name).filter((place) => "file" in place))).toEqual(marked(ranges.slice(0, 1)));
  expect(marked(references(cx, name, true))).toEqual(expected);
  const renaming = rename(cx, name, "fresh");
  expect(
    "edits" in renaming ? marked(renaming.edits.map(({ file, start, end }) => ({ file, start, end }))) : renaming,
  ).toEqual(expected);
});

test("an override has the types and the documentation of the parent's method", () => {
  const { cx, file, cursor } = atCursor({
    "use.lua": "---@class Crate: Box<string>\nlocal Crate = {}\nfunction Crate:p$0ut(text) end",
    "types.lua":
      "---@class Box<T>\nBox = {}\n---Stores it.\n---@param item T What to store.\nfunction Box:put(item) end",
  });
  expect(hover(cx, file, cursor, () => "")?.markdown).toBe(
    "```lua\nfunction Crate:put(text: string)\n```\n\nStores it.\n\n**Parameters**\n- `text` — What to store.",
  );
});
