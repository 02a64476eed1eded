import { renameSync } from "node:fs";
import { describe, expect, test } from "vitest";
import * as lsp from "vscode-languageserver-protocol/node";
import {
  codesOf,
  eventually,
  type LspClient,
  pullingCapabilities,
  type ServerSetup,
  startServer,
} from "../support/lsp-client.ts";

const definition = "Shared = 1";

async function startUsingShared(setup: ServerSetup = {}): Promise<LspClient> {
  const client = await startServer(setup);
  client.open("app/main.lua", "print(Shared)");
  await client.diagnostics("app/main.lua");
  return client;
}

const untilDefined = (client: LspClient, isDefined: boolean) =>
  eventually(async () => expect(await client.diagnostics("app/main.lua")).toHaveLength(isDefined ? 0 : 1));

describe("a client that does not watch", () => {
  test("a file is noticed when it is created, changed and deleted", async () => {
    const client = await startUsingShared();
    for (const text of [definition, "", definition]) {
      client.write("globals.lua", text);
      await untilDefined(client, text === definition);
    }
    client.remove("globals.lua");
    await untilDefined(client, false);
  });

  test("new, replaced and moved folders are followed", async () => {
    const client = await startUsingShared({ files: { ".gitignore": "attic" } });
    client.write("a/b/globals.lua", definition);
    await untilDefined(client, true);
    client.remove("a");
    client.write("a/b/globals.lua", "");
    await untilDefined(client, false);
    client.write("a/b/globals.lua", definition);
    await untilDefined(client, true);
    renameSync(client.path("a"), client.path("attic"));
    await untilDefined(client, false);
    client.write(".gitignore", "");
    await untilDefined(client, true);
  });

  test("the diagnostics of a deleted file are cleared", async () => {
    const client = await startServer({ files: { "bad.lua": "print(missing)" } });
    await eventually(() => expect(codesOf(client.pushed("bad.lua"))).toEqual(["undefined-global"]));
    client.remove("bad.lua");
    await eventually(() => expect(client.pushed("bad.lua")).toEqual([]));
  });

  test("an open document keeps its text when its file changes", async () => {
    const client = await startUsingShared({ files: { "globals.lua": definition } });
    client.open("globals.lua");
    client.write("globals.lua", "");
    client.write("bad.lua", "print(missing)");
    await eventually(() => expect(client.pushed("bad.lua")).toHaveLength(1));
    expect(await client.diagnostics("app/main.lua")).toEqual([]);
  });
});

describe("a client that watches", () => {
  const didChangeWatchedFiles = { dynamicRegistration: true };
  const capabilities = {
    ...pullingCapabilities,
    workspace: { ...pullingCapabilities.workspace, didChangeWatchedFiles },
  };

  test("is asked to, and its report counts for the next request", async () => {
    const client = await startUsingShared({ capabilities });
    const methods = client
      .received(lsp.RegistrationRequest.type)
      .flatMap((each) => each.registrations.map(({ method }) => method));
    expect(methods).toEqual([lsp.DidChangeWatchedFilesNotification.method]);
    client.write("new/deep/globals.lua", definition);
    const changes: lsp.FileEvent[] = [{ uri: client.uri("new/deep/globals.lua"), type: lsp.FileChangeType.Created }];
    client.notify(lsp.DidChangeWatchedFilesNotification.type, { changes });
    expect(await client.diagnostics("app/main.lua")).toEqual([]);
  });

  test("leaves libraries outside its folders to the server", async () => {
    const files = { "app/.luarc.json": '{ "workspace.library": ["../lib"] }', "lib/api.lua": "" };
    const client = await startUsingShared({ capabilities, files, folders: ["app"] });
    client.write("lib/api.lua", definition);
    await untilDefined(client, true);
  });

  test("and refuses to is replaced by the server", async () => {
    const answers = { "client/registerCapability": () => Promise.reject(new Error("no")) };
    const client = await startUsingShared({ capabilities, answers });
    client.write("globals.lua", definition);
    await untilDefined(client, true);
  });
});
