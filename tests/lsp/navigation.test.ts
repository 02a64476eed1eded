import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as lsp from "vscode-languageserver-protocol/node";
import { type LspClient, type ServerSetup, startServer } from "../support/lsp-client.ts";

/** The names in the code have wide characters before them on their lines. */
const files = {
  "shape.lua": `---@class Shape
---@field draw fun(self: Shape)

---@class Circle: Shape
local Circle = {}
--[[é😀]] function Circle:draw() end
--[[é😀]] function Circle.grow() Circle:draw() end
return Circle
`,
  "main.lua": `--[[é😀]] local circle = require("shape")
print("é😀", circle:draw())
---@type Shape
local any = circle
print("é😀", any.draw)
`,
};

async function start(textDocument: lsp.TextDocumentClientCapabilities = {}, setup: ServerSetup = {}) {
  const client = await startServer({
    files,
    capabilities: { textDocument, workspace: { configuration: true } },
    ...setup,
  });
  client.open("main.lua");
  return client;
}

/** `shape.lua:6 draw` */
function shown(client: LspClient, locations: unknown): string[] {
  return (locations as lsp.Location[]).map(
    ({ uri, range }) => `${uri.split("/").at(-1)}:${range.start.line + 1} ${client.text(uri, range)}`,
  );
}

test("definition, declaration, type definition and implementations lead to names", async () => {
  const client = await start();
  const method = client.at("main.lua", "circle:$0draw");
  const field = client.at("main.lua", "any.$0draw");
  expect(shown(client, await client.request(lsp.DefinitionRequest.type, method))).toEqual(["shape.lua:6 draw"]);
  expect(shown(client, await client.request(lsp.DeclarationRequest.type, field))).toEqual(["shape.lua:2 draw"]);
  expect(shown(client, await client.request(lsp.ImplementationRequest.type, field))).toEqual(["shape.lua:6 draw"]);
  const value = client.at("main.lua", "circle:draw");
  expect(shown(client, await client.request(lsp.TypeDefinitionRequest.type, value))).toEqual(["shape.lua:4 Circle"]);
  expect(await client.request(lsp.DefinitionRequest.type, client.at("main.lua", "local any"))).toBeNull();
});

