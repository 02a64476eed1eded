/** Features and extensions are code, so these tests run the server in their own process. */
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test, vi } from "vitest";
import * as lsp from "vscode-languageserver-protocol/node";
import type { Extension, ExtensionHost } from "../../src/lsp/extension.ts";
import type { Feature } from "../../src/lsp/feature.ts";
import { Lifecycle } from "../../src/lsp/lifecycle.ts";
import { Channel } from "../../src/lsp/transport/channel.ts";
import { eventually, pullingCapabilities, temporaryFolder } from "../support/lsp-client.ts";

const probe = new lsp.RequestType<lsp.TextDocumentPositionParams, unknown, void>("lcats/probe");

async function start(extension: Extension, files: Record<string, string> = {}, capabilities = pullingCapabilities) {
  const root = temporaryFolder(files);
  const uri = (name: string) => pathToFileURL(join(root, name)).href;
  const [toServer, toClient] = [new PassThrough(), new PassThrough()];
  const hosts: ExtensionHost[] = [];
  const extensions = [(host: ExtensionHost) => (hosts.push(host) ? extension : undefined)];
  new Lifecycle({ version: "0", extensions }, new Channel(toServer, toClient), () => {});
  const connection = lsp.createMessageConnection(toClient, toServer);
  const shown: string[] = [];
  connection.onNotification(lsp.ShowMessageNotification.type, ({ message }) => void shown.push(message));
  connection.listen();
  onTestFinished(() => connection.dispose());
  const params = { processId: null, rootUri: uri(""), capabilities };
  const result = await connection.sendRequest(lsp.InitializeRequest.type, params);
  const open = (name: string, text: string) =>
    connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri: uri(name), languageId: "lua", version: 7, text },
    });
  const ask = (name: string, character = 0) =>
    connection.sendRequest(probe, { textDocument: { uri: uri(name) }, position: { line: 0, character } });
  return {
    root,
    uri,
    connection,
    shown,
    open,
    ask,
    host: hosts[0] as ExtensionHost,
    capabilities: result.capabilities,
  };
}

test("the capabilities of features are merged, and custom methods and commands declared", async () => {
  const feature: Feature = {
    capabilities: () => ({ workspace: { fileOperations: { didCreate: { filters: [] } } } }),
    register(router) {
      router.onPosition(probe, () => null);
      router.onCommand("lcats.echo", (_context, given) => given);
    },
  };
  const { capabilities, connection } = await start({ features: [feature] });
  expect(capabilities.workspace).toMatchObject({
    workspaceFolders: { supported: true },
    fileOperations: { didCreate: {} },
  });
  expect(capabilities.experimental.methods).toContain("lcats/probe");
  expect(capabilities.executeCommandProvider?.commands).toContain("lcats.echo");
  expect(await connection.sendRequest("workspace/executeCommand", { command: "lcats.echo", arguments: [1] })).toEqual([
    1,
  ]);
});

test("a handler gets the file and offset, and its edits name the version of an open document", async () => {
  const register: Feature["register"] = (router) =>
    router.onPosition(probe, ({ file, offset, workspaceEdit }) =>
      workspaceEdit([{ file, start: offset, end: offset + 1, text: "b" }]),
    );
  const { uri, open, ask } = await start(
    { features: [{ register }] },
    { "closed.lua": "a()" },
    { workspace: { workspaceEdit: { documentChanges: true } } },
  );
  await open("open.lua", "f('😀', a)");
  const edits = [{ range: lsp.Range.create(0, 8, 0, 9), newText: "b" }];
  expect(await ask("open.lua", 8)).toEqual({
    documentChanges: [{ textDocument: { uri: uri("open.lua"), version: 7 }, edits }],
  });
  expect(await ask("closed.lua")).toMatchObject({ documentChanges: [{ textDocument: { version: null } }] });
  expect(await ask("missing.lua")).toBeNull();
});

test("an exception in a request is logged and shown once, and the server goes on", async () => {
  const written = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  onTestFinished(() => written.mockRestore());
  const register: Feature["register"] = (router) =>
    router.onPosition(probe, ({ offset }) => {
      if (offset === 0) throw new TypeError("broken");
      return offset;
    });
  const { ask, shown } = await start({ features: [{ register }] }, { "main.lua": "f()" });
  expect([await ask("main.lua"), await ask("main.lua"), await ask("main.lua", 1)]).toEqual([null, null, 1]);
  expect(shown).toEqual(["lcats: internal-error in lcats/probe: broken"]);
  expect(written.mock.calls.filter(([text]) => String(text).includes("TypeError: broken"))).toHaveLength(1);
});

test("a request that fails gets an answer of the shape that its method demands", async () => {
  const written = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  onTestFinished(() => written.mockRestore());
  const fail = () => {
    throw new TypeError("broken");
  };
  const register: Feature["register"] = (router) => {
    router.onRequest(lsp.CompletionResolveRequest.type, fail);
    router.onRequest(lsp.DocumentDiagnosticRequest.type, fail);
  };
  const { connection } = await start({ features: [{ register }] });
  expect(await connection.sendRequest("completionItem/resolve", { label: "a" })).toEqual({ label: "a" });
  expect(await connection.sendRequest("textDocument/diagnostic", {})).toEqual({ kind: "full", items: [] });
});

test("a check sees unsaved texts, and may be narrowed or cancelled", async () => {
  const { root, host, open, connection, uri } = await start({}, { "a/x.lua": "", "b/y.lua": "print(first)" });
  await open("a/x.lua", "\nprint(second)");
  await connection.sendRequest("textDocument/diagnostic", { textDocument: { uri: uri("a/x.lua") } });
  const all = await host.check({ lowest: "warning" });
  expect(all.findings.map(({ lineText }) => lineText)).toEqual(["print(second)", "print(first)"]);
  expect(await host.check({ lowest: "warning", path: join(root, "b") })).toMatchObject({
    fileCount: 1,
    findings: [{ uri: uri("b/y.lua"), code: "undefined-global", range: lsp.Range.create(0, 6, 0, 11) }],
  });
  await expect(host.check({ lowest: "warning", token: lsp.CancellationToken.Cancelled })).rejects.toMatchObject({
    code: lsp.LSPErrorCodes.RequestCancelled,
  });
});

test("an extension's options for a project are asked for again on refresh", async () => {
  let globals: string[] = [];
  const projectOptions = () => ({ clientSettings: [{ diagnostics: { globals } }] });
  const { host } = await start({ projectOptions }, { "main.lua": "print(Host)" });
  expect((await host.check({ lowest: "warning" })).findings).toHaveLength(1);
  globals = ["Host"];
  host.refresh();
  expect((await host.check({ lowest: "warning" })).findings).toEqual([]);
});

test("the client is told to ask for inlay hints again when the settings change", async () => {
  const feature: Feature = { capabilities: () => ({ inlayHintProvider: true }), register: () => {} };
  const { open, connection } = await start(
    { features: [feature] },
    {},
    { workspace: { inlayHint: { refreshSupport: true } } },
  );
  const onRefresh = vi.fn();
  connection.onRequest(lsp.InlayHintRefreshRequest.type, onRefresh);
  await open("main.lua", "");
  await connection.sendNotification("workspace/didChangeConfiguration", {
    settings: { Lua: { hint: { enable: true } } },
  });
  await eventually(() => expect(onRefresh).toHaveBeenCalled());
});
