import { describe, expect, test } from "vitest";
import { memoryFileSystem, memoryProject } from "../../src/project/memory-project.ts";
import { checkFile } from "../../src/rules/check-file.ts";

/** Every construct that spans lines or ends with its line, and faults after characters beyond ASCII. */
const code = `-- A comment.
---@alias Mode
---| "r" # à lire
---| "w"

---@class Door
---@field size {
---  width: integer }

--[[ a long
comment ]]
---@param mode Mode
---@param door Door
local function open(mode, door)
  local label = [[
long]] .. "broken \\
line"
  print("café", missing, label, mode, door.size.height)
end
---@diagnostic disable-next-line: undefined-global
print(silenced)
open("x", { size = { width = 1 } }) -- fin
return absent --[[@as string]]
`;

const settings = `{
  // réglages
  "diagnostics.globals": ["absent",],
  /* wrong */ "runtime.version": 3,
}
`;

type Saving = (text: string) => string | Uint8Array;

const savings: [string, Saving][] = [
  ["UTF-8", (text) => text],
  ["UTF-8 with a mark", (text) => `\ufeff${text}`],
  ["UTF-16LE with CRLF", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["Latin-1", (text) => Buffer.from(text, "latin1")],
  ["GBK", (text) => Buffer.from(text.replace(/[àé]/g, "\xc4\xe3"), "latin1")],
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["CR", (text) => text.replaceAll("\n", "\r")],
  ["tabs", (text) => text.replaceAll(" ", "\t")],
  ["no last newline", (text) => text.trimEnd()],
];

function check(files: Record<string, string | Uint8Array>) {
  const project = memoryProject({}, { fileSystem: memoryFileSystem(files) });
  const diagnostics = project.workspaceFiles().flatMap((file) =>
    checkFile(project, file, "warning").map(({ start, code }) => {
      const { line, character } = file.lines.positionAt(start);
      return `${line + 1}:${character + 1} ${code}`;
    }),
  );
  return { diagnostics, problems: project.problems.map(({ line, column }) => `${line}:${column}`) };
}

const expected = {
  diagnostics: ["18:17 undefined-global", "18:49 undefined-field", "22:6 param-type-mismatch"],
  problems: ["4:34"],
};

describe("code and settings give the same result, at the same columns,", () => {
  test.each(savings)("with %s", (_name, save) => {
    expect(check({ "a.lua": save(code), ".luarc.json": save(settings) })).toEqual(expected);
  });

  test.each(["#!/usr/bin/env lua", "\ufeff#!/usr/bin/lua -W"])("with the first line %j", (line) => {
    expect(check({ "a.lua": code.replace(/.*/, line), ".luarc.json": settings })).toEqual(expected);
  });
});

test.each(["", "\ufeff", "\r\n"])("the empty files %j are sound", (text) => {
  expect(check({ "a.lua": text, ".luarc.json": text })).toEqual({ diagnostics: [], problems: [] });
});
