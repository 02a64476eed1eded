import { expect, test } from "vitest";
import * as lsp from "vscode-languageserver-protocol/node";
import { codesOf, eventually, type LspClient, startServer } from "../support/lsp-client.ts";

const declaring = (...globals: string[]) => ({ diagnostics: { globals } });
const never = () => new Promise(() => {});

async function undefinedIn(client: LspClient, name = "main.lua"): Promise<string[]> {
  return (await client.diagnostics(name)).map(({ range }) => client.text(name, range));
}

test("the client's settings apply, and are asked for again when they change", async () => {
  const client = await startServer({ settings: declaring("A") });
  client.open("main.lua", "print(A, B)");
  await eventually(async () => expect(await undefinedIn(client)).toEqual(["B"]));
  client.settings = declaring("B");
  client.notify(lsp.DidChangeConfigurationNotification.type, { settings: null });
  await eventually(() => expect(client.received(lsp.DiagnosticRefreshRequest.type)).not.toEqual([]));
  await eventually(async () => expect(await undefinedIn(client)).toEqual(["A"]));
});

test("a folder's settings beat the unscoped ones, and .luarc.json beats both", async () => {
  const answer = ({ items }: lsp.ConfigurationParams) =>
    items.map(({ scopeUri, section }) => {
      if (section !== "Lua" || scopeUri?.endsWith("/plain")) return null;
      return declaring(scopeUri ? "Scoped" : "Unscoped");
    });
  const client = await startServer({
    files: { "plain/x.lua": "", "scoped/x.lua": "", "file/.luarc.json": JSON.stringify(declaring("File")) },
    folders: ["plain", "scoped", "file"],
    answers: { "workspace/configuration": answer },
  });
  for (const folder of ["plain", "scoped", "file"]) client.open(`${folder}/x.lua`, "print(Unscoped, Scoped, File)");
  await eventually(async () => expect(await undefinedIn(client, "plain/x.lua")).toEqual(["Scoped", "File"]));
  expect(await undefinedIn(client, "scoped/x.lua")).toEqual(["Unscoped", "File"]);
  expect(await undefinedIn(client, "file/x.lua")).toEqual(["Unscoped", "Scoped"]);
});

test("settings in initializationOptions need no answer from the client", async () => {
  const client = await startServer({
    initializationOptions: { settings: { Lua: declaring("A") } },
    answers: { "workspace/configuration": never },
  });
  client.open("main.lua", "print(A, B)");
  expect(await undefinedIn(client)).toEqual(["B"]);
});

test("a client that answers late holds nothing up, and its settings apply then", async () => {
  let answer = (_sections: unknown[]) => {};
  const pending = new Promise((resolve) => {
    answer = resolve;
  });
  const client = await startServer({ answers: { "workspace/configuration": () => pending } });
  client.open("main.lua", "print(A)");
  const first = client.diagnostics("main.lua");
  client.replace("main.lua", "A", "A, B");
  expect(await first).toHaveLength(1);
  answer([declaring("A")]);
  await eventually(async () => expect(await undefinedIn(client)).toEqual(["B"]));
});

test("a broken .luarc.json is marked, defaults apply, and mending it takes effect", async () => {
  const client = await startServer({ files: { ".luarc.json": '{\n  "diagnostics.globals": ["A" "B"]\n}' } });
  client.open("main.lua", "print(A)");
  expect(codesOf(await client.diagnostics("main.lua"))).toEqual(["undefined-global"]);
  await eventually(() =>
    expect(client.pushed(".luarc.json")).toMatchObject([{ severity: 1, range: { start: { line: 1 } } }]),
  );
  client.write(".luarc.json", JSON.stringify(declaring("A")));
  await eventually(() => expect(client.pushed(".luarc.json")).toEqual([]));
  expect(await client.diagnostics("main.lua")).toEqual([]);
});

test("a wrong value in the client's settings gives one message", async () => {
  const client = await startServer({
    files: { "z.lua": "print(missing)" },
    settings: { runtime: { version: "Lua 9" } },
  });
  await eventually(() => expect(client.pushed("z.lua")).toHaveLength(1));
  await eventually(() =>
    expect(client.received(lsp.ShowMessageNotification.type)).toEqual([
      { type: lsp.MessageType.Warning, message: expect.stringContaining("runtime.version") },
    ]),
  );
});
