import { expect, test } from "vitest";
import * as lsp from "vscode-languageserver-protocol/node";
import { codesOf, eventually, type LspClient, type ServerSetup, startServer } from "../support/lsp-client.ts";

const wide = 'local _ = "größe 😀"; ';

async function serverWith(text: string, setup: ServerSetup = {}): Promise<LspClient> {
  const client = await startServer({ ...setup, files: { ...setup.files, "main.lua": text } });
  client.open("main.lua");
  return client;
}

async function actionsAt(client: LspClient, snippet: string, only?: string[]): Promise<lsp.CodeAction[]> {
  const context = { diagnostics: await client.diagnostics("main.lua"), only };
  const params = { ...client.document("main.lua"), range: client.rangeOf("main.lua", snippet), context };
  return (await client.request(lsp.CodeActionRequest.type, params)) as lsp.CodeAction[];
}

async function runCommand(client: LspClient, snippet: string, title: string): Promise<unknown> {
  const action = (await actionsAt(client, snippet)).find((each) => each.title.includes(title));
  return client.request(lsp.ExecuteCommandRequest.type, action?.command ?? { command: "" });
}

test("folds are given by line, the longest first where the client limits them", async () => {
  const text = `-- ä\n-- ö\n${wide}if true then\n  print(1)\n  print(2)\nend\n`;
  const [comment, code] = [
    { startLine: 0, endLine: 1, kind: "comment" },
    { startLine: 2, endLine: 4 },
  ];
  const client = await serverWith(text);
  expect(await client.request(lsp.FoldingRangeRequest.type, client.document("main.lua"))).toEqual([comment, code]);
  const limited = await serverWith(text, { capabilities: { textDocument: { foldingRange: { rangeLimit: 1 } } } });
  expect(await limited.request(lsp.FoldingRangeRequest.type, limited.document("main.lua"))).toEqual([code]);
});

test("selection ranges nest outwards", async () => {
  const client = await serverWith(`${wide}print(math.pi)`);
  const { position, ...document } = client.at("main.lua", "p$0i)");
  const [selection] =
    (await client.request(lsp.SelectionRangeRequest.type, { ...document, positions: [position] })) ?? [];
  expect([selection, selection?.parent].map((step) => client.text("main.lua", step?.range))).toEqual(["pi", "math.pi"]);
});

test("semantic tokens count UTF-16 units, and a long string comes line by line", async () => {
  const client = await serverWith(`${wide}print[[a\nbc]]`, { settings: { semantic: { keyword: true } } });
  const types = client.capabilities.semanticTokensProvider?.legend.tokenTypes ?? [];
  const document = client.document("main.lua");
  const range = client.rangeOf("main.lua", "print[[a\nbc]]");
  const part = await client.request(lsp.SemanticTokensRangeRequest.type, { ...document, range });
  expect(part?.data).toEqual([
    ...[0, wide.length, 5, types.indexOf("function"), expect.any(Number)],
    ...[0, 5, 3, types.indexOf("string"), 0],
    ...[1, 0, 4, types.indexOf("string"), 0],
  ]);
  const whole = await client.request(lsp.SemanticTokensRequest.type, document);
  expect(whole?.data.slice(0, 5)).toEqual([0, 0, 5, types.indexOf("keyword"), 0]);
});

test("an inlay hint stands before its argument", async () => {
  const client = await serverWith(`local function wait(seconds) end\n${wide}wait(42)`, {
    settings: { hint: { enable: true } },
  });
  const params = { ...client.document("main.lua"), range: lsp.Range.create(0, 0, 2, 0) };
  expect(await client.request(lsp.InlayHintRequest.type, params)).toEqual([
    { position: client.at("main.lua", "42").position, label: "seconds:", kind: 2, paddingRight: true },
  ]);
});

test("a quick fix names its diagnostic, and its edit mends it", async () => {
  const client = await serverWith(`local count = 1\n${wide}print(coutn)`);
  const [fix] = await actionsAt(client, "coutn");
  expect(fix).toMatchObject({ kind: "quickfix", diagnostics: [{ code: "undefined-global" }] });
  expect(client.edited("main.lua", fix?.edit?.changes?.[client.uri("main.lua")])).toBe(
    `local count = 1\n${wide}print(count)`,
  );
});

test("a client that takes only commands is asked to apply the edit of a fix", async () => {
  let result: lsp.ApplyWorkspaceEditResult = { applied: true };
  const client = await serverWith("local count = 1\nprint(coutn)", {
    capabilities: { workspace: { applyEdit: true } },
    answers: { [lsp.ApplyWorkspaceEditRequest.method]: () => result },
  });
  const params = { ...client.document("main.lua"), range: client.rangeOf("main.lua", "coutn") };
  const offered = (await client.request(lsp.CodeActionRequest.type, { ...params, context: { diagnostics: [] } })) ?? [];
  expect(offered.filter(lsp.Command.is)).toEqual(offered);
  const fix = offered[0] as lsp.Command;
  await client.request(lsp.ExecuteCommandRequest.type, fix);
  const [asked] = client.received(lsp.ApplyWorkspaceEditRequest.type);
  expect(client.edited("main.lua", asked?.edit.changes?.[client.uri("main.lua")])).toBe(
    "local count = 1\nprint(count)",
  );
  result = { applied: false, failureReason: "read-only" };
  await expect(client.request(lsp.ExecuteCommandRequest.type, fix)).rejects.toThrow("read-only");
  await expect(client.request(lsp.ExecuteCommandRequest.type, { command: fix.command })).rejects.toThrow(
    "expected a workspace edit",
  );
});

test("only the kinds of action that are asked for are given", async () => {
  const client = await serverWith("function F(unused) end\nF(1) F(2)\nfunction G(a) print(a) end");
  const titlesOf = async (only: string) => (await actionsAt(client, "unused", [only])).map(({ title }) => title);
  expect(await titlesOf("refactor")).toEqual(["Annotate the function"]);
  expect(await titlesOf("source")).toEqual([]);
});

test("disabling a code for the project changes its settings file, which takes effect", async () => {
  const files = { ".luarc.jsonc": '{\n  // ours\n  "Lua.diagnostics.disable": ["deprecated"]\n}\n' };
  const client = await serverWith("love.run()", { files });
  await runCommand(client, "love", "in the project");
  expect(client.text(".luarc.jsonc")).toBe(files[".luarc.jsonc"].replace('"deprecated"', '$&, "undefined-global"'));
  await eventually(async () => expect(codesOf(await client.diagnostics("main.lua"))).toEqual([]));
});

test("declaring a global creates the settings file, and keeps the globals of the client", async () => {
  const client = await serverWith("love.run(host)", { settings: { diagnostics: { globals: ["host"] } } });
  await runCommand(client, "love", "as a global");
  expect(JSON.parse(client.text(".luarc.json"))).toEqual({ "diagnostics.globals": ["host", "love"] });
  await eventually(async () => expect(codesOf(await client.diagnostics("main.lua"))).toEqual([]));
});

test("a settings file that cannot be read is left as it is", async () => {
  const client = await serverWith("love.run()", { files: { ".luarc.json": "{ broken" } });
  await expect(runCommand(client, "love", "as a global")).rejects.toThrow(
    /\.luarc\.json:1:3: The settings cannot be read/,
  );
  expect(client.text(".luarc.json")).toBe("{ broken");
});
