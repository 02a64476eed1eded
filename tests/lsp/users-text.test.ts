import { expect, test } from "vitest";
import * as lsp from "vscode-languageserver-protocol/node";
import { startServer } from "../support/lsp-client.ts";

test("a string does not end the code block of a hover", async () => {
  const client = await startServer();
  client.open("a.lua", 'local text = "``` [a](b)"');
  const hover = await client.request(lsp.HoverRequest.type, client.at("a.lua", "text"));
  expect(hover?.contents).toMatchObject({ value: '````lua\nlocal text: string = "``` [a](b)"\n````' });
});

test("a type does not become a placeholder of a snippet", async () => {
  const client = await startServer();
  client.open("a.lua", '---\nlocal function f() return "x" --[[@as "$HOME}"]] end');
  const answer = await client.request(lsp.CompletionRequest.type, client.at("a.lua", "---$0"));
  const items = Array.isArray(answer) ? answer : (answer?.items ?? []);
  const snippets = items.filter(({ insertTextFormat }) => insertTextFormat === lsp.InsertTextFormat.Snippet);
  expect(snippets.map((item) => item.textEdit?.newText ?? item.insertText).join()).toContain('"\\$HOME\\}"');
});
