import { describe, expect, test } from "vitest";
import { MemoryFileSystem } from "../../project/memory-file-system.ts";
import { RewrittenText } from "../../project/rewritten-text.ts";
import { type FormatRequest, formatLua } from "./stylua.ts";

const code = "if a then f 'x' end\n";

function format(text: string, files: Record<string, string> = {}, request: Partial<FormatRequest> = {}): string {
  const fileSystem = new MemoryFileSystem();
  for (const [path, content] of Object.entries(files)) fileSystem.write(path, content);
  const result = formatLua(fileSystem, {
    path: "/project/lua/main.lua",
    text,
    dialect: { version: "Lua 5.4" },
    indentation: { useSpaces: true, width: 3 },
    ...request,
  });
  return "refusal" in result ? result.refusal : new RewrittenText(text, result.changes).text;
}

test("without settings the editor's indentation and the file's line endings hold", () => {
  expect(format(code)).toBe('if a then\n   f("x")\nend\n');
  expect(format("do f() end\r\n")).toBe("do\r\n   f()\r\nend\r\n");
});

test("a range is counted in characters, not bytes", () => {
  const text = "a='ééééé😀'\nb=1\nc=2\n";
  const start = text.indexOf("b=1");
  expect(format(text, {}, { span: { start, end: start + 3 } })).toBe("a='ééééé😀'\nb = 1\nc=2\n");
});

test.each(["\ufeff", "# no shebang\n", "\ufeff#!/bin/lua\n"])("the start %j, which Lua skips, is kept", (head) => {
  expect(format(`${head}a=1\n`)).toBe(`${head}a = 1\n`);
  const span = { start: head.length + 4, end: head.length + 7 };
  expect(format(`${head}a=1\nb=2\n`, {}, { span })).toBe(`${head}a=1\nb = 2\n`);
});

test("in a file whose lines end in CR, a comment ends with its line", () => {
  expect(format("do -- why\rf() end\r")).toBe("do -- why\r   f()\rend\r");
});

test("the Lua version decides what the code means", () => {
  expect(format("local a=1ULL ::top::", {}, { dialect: { version: "LuaJIT" } })).toBe("local a = 1ULL\n::top::\n");
  expect(format("local a<const> =1>>2")).toBe("local a <const> = 1 >> 2\n");
});

test("code that StyLua cannot read is refused with the reason", () => {
  expect(format("global a", {}, { dialect: { version: "Lua 5.5" } })).toMatch(/main\.lua: StyLua cannot format/);
});

describe("stylua.toml", () => {
  test("the nearest one wins over the editor and over .editorconfig", () => {
    const files = {
      "/project/stylua.toml": "indent_width = 8",
      "/project/lua/.stylua.toml": 'quote_style = "ForceSingle"\ncall_parentheses = "None"',
      "/project/lua/.editorconfig": "[*]\nindent_style = space",
    };
    expect(format(code, files)).toBe("if a then\n\tf 'x'\nend\n");
  });

  test("sorts requires", () => {
    const files = { "/project/stylua.toml": "[sort_requires]\nenabled = true" };
    expect(format('local b=require("b")\nlocal a=require("a")\n', files)).toBe(
      'local a = require("a")\nlocal b = require("b")\n',
    );
  });

  test.each([
    ["\nindent_width = ", /^\/project\/stylua\.toml:2:\d+: /],
    ['indent_type = "Wide"', /stylua\.toml: `indent_type` must be one of Tabs, Spaces\./],
    ["column_width = 0", /`column_width` must be a whole number/],
    ["colour = 1", /`colour` is no option of StyLua/],
  ])("%j is refused with its cause", (toml, message) => {
    expect(format(code, { "/project/stylua.toml": toml })).toMatch(message);
  });
});

describe(".editorconfig", () => {
  test("nearer files and later sections win, up to the root file", () => {
    const files = {
      "/.editorconfig": "[*]\ncall_parentheses = None",
      "/project/.editorconfig": "root = true\n[*]\nindent_size = 8\nquote_type = single\n[*.md]\nquote_type = double",
      "/project/lua/.editorconfig": "[*]\nindent_size = 6\n; comment\n[*.{c,lua}]\nindent_size = 1",
    };
    expect(format(code, files)).toBe("if a then\n f('x')\nend\n");
  });

  test.each([
    ["**.lua", true],
    ["lua/*.lua", true],
    ["/lua/**/ma?n.[kl]ua", true],
    ["/*.lua", false],
    ["{a,b}.lua", false],
    ["{unclosed", false],
  ])("the section [%s] applies: %s", (section, applies) => {
    const formatted = format(code, { "/project/.editorconfig": `[${section}]\nindent_style = tab` });
    expect(formatted.includes("\t")).toBe(applies);
  });

  test("values meant for other tools are left out", () => {
    expect(format(code, { "/project/.editorconfig": "[*]\ncall_parentheses = keep" })).toBe(format(code));
  });
});
