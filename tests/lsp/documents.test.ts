import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import * as lsp from "vscode-languageserver-protocol/node";
import { codesOf, eventually, pushingCapabilities, startServer, temporaryFolder } from "../support/lsp-client.ts";

const declaring = (name: string) => JSON.stringify({ "diagnostics.globals": [name] });

describe("text", () => {
  test("incremental changes count UTF-16 units, across CRLF", async () => {
    const client = await startServer();
    client.open("main.lua", "print(1)\r\nprint('😀é', 2)\r\n");
    client.replace("main.lua", "2", "missing");
    client.replace("main.lua", "1)\r\nprint(", "'😀', ");
    const [diagnostic] = await client.diagnostics("main.lua");
    expect(diagnostic?.range).toEqual(client.rangeOf("main.lua", "missing"));
  });

  test("a change past the last line does not displace later ones", async () => {
    const client = await startServer();
    client.open("main.lua", "print(1)");
    const insertion = (line: number, text: string) => ({ range: lsp.Range.create(line, 0, line, 0), text });
    const past = { range: lsp.Range.create(1, 0, 2, 0), text: "\nprint(2)" };
    client.notify(lsp.DidChangeTextDocumentNotification.type, {
      textDocument: { uri: client.uri("main.lua"), version: 2 },
      contentChanges: [past, insertion(1, "missing()")],
    });
    expect(await client.diagnostics("main.lua")).toMatchObject([{ range: lsp.Range.create(1, 0, 1, 7) }]);
  });

  test("closing a document brings back the text on disk", async () => {
    const client = await startServer({ files: { "main.lua": "print(Shared)", "other.lua": "" } });
    client.open("main.lua");
    client.open("other.lua", "Shared = 1");
    expect(await client.diagnostics("main.lua")).toEqual([]);
    client.close("other.lua");
    expect(codesOf(await client.diagnostics("main.lua"))).toEqual(["undefined-global"]);
  });

  test("a document that is no Lua is not analysed", async () => {
    const client = await startServer();
    client.open("notes.txt", "some words", "plaintext");
    expect(await client.diagnostics("notes.txt")).toEqual([]);
  });
});

describe("URIs", () => {
  test.each(["file://localhost", "FILE://"])("one that starts with %s names a local file", async (start) => {
    const client = await startServer({ files: { "main.lua": "print(missing)" } });
    const uri = client.uri("main.lua").replace("file://", start);
    expect(codesOf(await client.diagnostics(uri))).toEqual(["undefined-global"]);
  });

  test.each(["a b/100% #1 [x]?.lua", "日本語/é.lua"])("%s is the file on disk", async (name) => {
    const client = await startServer({ files: { [name]: "print(missing)" } });
    await eventually(() => expect(codesOf(client.pushed(name))).toEqual(["undefined-global"]));
    client.open(name, "");
    await eventually(() => expect(client.pushed(name)).toEqual([]));
  });

  test.each(["file:///c%3A/Work/main.lua", "file:///C:/Work/main.lua", "untitled:Untitled-1", "file://"])(
    "diagnostics come under the client's own spelling of %s",
    async (uri) => {
      const client = await startServer({ capabilities: pushingCapabilities });
      client.open(uri, "print(missing)");
      await eventually(() => expect(codesOf(client.pushed(uri))).toEqual(["undefined-global"]));
    },
  );

  test("both spellings of a drive name one document", async () => {
    const client = await startServer();
    client.open("file:///c%3A/main.lua", "print(missing)");
    expect(codesOf(await client.diagnostics("file:///C:/main.lua"))).toEqual(["undefined-global"]);
  });

  test("an unnamed buffer sees the workspace", async () => {
    const client = await startServer({ files: { "globals.lua": "Shared = 1" } });
    client.open("untitled:1", "print(Shared)");
    expect(await client.diagnostics("untitled:1")).toEqual([]);
  });

  test("other schemes are checked only on request", async () => {
    const client = await startServer();
    client.open("git:/main.lua", "print(missing)");
    expect(await client.diagnostics("git:/main.lua")).toEqual([]);
    const settings = { Lua: { diagnostics: { enableScheme: ["git"] } } };
    client.notify(lsp.DidChangeConfigurationNotification.type, { settings });
    expect(codesOf(await client.diagnostics("git:/main.lua"))).toEqual(["undefined-global"]);
  });

  test.each([
    ["link", "real"],
    ["real", "link"],
  ])("the folder %s holds the files that are opened through %s", async (folder, opened) => {
    const root = temporaryFolder({ "real/.luarc.json": declaring("Host"), "real/main.lua": "" });
    symlinkSync(join(root, "real"), join(root, "link"));
    const client = await startServer({ root, folders: [folder] });
    client.open(`${opened}/unsaved.lua`, "Fresh = 1");
    client.open(`${opened}/main.lua`, "print(Host, Fresh)");
    expect(await client.diagnostics(`${opened}/main.lua`)).toEqual([]);
  });
});

