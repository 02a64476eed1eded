import { describe, expect, test } from "vitest";
import type { Sources } from "../../fixture.ts";
import { atCursor } from "../testing.ts";
import { rename } from "./rename.ts";

function renamed(sources: Sources, newName: string, settings = {}): Sources {
  const { cx, name, changed } = atCursor(sources, settings);
  const result = rename(cx, name, newName);
  return "refusal" in result ? result.refusal : changed(result.edits);
}

/** Expects exactly the marked ranges to get the new name. */
function check(sources: Sources, text = "fresh"): void {
  const { ranges, changed } = atCursor(sources);
  expect(renamed(sources, text)).toEqual(changed(ranges.map((range) => ({ ...range, text }))));
}

const maker = "---@generic T\n---@param name ui.`T`\n---@return T\nfunction make(name) end\n";

describe("renames", () => {
  test("a parameter, a loop variable, a label and a type parameter with their annotations", () => {
    check("---@param [|a|] string\nlocal function f([|a|]) return [|$0a|] end");
    check("---@param [|v|] string\nfor _, [|$0v|] in f() do print([|v|]) end");
    check("do goto [|done|] ::[|do$0ne|]:: end do ::done:: end");
    check(
      "---@generic [|T|]\n---@param a `[|T|]`\n---@return [|$0T|][]\nfunction f(a) end\n---@generic T\nfunction g() end",
    );
  });

  test("a class's type parameter in its methods", () => {
    check("---@class Box<[|$0T|]>\n---@field item [|T|]\nlocal Box = {}\n---@return [|T|]\nfunction Box:get() end");
  });

  test("a method with what it overrides and what overrides that", () => {
    check(`
      ---@class Shape
      ---@field [|draw|] fun(self: Shape)

      ---@class Circle: Shape
      local Circle = {}
      function Circle:[|dr$0aw|]() end
      ---@class Square: Shape
      local Square = {}
      function Square:[|draw|]() end
      Square:[|draw|]()
      local other = { draw = 1 }`);
  });

  test("a constructor without its namesake in the parent", () => {
    check("---@class A\nlocal A = {}\nfunction A.new() end\n---@class B: A\nlocal B = {}\nfunction B.[|n$0ew|]() end");
  });

  test("the fields that one use reads through a union", () => {
    check("---@alias A { [|$0x|]: 1 }\n---@alias B { [|x|]: 2 }\n\n---@param v A|B\nfunction f(v) return v.[|x|] end");
  });

  test("the field of a table that is given for a class", () => {
    check(`
      ---@class Size
      ---@field [|wi$0dth|] integer

      ---@param options { sizes: Size[] }
      local function setup(options) end
      local defaults = { sizes = { { [|width|] = 1 } }, width = 2 }
      setup(defaults)`);
  });

  test("the keys of a map over the keys of another table", () => {
    check(`
      ---@enum (key) Side
      local sides = { [|le$0ft|] = 1, right = 2 }
      ---@type table<Side, string>
      local arrows = { [|left|] = "<" }
      ---@param widths table<keyof { left: 1 }, integer>
      ---@param marks table<Side, string>
      local function draw(widths, marks) return widths.left, marks.[|left|] end
      local plain = { [|left|] = "l" }
      draw({}, plain)`);
  });

  test("a key that is only ever a string, to any text", () => {
    check('local t = { ["[|a-b|]"] = 1 } print(t["[|a$0-b|]"])', "c d");
  });

  test("a local to a name that is only used out of its scope", () => {
    check("print(b) do local [|$0a|] = b print([|a|]) end local b", "b");
  });

  test("a type where a namespace or a backtick generic supplies a part of its name", () => {
    const sources = (name: string) => ({
      "a.lua": `---@namespace ui\n\n---@class ${name}`,
      "b.lua": `${maker}make("${name.replace("$0", "")}")\n---@type ui.${name.replace("$0", "")}\nlocal a`,
    });
    expect(renamed(sources("La$0mp"), "Light")).toEqual(sources("Light"));
  });
});

