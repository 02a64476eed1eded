import { expect, test } from "vitest";
import { accepted, labels, offered } from "./testing.ts";

const library = `---@alias Mode
---| "r" # Reads.
---| "w"

---@enum Color
Color = { Red = 1, Blue = 2 }
---@class Window
---@field border? "none"|"single"
---@field width integer

---@class Options
---@field name string
---@field mode? Mode
---@field color? Color
---@field windows? Window[]
---@field on_open? fun(buffer: integer, end: boolean)

---@param options Options
---@param mode? Mode
function setup(options, mode) end
---@class Events
---@field open Window
---@field quit integer

---@generic K: keyof Events
---@param name K
---@param payload Events[K]
function emit(name, payload) end`;

const using = (main: string) => ({ "main.lua": main, "library.lua": library });

test.each([
  ["setup({ $0", "name mode color windows on_open"],
  ["setup { name = '', color = 1, $0 }", "mode windows on_open"],
  ["setup({\n  name = ''\n  $0\n  mode = 'r',\n})", "color windows on_open"],
  ["setup({ windows = { { $0 } } })", "width border"],
  ["---@return Window\nfunction f() return { $0 } end", "width border"],
  ["---@type Window[]\nlocal all = {}\ntable.insert(all, { width = 1, $0 })", "border"],
  ["---@type DeepPartial<Options>\nlocal o = { windows = { { w$0 } } }", "width"],
  ["---@type [1, Window]\nlocal pair = { 1, { $0 } }", "width border"],
  ["---@type table<Mode, 1>\nlocal t = { r = 1, $0 }", "w"],
  ["---@type { kind: 'a', left: 1 }|{ kind: 'b', right: 1 }\nlocal t = { kind = 'b', $0 }", "right"],
  ["emit('open', { $0 })", "width border"],
])("the missing keys, the required first, in %j", (source, expected) => {
  expect(labels(using(source)).join(" ")).toBe(expected);
});

test("a key brings its equals sign, unless it has one", () => {
  expect(accepted("name", using("setup({ na$0 })"))).toBe("setup({ name =  })");
  expect(accepted("name", using("setup({ na$0 = 1 })"))).toBe("setup({ name = 1 })");
});

test.each([
  "setup({}, $0",
  "setup({}, $0\nprint(1)",
  "setup({ mode = $0 })",
  "---@type Mode\nlocal m = ...\nm = $0\nlocal other",
  "---@param m Mode\nfunction f(m) if m ~= $0",
  "---@return 1, Mode\nfunction f() return 1, $0 end",
  "---@param t table<Mode, 1>\nfunction f(t) return t[$0] end",
])("the literals come first in %j", (source) => {
  expect(labels(using(source)).slice(0, 2)).toEqual(['"r"', '"w"']);
});

test("a literal has the file's quotes and its own documentation", () => {
  const [item] = offered(using("setup({ name = 'a' }, $0)"));
  expect([item?.label, item?.describe?.(() => "")]).toEqual(["'r'", "Reads."]);
});

test("between quotes, also unclosed ones, the content is replaced", () => {
  expect(labels(using("setup({ windows = { { border = '$0 } } })"))).toEqual(["none", "single"]);
  expect(labels(using("emit('$0')"))).toEqual(["open", "quit"]);
  expect(accepted("open", using("emit('o$0ld', {})"))).toBe("emit('open', {})");
});

test("a comparison leaves out what an earlier one has ruled out", () => {
  expect(labels(using("---@param m Mode\nfunction f(m) if m == 'r' then elseif m == '$0' then end end"))).toEqual([
    "w",
  ]);
});

test("enum members are written by name, and a member as a type offers only itself", () => {
  expect(labels(using("setup({ color = $0 })")).slice(0, 2)).toEqual(["Color.Red", "Color.Blue"]);
  expect(labels(using("---@type Color.Blue\nlocal c = Color$0"))).toEqual(["Color.Blue", "Color"]);
});

test("a callback has the parameter names of its type", () => {
  const source = "setup({ on_open = fu$0 })";
  expect(accepted("function(buffer, end_)", using(source))).toBe(
    source.replace("fu$0", () => "function(buffer, end_)\n\t$0\nend"),
  );
});