describe("folders", () => {
  const files = {
    "a/.luarc.json": declaring("A"),
    "a/inner/.luarc.json": declaring("Inner"),
    "b/.luarc.json": declaring("B"),
  };
  const text = "print(A, Inner, B)";

  async function undefinedIn(client: Awaited<ReturnType<typeof startServer>>, name: string): Promise<string[]> {
    return (await client.diagnostics(name)).map(({ range }) => client.text(name, range));
  }

  test("each file has the settings of the innermost folder around it", async () => {
    const client = await startServer({ files, folders: ["a", "a/inner", "b"] });
    for (const name of ["a/x.lua", "a/inner/x.lua", "b/x.lua", "x.lua"]) client.open(name, text);
    expect(await undefinedIn(client, "a/x.lua")).toEqual(["Inner", "B"]);
    expect(await undefinedIn(client, "a/inner/x.lua")).toEqual(["A", "B"]);
    expect(await undefinedIn(client, "b/x.lua")).toEqual(["A", "Inner"]);
    expect(await undefinedIn(client, "x.lua")).toEqual(["A", "Inner", "B"]);
  });

  test("open files follow folders that come and go", async () => {
    const client = await startServer({ files: { ...files, "a/bad.lua": "print(missing)" }, folders: ["a"] });
    client.open("b/x.lua", text);
    await eventually(() => expect(client.pushed("a/bad.lua")).toHaveLength(1));
    const event = { added: [{ name: "b", uri: client.uri("b") }], removed: [{ name: "a", uri: client.uri("a") }] };
    client.notify(lsp.DidChangeWorkspaceFoldersNotification.type, { event });
    expect(await undefinedIn(client, "b/x.lua")).toEqual(["A", "Inner"]);
    await eventually(() => expect(client.pushed("a/bad.lua")).toEqual([]));
  });

  test("without a folder, a file's neighbours are not read", async () => {
    const client = await startServer({
      files: { "main.lua": "print(Shared)", "other.lua": "Shared = 1" },
      folders: [],
    });
    client.open("main.lua");
    expect(codesOf(await client.diagnostics("main.lua"))).toEqual(["undefined-global"]);
  });

  test("an open library file belongs to the project that uses it", async () => {
    const client = await startServer({
      files: {
        "app/.luarc.json": JSON.stringify({ "workspace.library": ["../lib"], "diagnostics.globals": ["Host"] }),
        "app/main.lua": "print(Fresh)",
        "lib/api.lua": "",
      },
      folders: ["app"],
    });
    client.open("app/main.lua");
    client.open("lib/api.lua", "Fresh = Host");
    expect(await client.diagnostics("lib/api.lua")).toEqual([]);
    expect(await client.diagnostics("app/main.lua")).toEqual([]);
  });

  test("an edit in one folder reaches another that has it as a library", async () => {
    const client = await startServer({
      files: { "app/.luarc.json": '{ "workspace.library": ["../lib"] }', "lib/api.lua": "" },
      folders: ["app", "lib"],
    });
    client.open("app/main.lua", "print(Fresh)");
    client.open("lib/api.lua");
    client.change("lib/api.lua", { text: "Fresh = 1" });
    expect(await client.diagnostics("app/main.lua")).toEqual([]);
  });
});
