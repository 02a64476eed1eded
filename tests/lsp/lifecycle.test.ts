import { spawn } from "node:child_process";
import { expect, test } from "vitest";
import * as lsp from "vscode-languageserver-protocol/node";
import { collect } from "../cli/run.ts";
import { codesOf, eventually, LspClient, startServer } from "../support/lsp-client.ts";

const frame = (body: string) => `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
const notification = (method: string, params?: unknown) => frame(JSON.stringify({ jsonrpc: "2.0", method, params }));

/** Resolves when all that the client has sent is in the pipe, so that raw bytes do not land inside a message. */
async function startQuietServer(): Promise<LspClient> {
  const client = await startServer({ files: { "main.lua": "print(missing)" } });
  client.open("main.lua");
  await client.diagnostics("main.lua");
  return client;
}

test("exit after shutdown ends the process with status 0", async () => {
  const client = await startServer();
  await client.connection.sendRequest("shutdown");
  await expect(client.diagnostics("a.lua")).rejects.toMatchObject({ code: lsp.ErrorCodes.InvalidRequest });
  await client.connection.sendNotification("exit");
  expect(await client.exited).toBe(0);
});

test("exit without shutdown ends it with status 1", async () => {
  const client = await startServer();
  await client.connection.sendNotification("exit");
  expect(await client.exited).toBe(1);
});

test("the process ends when its input is closed", async () => {
  const client = await startQuietServer();
  client.process.stdin.end();
  expect(await client.exited).toBe(1);
});

test("the process ends when its output is closed", async () => {
  const client = await startQuietServer();
  client.process.stdout.destroy();
  client.process.stdin.write(frame(JSON.stringify({ jsonrpc: "2.0", id: "last", method: "unknown" })));
  expect(await client.exited).toBe(1);
});

test("the process ends with the editor, though its pipes stay open", async () => {
  const editor = spawn(process.execPath, ["-e", "process.stdin.resume()"]);
  const client = new LspClient();
  await client.request(lsp.InitializeRequest.type, { processId: editor.pid ?? null, rootUri: null, capabilities: {} });
  editor.stdin.end();
  expect(await client.exited).toBe(1);
});

test("the process ends with the editor that the command line names", async () => {
  const editor = spawn(process.execPath, ["-e", "process.stdin.resume()"]);
  const client = new LspClient({ args: [`--clientProcessId=${editor.pid}`] });
  await client.request(lsp.InitializeRequest.type, { processId: null, rootUri: null, capabilities: {} });
  editor.stdin.end();
  expect(await client.exited).toBe(1);
});

test("initialize comes first and only once", async () => {
  const client = new LspClient();
  await expect(client.diagnostics("a.lua")).rejects.toMatchObject({ code: lsp.ErrorCodes.ServerNotInitialized });
  await client.initialize();
  await expect(client.initialize()).rejects.toMatchObject({ code: lsp.ErrorCodes.InvalidRequest });
});

test("the old `rootUri` names the workspace", async () => {
  const client = new LspClient({ files: { "main.lua": "print(missing)" } });
  await client.connection.sendRequest("initialize", { rootUri: client.uri(".") });
  client.notify(lsp.InitializedNotification.type, {});
  await eventually(() => expect(codesOf(client.pushed("main.lua"))).toEqual(["undefined-global"]));
});

test("malformed messages are survived", async () => {
  const client = await startQuietServer();
  const textDocument = { uri: client.uri("main.lua"), version: 2 };
  client.process.stdin.write(
    [
      frame("{not json"),
      frame("null"),
      frame("[1]"),
      frame("{}"),
      'Content-Size: 2\r\n\r\n{"a":1}',
      "Content-Length: many\r\n\r\n",
      notification("$/cancelRequest"),
      notification("textDocument/didOpen"),
      notification("textDocument/didOpen", { textDocument: { uri: 1 } }),
      notification("textDocument/didChange", { textDocument, contentChanges: [{ range: {}, text: "" }] }),
      notification("textDocument/didChange", { textDocument: { ...textDocument, uri: "a:b" }, contentChanges: [] }),
      notification("workspace/didChangeWatchedFiles", { changes: [null, { uri: "%" }] }),
      notification("workspace/didChangeWorkspaceFolders", { event: { added: 3 } }),
      notification("workspace/didChangeWorkspaceFolders", { event: { added: [{ uri: "file:////a" }] } }),
      notification("textDocument/didClose", { textDocument: { uri: "no scheme:a" } }),
      notification("no/such/method", [1, 2]),
    ].join(""),
  );
  expect(codesOf(await client.diagnostics("main.lua"))).toEqual(["undefined-global"]);
});

test.each([
  ["{not json", lsp.ErrorCodes.ParseError],
  ["[1]", lsp.ErrorCodes.InvalidRequest],
  ["{}", lsp.ErrorCodes.InvalidRequest],
  ['{"id":1,"method":2}', lsp.ErrorCodes.InvalidRequest],
])("the message %s is answered with the error %d", async (body, code) => {
  const client = new LspClient();
  const output = collect(client.process.stdout);
  client.process.stdin.write(frame(body));
  await eventually(() => expect(output.text).toContain(`"id":null,"error":{"code":${code}`));
});

test("only messages in UTF-8 are read", async () => {
  const client = new LspClient();
  const output = collect(client.process.stdout);
  for (const id of ["latin1", "utf8", "UTF-8"]) {
    const request = frame(JSON.stringify({ jsonrpc: "2.0", id, method: "shutdown" }));
    client.process.stdin.write(`Content-Type: application/vscode-jsonrpc; charset=${id}\r\n${request}`);
  }
  await eventually(() => expect(output.text).toMatch(/it is in latin1.*"id":"utf8".*"id":"UTF-8"/s));
});

test("a message may arrive byte by byte", async () => {
  const client = await startQuietServer();
  const textDocument = { uri: client.uri("main.lua"), version: 2 };
  const message = notification("textDocument/didChange", { textDocument, contentChanges: [{ text: "print('é😀')" }] });
  for (const byte of Buffer.from(message))
    await new Promise((done) => client.process.stdin.write(Buffer.of(byte), done));
  expect(await client.diagnostics("main.lua")).toEqual([]);
});

test.each([
  ["no/such/method", {}, lsp.ErrorCodes.MethodNotFound],
  ["textDocument/formatting", {}, lsp.ErrorCodes.InvalidParams],
  ["textDocument/rangeFormatting", { textDocument: { uri: "file:///a.lua" }, range: 1 }, lsp.ErrorCodes.InvalidParams],
  ["workspace/executeCommand", { command: "nothing" }, lsp.ErrorCodes.InvalidParams],
])("%s with %j is refused", async (method, params, code) => {
  const client = await startServer();
  await expect(client.connection.sendRequest(method, params)).rejects.toMatchObject({ code });
});

test("a request that is cancelled before its turn is not worked on", async () => {
  const client = await startQuietServer();
  const output = collect(client.process.stdout);
  const request = { jsonrpc: "2.0", id: "a", method: "textDocument/diagnostic", params: client.document("main.lua") };
  client.process.stdin.write(frame(JSON.stringify(request)) + notification("$/cancelRequest", { id: "a" }));
  await eventually(() =>
    expect(output.text).toContain(`"id":"a","error":{"code":${lsp.LSPErrorCodes.RequestCancelled}`),
  );
});
