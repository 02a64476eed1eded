import { expect, test } from "vitest";
import { withSettingItem } from "./settings-edit.ts";

function added(text: string, inForce: string[] = []): unknown {
  return withSettingItem(".luarc.json", text, { key: "diagnostics.globals", item: "love" }, inForce);
}

test("a new file starts with what weaker sources give", () => {
  expect(added("", ["vim"])).toBe('{\n  "diagnostics.globals": ["vim", "love"]\n}\n');
  expect(added("// later")).toBe('// later\n{\n  "diagnostics.globals": ["love"]\n}\n');
});

test("a list that is there grows, in any spelling, and comments stay where they are", () => {
  expect(added('{ "Lua.diagnostics.globals": [] }')).toBe('{ "Lua.diagnostics.globals": ["love"] }');
  expect(added('{ "diagnostics": { "globals": [\n\t"vim" // editor\n] } }')).toBe(
    '{ "diagnostics": { "globals": [\n\t"vim", // editor\n\t"love"\n] } }',
  );
  expect(added('{ "diagnostics.globals": ["love"] }')).toBe('{ "diagnostics.globals": ["love"] }');
});

test("a new key is spelt like the others", () => {
  expect(added('{\r\n  "Lua.hint.enable": true,\r\n}')).toBe(
    '{\r\n  "Lua.hint.enable": true,\r\n  "Lua.diagnostics.globals": ["love"],\r\n}',
  );
  expect(added('{ "Lua": { "hint": { "enable": true } } }')).toBe(
    '{ "Lua": { "hint": { "enable": true }, "diagnostics": { "globals": ["love"] } } }',
  );
  expect(added('{ "hint.enable": true, "diagnostics": { "enable": true } }')).toBe(
    '{ "hint.enable": true, "diagnostics": { "enable": true, "globals": ["love"] } }',
  );
});

test("a value that is no list is replaced by the list that it stands for", () => {
  expect(added('{ "diagnostics.globals": { "vim": true } }', ["vim"])).toBe(
    '{ "diagnostics.globals": ["vim", "love"] }',
  );
});

test("a broken file is refused, with the place of its fault", () => {
  expect(added('{\n  "a": }')).toMatchObject({ path: ".luarc.json", line: 2, severity: "error" });
});

test("of two equal keys the last grows, which is the one in force", () => {
  expect(added('{ "diagnostics.globals": ["a"], "diagnostics.globals": ["b"] }')).toBe(
    '{ "diagnostics.globals": ["a"], "diagnostics.globals": ["b", "love"] }',
  );
});
