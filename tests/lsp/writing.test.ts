import { expect, test } from "vitest";
import * as lsp from "vscode-languageserver-protocol/node";
import { type LspClient, startServer } from "../support/lsp-client.ts";

const lamp = `local M = {}
---Dims the lamp.
---@param label "é😀" What to show.
---@param by integer
function M.dim(label, by) end
---@deprecated
function M.darken() end
return M
`;

/** Each line of `main` has wide characters before the cursor. */
async function start(main: string, textDocument: lsp.TextDocumentClientCapabilities = {}) {
  const client = await startServer({ files: { "lamp.lua": lamp }, capabilities: { textDocument } });
  client.open("main.lua", main);
  return client;
}

async function itemAt(client: LspClient, snippet: string, label: string): Promise<lsp.CompletionItem> {
  const list = (await client.request(lsp.CompletionRequest.type, client.at("main.lua", snippet))) as lsp.CompletionList;
  const item = list.items.find((each) => each.label === label);
  if (!item) throw new Error(`${label} is not among ${list.items.map((each) => each.label)}`);
  return item;
}

function accepted(client: LspClient, { textEdit, additionalTextEdits = [] }: lsp.CompletionItem): string {
  return client.edited("main.lua", [textEdit as lsp.TextEdit, ...additionalTextEdits]);
}

test("a completion replaces its word, and is documented on resolve, also after more typing", async () => {
  const client = await start('print("é😀", require("lamp").d)', {
    completion: {
      completionItem: { labelDetailsSupport: true, tagSupport: { valueSet: [1] }, documentationFormat: ["markdown"] },
    },
  });
  expect((await itemAt(client, ".d$0", "darken")).tags).toEqual([lsp.CompletionItemTag.Deprecated]);
  const item = await itemAt(client, ".d$0", "dim");
  expect(accepted(client, item)).toBe('print("é😀", require("lamp").dim)');
  expect([item.labelDetails, item.documentation]).toEqual([{ detail: "(label, by)" }, undefined]);
  client.replace("main.lua", ".d", ".di");
  const { documentation } = await client.request(lsp.CompletionResolveRequest.type, item);
  expect(documentation).toEqual({ kind: "markdown", value: expect.stringContaining("Dims the lamp.") });
});

test("a module's name brings its require, and a client without snippets gets none", async () => {
  const client = await start('print("é😀", lam)\n--[[é😀]] whi');
  expect(accepted(client, await itemAt(client, "lam$0", "lamp"))).toMatch(
    /^local lamp = require\("lamp"\)\nprint\("é😀", lamp\)/,
  );
  const keyword = await itemAt(client, "whi$0", "while");
  expect([keyword.textEdit?.newText, keyword.insertTextFormat]).toEqual(["while", undefined]);
});

test("a postfix snippet takes the place of its subject, and a minus sign opens no menu", async () => {
  const client = await start('--[[é😀]] t["é😀"]@ret\nx = 1 -', {
    completion: { completionItem: { snippetSupport: true } },
  });
  const item = await itemAt(client, "@ret$0", "return");
  expect(item.insertTextFormat).toBe(lsp.InsertTextFormat.Snippet);
  expect(accepted(client, item)).toBe('--[[é😀]] return t["é😀"]$0\nx = 1 -');
  const context = { triggerKind: lsp.CompletionTriggerKind.TriggerCharacter, triggerCharacter: "-" };
  expect(await client.request(lsp.CompletionRequest.type, { ...client.at("main.lua", "1 -$0"), context })).toBeNull();
});

test("a client that lists no kinds of completion gets only those of the first protocol", async () => {
  const main = "---@generic Item\n---@param a It\nlocal function f(a) end";
  const kindFor = async (completion: lsp.CompletionClientCapabilities) =>
    (await itemAt(await start(main, { completion }), "a It$0", "Item")).kind;
  expect(await kindFor({})).toBe(lsp.CompletionItemKind.Class);
  expect(await kindFor({ completionItemKind: { valueSet: [] } })).toBe(lsp.CompletionItemKind.TypeParameter);
});

test("a hover covers its name, in plain text for a client that prefers that", async () => {
  const client = await start('print("é😀", require("lamp").dim)', {
    hover: { contentFormat: ["plaintext", "markdown"] },
  });
  expect(await client.request(lsp.HoverRequest.type, client.at("main.lua", "d$0im"))).toEqual({
    range: client.rangeOf("main.lua", "dim"),
    contents: {
      kind: "plaintext",
      value: 'function M.dim(label: "é😀", by: integer)\n\nDims the lamp.\n\nParameters\n- `label` — What to show.',
    },
  });
});

test.each([
  [true, [18, 29]],
  [false, "by: integer"],
])("signature help with labelOffsetSupport %s names the active parameter as %j", async (labelOffsetSupport, label) => {
  const client = await start('require("lamp").dim("é😀,", ', {
    signatureHelp: { signatureInformation: { parameterInformation: { labelOffsetSupport } } },
  });
  const help = await client.request(lsp.SignatureHelpRequest.type, client.at("main.lua", '", $0'));
  const [signature] = help?.signatures ?? [];
  expect(signature?.label).toBe('dim(label: "é😀", by: integer)');
  expect(signature?.parameters?.[help?.activeParameter ?? 0]?.label).toEqual(label);
});

test("an argument too many leaves no parameter for the client to take as active", async () => {
  const client = await start('require("lamp").dim("", 1, ');
  const help = await client.request(lsp.SignatureHelpRequest.type, client.at("main.lua", "1, $0"));
  expect(help?.signatures.map(({ parameters }) => parameters)).toEqual([[]]);
});

test("documentation is a plain string for a client that lists no formats", async () => {
  const client = await start('require("lamp").dim(');
  const help = await client.request(lsp.SignatureHelpRequest.type, client.at("main.lua", "dim($0"));
  expect(help?.signatures[0]?.documentation).toBe("Dims the lamp.");
  const item = await client.request(lsp.CompletionResolveRequest.type, await itemAt(client, ".d$0", "dim(label, by)"));
  expect(item.documentation).toMatch(/^function M.dim/);
});
