import { describe, expect, test } from "vitest";
import { fixture, type Sources } from "../fixture.ts";
import { expandType } from "./expand-type.ts";
import { hover } from "./hover.ts";
import { qualifiedName } from "./qualified-name.ts";

/** Without the fences of its code blocks. A link leads to `FILE#LINE`. */
function shown(sources: Sources, settings = {}): string | undefined {
  const { cx, file, cursor } = fixture(sources, settings);
  const found = hover(cx, file, cursor, ({ path, lines }, at) => `${path.split("/").at(-1)}#${lines.lineOf(at) + 1}`);
  return found?.markdown.replace(/```\w+\n|\n```/g, "");
}

describe("a value", () => {
  test.each([
    ["local $0n = 1", "local n: integer = 1"],
    ["---@param s string?\nfunction f(s) if s then print($0s", "(parameter) s: string"],
    ["---The limit.\nLIMIT = 'a'\nprint(LI$0MIT)", "(global) LIMIT: string = 'a'\n\nThe limit."],
    ["---@param ... integer Sizes.\nfunction f(...) return $0... end", "(parameter) ...: integer\n\nSizes."],
    ["table.sort({ 'a' }, fun$0ction(a, b) end)", "function (a: string, b: string)"],
  ])("in %j has its type at that place", (source, expected) => {
    expect(shown(source)).toBe(expected);
  });

  test("of a class shows the fields that may be seen, up to hover.previewFields", () => {
    const source =
      "---A door.\n---@class Door\n---@field private key 1\n---@field a 1\n---@field b? 2\n\n---@type Door\nlocal $0d";
    expect(shown(source)).toBe("local d: Door {\n  a: 1,\n  b?: 2,\n}\n\nA door.");
    expect(shown(source, { "hover.previewFields": 1 })).toBe("local d: Door {\n  a: 1,\n  ...(+1),\n}\n\nA door.");
  });

  test("keeps the name of its alias where hover.expandAlias is off, unless it is narrowed", () => {
    const head = "---@alias Mode 'r'|'w'\n\n---@param m? Mode\nfunction f(m) ";
    const off = { "hover.expandAlias": false };
    expect(shown(`${head}return $0m end`)).toBe('(parameter) m: "r"|"w"|nil');
    expect(shown(`${head}return $0m end`, off)).toBe("(parameter) m: Mode?");
    expect(shown(`${head}return m == 'r' and $0m end`, off)).toBe('(parameter) m: "r"');
  });

  test("of a long type is broken into lines", () => {
    const fields = ["alpha", "bravo", "charlie", "delta"].map((name) => `${name}_field: string[]`);
    expect(shown(`---@type { ${fields.join(", ")} }\nlocal $0t`)).toBe(`local t: {\n  ${fields.join(",\n  ")}\n}`);
  });
});

describe("a function", () => {
  test("has the documentation of its parameters, their values and its results", () => {
    const source = `---Opens it.
      ---@param mode
      ---| "r" # Reads.
      ---| "w" # Writes.
      ---@return boolean ok Whether it worked.
      function op$0en(mode) end`;
    expect(shown(source)).toBe(
      'function open(mode: "r"|"w"): boolean\n\nOpens it.\n\n' +
        '**Parameters**\n- `mode`\n  - `"r"` — Reads.\n  - `"w"` — Writes.\n\n**Returns**\n- `ok` — Whether it worked.',
    );
  });

  test("lists its overloads, the one that is called first", () => {
    const source = "---@param a integer\n---@overload fun(a: string): string\nfunction f(a) end\n$0f('a')";
    expect(shown(source)).toBe("function f(a: string): string\nfunction f(a: integer)");
  });

  test("says that it is deprecated, and links to what it names", () => {
    const sources = {
      "main.lua": "---@deprecated Too slow.\n---@see fast Instead.\nfunction $0slow() end",
      "b.lua": "\nfunction fast() end",
    };
    expect(shown(sources)).toBe(
      "function slow()\n\n**Deprecated.** Too slow.\n\n**See**\n- [`fast`](b.lua#2) — Instead.",
    );
  });

  test("explains a literal that is passed to it", () => {
    expect(shown("---@param m\n---| 'r' # Reads.\n---| 'w'\nfunction f(m) end\nf('$0r')")).toBe("'r'\n\nReads.");
  });
});

test.each([
  ["print(0x1$0F)", "31", "hover.viewNumber"],
  ["print('a\\x4$01')", "aA", "hover.viewString"],
  ["local $0a = true", "local a: boolean = true", "hover.enable"],
])("%j shows %j unless %s is off", (source, expected, setting) => {
  expect(shown(source)).toBe(expected);
  expect(shown(source, { [setting]: false })).toBeUndefined();
});

test("a module shows its file and what it says of itself", () => {
  const sources = { "main.lua": "require('a$0pp')", "app.lua": "---The app.\nlocal M = { size = 1 }\nreturn M" };
  expect(shown(sources)).toBe("(module) app: { size: integer }\n\n[`app.lua`](app.lua#1)\n\nThe app.");
});

test("a tag and a diagnostic code are explained, and prose is not", () => {
  expect(shown("---@ty$0pe 1\nlocal a")).toBe("---@type type\n\nGives the type of a variable or field.");
  expect(shown("---@diagnostic disable: unused-lo$0cal")).toMatch(/local/);
  expect(shown("---@type 1 a num$0ber\nlocal a")).toBeUndefined();
});

test("the expansion of a type reaches any depth, and a recursive alias keeps its name", () => {
  const { cx, file, cursor } = fixture(
    "---@alias Id integer\n---@alias Tree { id: Id[], next?: Tree }\n\n---@type Tr$0ee",
  );
  expect(expandType(cx, file, cursor)).toBe("{ id: integer[], next?: Tree }");
});

test("the qualified name looks through a local", () => {
  const { cx, file, cursor } = fixture("local s = string\ns.re$0p('a', 1)");
  expect(qualifiedName(cx, file, cursor)).toBe("string.rep");
});