test.each([
  ["local $0a", "1a", "`1a` is not a valid Lua name."],
  ["local $0a", "end", "`end` is a keyword."],
  ["local t = { $0a = 1 }", "a-b", "`a-b` is not a valid Lua name."],
  ["local t = { ['$0a'] = 1 }", "it's", "`it's` cannot stand in a string without escapes."],
  ["---@class $0A", "a b", "`a b` is not a valid type name."],
  ["---@class $0A", "string", "`string` is a built-in type."],
  ["local $0a = 1\nprint(a)", "print", "The new name would capture the `print` at main.lua:2."],
  ["local b\nlocal $0a\nreturn b", "b", "The new name would capture the `b` at main.lua:3."],
  ["local $0a\nlocal b\nreturn a", "b", "At main.lua:3 the new name would mean the `b` declared at main.lua:2."],
  [
    "local $0a\nfunction t:m()\nreturn a end",
    "self",
    "At main.lua:3 the new name would mean the `self` declared at main.lua:2.",
  ],
  ["function f($0a, b) end", "b", "`b` is already declared at main.lua:1."],
  ["$0a = 1\nlocal b\nreturn a", "b", "At main.lua:3 the new name would mean the `b` declared at main.lua:2."],
  ["$0a = 1\nb = 2", "b", "`b` is already declared at main.lua:2."],
  ["$0a = 1\nreturn host", "host", "The new name would capture the `host` at main.lua:2."],
  ["local t = { $0a = 1 }\nt.b = 2", "b", "`b` is already declared at main.lua:2."],
  ["---@class A\n---@field $0a 1\n\n---@class B: A\n---@field b 1", "b", "`b` is already declared at main.lua:5."],
  ["---@class $0A\n\n---@alias B string", "B", "`B` is already declared at main.lua:3."],
  ["---@class $0A\n\n---@alias L<T> A", "T", "At main.lua:3 the new name would mean the `T` declared at main.lua:3."],
  ["---@class A\n\n---@alias L<$0T> T|A", "A", "The new name would capture the `A` at main.lua:3."],
  ["---@alias L<$0T, U> T", "U", "`U` is already declared at main.lua:1."],
  [`${maker}---@class ui.$0A\n\nmake("A")`, "B", "At main.lua:7 the name has to be of the form `ui.NAME`."],
  ["::$0a::\ndo ::b:: end", "b", "`b` is already declared at main.lua:2."],
  ["function t:m() return se$0lf end", "b", "`self` names the object of a method and cannot be renamed."],
  ["local t = { __in$0dex = 1 }", "b", "`__index` is a metamethod, which Lua looks up by this name."],
  ["local t = { $0a = 1 }", "__call", "`__call` is a metamethod, which Lua looks up by this name."],
  ["string.re$0p('a', 1)", "b", "`rep` belongs to a built-in library."],
  ["function f(t) return t.$0a end", "b", "Nothing declares `a`, so its other uses are not known."],
  ["require('$0a')", "b", "To rename a module, rename its file."],
])("refuses %j to %s", (source, name, reason) => {
  expect(renamed(source, name)).toBe(reason);
});

test.each([
  ["---@type table<Event, 1>\nlocal t = { op$0en = 1 }", "table<Event, 1>"],
  ["---@type { [K in Event]: 1 }\nlocal t = { op$0en = 1 }", "{ open: 1, shut: 1 }"],
  ["local t = { op$0en = 1 }\n---@type table<Event, integer>\nlocal u = t", "table<Event, integer>"],
])("refuses a key that a literal type demands: %j", (source, type) => {
  expect(renamed(`---@alias Event "open"|"shut"\n\n${source}`, "b")).toBe(
    `\`${type}\` demands the string \`"open"\`, whose other uses are not known.`,
  );
});

test("refuses a method that overrides a library's", () => {
  const sources = {
    "main.lua": "---@class Mine: Base\nlocal Mine = {}\nfunction Mine:r$0un() end",
    "/lib/base.lua": "---@class Base\n---@field run fun(self: Base)",
  };
  expect(renamed(sources, "go", { "workspace.library": ["/lib"] })).toBe("`run` belongs to a library (base.lua:2).");
});