test("a built-in leads to a file on disk, as a link where the client takes links", async () => {
  const client = await start({ definition: { linkSupport: true } });
  const [link] = (await client.request(
    lsp.DefinitionRequest.type,
    client.at("main.lua", "require"),
  )) as lsp.LocationLink[];
  expect(link?.originSelectionRange).toEqual(client.rangeOf("main.lua", "require"));
  const lines = readFileSync(client.path(link?.targetUri ?? ""), "utf8").split("\n");
  expect(lines[link?.targetSelectionRange.start.line ?? 0]).toMatch(/^function require\(/);
});

test("references cross files, and highlights tell reads from writes", async () => {
  const client = await start();
  const at = client.at("main.lua", "circle:$0draw");
  const found = await client.request(lsp.ReferencesRequest.type, { ...at, context: { includeDeclaration: false } });
  expect(shown(client, found)).toEqual(["main.lua:2 draw", "shape.lua:7 draw"]);
  const highlights = await client.request(lsp.DocumentHighlightRequest.type, client.at("main.lua", "circle:draw"));
  const { Read, Write } = lsp.DocumentHighlightKind;
  expect(highlights?.map(({ kind }) => kind)).toEqual([Write, Read, Read]);
  expect(highlights?.[0]?.range).toEqual(client.rangeOf("main.lua", "circle"));
});

test("rename edits every file, and refuses with a reason", async () => {
  const client = await start({ rename: { prepareSupport: true } });
  const at = client.at("main.lua", "circle:$0draw");
  expect(client.capabilities.renameProvider).toEqual({ prepareProvider: true });
  const prepared = await client.request(lsp.PrepareRenameRequest.type, at);
  expect(prepared).toEqual({ range: client.rangeOf("main.lua", "circle:$0draw"), placeholder: "draw" });
  const edit = await client.request(lsp.RenameRequest.type, { ...at, newName: "paint" });
  for (const [name, text] of Object.entries(files))
    expect(client.edited(name, edit?.changes?.[client.uri(name)])).toBe(text.replaceAll("draw", "paint"));
  await expect(client.request(lsp.RenameRequest.type, { ...at, newName: "grow" })).rejects.toThrow(
    "`grow` is already declared at shape.lua:7.",
  );
  await expect(client.request(lsp.PrepareRenameRequest.type, client.at("main.lua", "print"))).rejects.toThrow(
    "`print` belongs to a built-in library.",
  );
});

test("a rename where there is no name is refused, which `null` would not tell", async () => {
  const client = await start();
  client.open("empty.lua", "return");
  const at = client.at("empty.lua", "return");
  expect(await client.request(lsp.PrepareRenameRequest.type, at)).toBeNull();
  await expect(client.request(lsp.RenameRequest.type, { ...at, newName: "a" })).rejects.toThrow("nothing to rename");
});

test("renaming a file updates its requires", async () => {
  const client = await start();
  const moves = [{ oldUri: client.uri("shape.lua"), newUri: client.uri("geo/circle.lua") }];
  const edit = await client.request(lsp.WillRenameFilesRequest.type, { files: moves });
  const range = client.rangeOf("main.lua", "shape");
  expect(edit).toEqual({ changes: { [client.uri("main.lua")]: [{ range, newText: "geo.circle" }] } });
});

test("document symbols nest only for a client that can show that", async () => {
  const nesting = await start({ documentSymbol: { hierarchicalDocumentSymbolSupport: true } });
  expect(await nesting.request(lsp.DocumentSymbolRequest.type, nesting.document("shape.lua"))).toMatchObject([
    { name: "Shape", selectionRange: nesting.rangeOf("shape.lua", "Shape"), children: [{ name: "draw" }] },
    { name: "Circle", kind: lsp.SymbolKind.Class },
    { name: "Circle", kind: lsp.SymbolKind.Variable },
    { name: "Circle:draw", kind: lsp.SymbolKind.Method },
    { name: "Circle.grow", kind: lsp.SymbolKind.Function },
  ]);
  const flat = await start();
  const list = await flat.request(lsp.DocumentSymbolRequest.type, flat.document("shape.lua"));
  expect(list?.[1]).toMatchObject({ name: "draw", containerName: "Shape", location: { uri: flat.uri("shape.lua") } });
});

test("workspace symbols come from files that are not open", async () => {
  const client = await start();
  const found = await client.request(lsp.WorkspaceSymbolRequest.type, { query: "cgrow" });
  const locations = found?.map(({ location }) => location);
  expect(shown(client, locations)).toEqual(["shape.lua:7 grow"]);
});

test("the call hierarchy can be walked in both directions", async () => {
  const client = await start();
  const [draw] =
    (await client.request(lsp.CallHierarchyPrepareRequest.type, client.at("main.lua", "circle:$0draw"))) ?? [];
  const callers = (draw && (await client.request(lsp.CallHierarchyIncomingCallsRequest.type, { item: draw }))) ?? [];
  expect(callers).toMatchObject([
    { from: { name: "main.lua" }, fromRanges: [client.rangeOf("main.lua", "circle:$0draw")] },
    { from: { name: "Circle.grow" }, fromRanges: [client.rangeOf("shape.lua", ") Circle:$0draw")] },
  ]);
  const callees = await Promise.all(
    callers.map(({ from }) => client.request(lsp.CallHierarchyOutgoingCallsRequest.type, { item: from })),
  );
  const names = callees.map((calls) => calls?.map(({ to }) => to.name));
  expect(names).toEqual([["require", "print", "Circle:draw"], ["Circle:draw"]]);
});

test("the type hierarchy can be walked in both directions", async () => {
  const client = await start();
  const [circle] =
    (await client.request(lsp.TypeHierarchyPrepareRequest.type, client.at("main.lua", "circle:draw"))) ?? [];
  const [shape] = (circle && (await client.request(lsp.TypeHierarchySupertypesRequest.type, { item: circle }))) ?? [];
  expect(shape?.selectionRange).toEqual(client.rangeOf("shape.lua", "Shape"));
  expect(shape && (await client.request(lsp.TypeHierarchySubtypesRequest.type, { item: shape }))).toEqual([circle]);
});

test("a require is a link", async () => {
  const client = await start();
  expect(await client.request(lsp.DocumentLinkRequest.type, client.document("main.lua"))).toEqual([
    { range: client.rangeOf("main.lua", "shape"), target: client.uri("shape.lua") },
  ]);
});

test("lenses count references where the setting asks for them", async () => {
  const plain = await start();
  expect(await plain.request(lsp.CodeLensRequest.type, plain.document("shape.lua"))).toEqual([]);
  const client = await start({}, { files: { ...files, ".luarc.json": '{ "codeLens.enable": true }' } });
  const lenses = (await client.request(lsp.CodeLensRequest.type, client.document("shape.lua"))) ?? [];
  const resolved = await Promise.all(lenses.map((lens) => client.request(lsp.CodeLensResolveRequest.type, lens)));
  expect(resolved.map(({ command }) => command?.title)).toEqual(["2 references", "0 references"]);
});
