import { expect, test } from "vitest";
import * as lsp from "vscode-languageserver-protocol/node";
import { type LspClient, startServer } from "../support/lsp-client.ts";

const options = { tabSize: 2, insertSpaces: true };

function format(client: LspClient, text: string): Promise<lsp.TextEdit[] | null> {
  client.open("main.lua", text);
  return client.request(lsp.DocumentFormattingRequest.type, { ...client.document("main.lua"), options });
}

test("a file is formatted with the request's options, by edits that touch only what changes", async () => {
  const client = await startServer();
  const edits = await format(client, 'do\nprint("😀é",1)\nend\n');
  expect(client.edited("main.lua", edits)).toBe('do\n  print("😀é", 1)\nend\n');
  expect(edits?.map(({ newText }) => newText)).toEqual(["  ", " "]);
});

test("the project's stylua.toml decides", async () => {
  const client = await startServer({ files: { "stylua.toml": 'quote_style = "ForceSingle"' } });
  const edits = await format(client, 'do print("a") end');
  expect(client.edited("main.lua", edits)).toBe("do\n\tprint('a')\nend\n");
});

test("format.defaultConfig gives what .editorconfig leaves open", async () => {
  const settings = { "format.defaultConfig": { indent_style: "tab", quote_style: "single" } };
  const client = await startServer({
    files: { ".luarc.json": JSON.stringify(settings), ".editorconfig": "[*]\nindent_style = space\nindent_size = 1" },
  });
  expect(client.edited("main.lua", await format(client, 'do f("é😀") end'))).toBe("do\n f('é😀')\nend\n");
});

test("a range leaves the rest alone", async () => {
  const client = await startServer();
  client.open("main.lua", "A='😀é'\nB=1\nC=2\n");
  const params = { ...client.document("main.lua"), options, range: client.rangeOf("main.lua", "B=1") };
  const edits = await client.request(lsp.DocumentRangeFormattingRequest.type, params);
  expect(client.edited("main.lua", edits)).toBe("A='😀é'\nB = 1\nC=2\n");
});

test("a syntax error in the code prevents formatting, one in an annotation does not", async () => {
  const client = await startServer();
  expect(await format(client, "local a=(")).toBeNull();
  expect(await format(client, "---@param\nlocal a=1\n")).toHaveLength(1);
});

test("format.enable switches it off", async () => {
  const client = await startServer({ files: { ".luarc.json": '{ "format.enable": false }' } });
  expect(await format(client, "local a=1")).toBeNull();
});

test("a broken stylua.toml is named", async () => {
  const client = await startServer({ files: { "stylua.toml": "indent_width = =" } });
  await expect(format(client, "local a=1")).rejects.toThrow(/stylua\.toml:1:/);
});

test("code that is too deep for StyLua is refused, and formatting goes on", async () => {
  const client = await startServer();
  const sum = (terms: number) => `\nA = 1${"+1".repeat(terms)}`;
  const blocks = (levels: number) => `\n${"if A then ".repeat(levels)}${"end ".repeat(levels)}`;
  for (const text of [sum(2000), blocks(190)])
    await expect(format(client, text)).rejects.toThrow(/main\.lua:2: the code is nested too deeply/);
  for (const text of [sum(380), blocks(45)]) expect(await format(client, text)).not.toEqual([]);
});
