import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import * as lsp from "vscode-languageserver-protocol/node";
import {
  codesOf,
  eventually,
  type LspClient,
  pullingCapabilities,
  pushingCapabilities,
  startServer,
  temporaryFolder,
} from "../support/lsp-client.ts";

const faulty = "print(missing)";
const usingShared = { "main.lua": "print(Shared)", "other.lua": "Shared = 1" };

const untilPushed = (client: LspClient, name: string, codes: string[]) =>
  eventually(() => expect(codesOf(client.pushed(name))).toEqual(codes));

describe("a client that cannot be told to pull again", () => {
  const capabilities = { ...pushingCapabilities, textDocument: pullingCapabilities.textDocument };

  test("gets pushes that name the version", async () => {
    const client = await startServer({ capabilities });
    expect(client.capabilities.diagnosticProvider).toBeUndefined();
    client.open("main.lua", faulty);
    await untilPushed(client, "main.lua", ["undefined-global"]);
    client.replace("main.lua", "missing", "1");
    await untilPushed(client, "main.lua", []);
    expect(client.received(lsp.PublishDiagnosticsNotification.type).map(({ version }) => version)).toEqual([1, 2]);
  });

  test("hears of another open file that an edit has changed", async () => {
    const client = await startServer({ capabilities, files: usingShared });
    client.open("main.lua");
    client.open("other.lua");
    await untilPushed(client, "main.lua", []);
    client.replace("other.lua", "Shared", "Renamed");
    await untilPushed(client, "main.lua", ["undefined-global"]);
  });

  test("is sent the diagnostics of a file again after closing it, since it may have dropped them", async () => {
    const client = await startServer({ capabilities, files: { "main.lua": faulty } });
    client.open("main.lua");
    await untilPushed(client, "main.lua", ["undefined-global"]);
    client.close("main.lua");
    const versions = () => client.received(lsp.PublishDiagnosticsNotification.type).map(({ version }) => version);
    await eventually(() => expect(versions().slice(-2)).toEqual([1, undefined]));
    expect(codesOf(client.pushed("main.lua"))).toEqual(["undefined-global"]);
  });

  test("keeps nothing of a closed file that is not on disk", async () => {
    const client = await startServer({ capabilities });
    client.open("unsaved.lua", faulty);
    await untilPushed(client, "unsaved.lua", ["undefined-global"]);
    client.close("unsaved.lua");
    await untilPushed(client, "unsaved.lua", []);
  });
});

describe("a client that pulls", () => {
  test("gets pushes for a file only while it is closed", async () => {
    const client = await startServer({ files: { "main.lua": faulty } });
    await untilPushed(client, "main.lua", ["undefined-global"]);
    client.open("main.lua");
    expect(codesOf(await client.diagnostics("main.lua"))).toEqual(["undefined-global"]);
    expect(client.pushed("main.lua")).toEqual([]);
    client.close("main.lua");
    await untilPushed(client, "main.lua", ["undefined-global"]);
  });

  test("is told to pull again when an edit changes another open file", async () => {
    const client = await startServer({ files: usingShared });
    client.open("main.lua");
    client.open("other.lua");
    expect(await client.diagnostics("main.lua")).toEqual([]);
    client.replace("other.lua", "Shared", "Renamed");
    await eventually(() => expect(client.received(lsp.DiagnosticRefreshRequest.type)).toHaveLength(1));
    expect(codesOf(await client.diagnostics("main.lua"))).toEqual(["undefined-global"]);
    expect(client.pushed("main.lua")).toBeUndefined();
  });

  test("is told to ask again about a file that it pulled without opening it", async () => {
    const client = await startServer({ files: { "main.lua": "print(Shared)", "other.lua": "" } });
    expect(codesOf(await client.diagnostics("main.lua"))).toEqual(["undefined-global"]);
    client.write("other.lua", "Shared = 1");
    await eventually(() => expect(client.received(lsp.DiagnosticRefreshRequest.type)).not.toEqual([]));
    expect(await client.diagnostics("main.lua")).toEqual([]);
  });
});

describe("a diagnostic", () => {
  const text = "local unused = { a = 1, a = 2 }";

  test("has its tag, related places and a link to the installed manual", async () => {
    const client = await startServer();
    client.open("main.lua", text);
    const diagnostics = await client.diagnostics("main.lua");
    const unused = diagnostics.find(({ code }) => code === "unused-local");
    expect(unused).toMatchObject({ source: "lcats", severity: 4, tags: [lsp.DiagnosticTag.Unnecessary] });
    expect(unused?.codeDescription?.href).toMatch(/^file:.*\/docs\/diagnostics\.md#unused-local$/);
    expect(existsSync(new URL(unused?.codeDescription?.href ?? ""))).toBe(true);
    const related = diagnostics.find(({ code }) => code === "duplicate-index")?.relatedInformation;
    expect(related?.map(({ location }) => [location.uri, client.text("main.lua", location.range)])).toEqual([
      [client.uri("main.lua"), "a"],
    ]);
  });

  test("has none of those for a client that lacks them", async () => {
    const client = await startServer({ capabilities: {} });
    client.open("main.lua", text);
    await eventually(() => expect(codesOf(client.pushed("main.lua"))).toContain("duplicate-index"));
    const keys = new Set(client.pushed("main.lua")?.flatMap(Object.keys));
    expect([...keys].sort()).toEqual(["code", "message", "range", "severity", "source"]);
  });
});

describe("files that are not open", () => {
  const mixed = {
    "main.lua":
      "local unused = missing\nprint(math.abs({}))\nlocal M = {}\nfunction M.f() end\nfunction M.f() end\nreturn M",
  };
  const warnings = ["undefined-global", "param-type-mismatch", "duplicate-set-field", "duplicate-set-field"];
  const allCodes = (client: LspClient) => client.pushed("main.lua")?.map(({ code }) => code);

  test("get the type checks, but no hints", async () => {
    const client = await startServer({ files: mixed });
    await eventually(() => expect(allCodes(client)).toEqual(warnings));
  });

  test("go without the codes that the settings give the file status `Opened`", async () => {
    const diagnostics = {
      groupFileStatus: { "type-check": "Opened" },
      neededFileStatus: { "duplicate-set-field": "Opened" },
    };
    const client = await startServer({ files: mixed, initializationOptions: { settings: { diagnostics } } });
    await eventually(() => expect(allCodes(client)).toEqual(["undefined-global"]));
    client.open("main.lua");
    expect(codesOf(await client.diagnostics("main.lua"))).toEqual(warnings);
  });

  test.each(["OnSave", "OnChange"])("are checked again with workspaceEvent %s", async (workspaceEvent) => {
    const settings = { diagnostics: { workspaceEvent, workspaceDelay: 0 } };
    const client = await startServer({ files: { ...usingShared, "z.lua": faulty }, settings });
    client.open("other.lua");
    await untilPushed(client, "z.lua", ["undefined-global"]);
    client.replace("other.lua", "Shared", "Renamed");
    if (workspaceEvent === "OnSave") client.save("other.lua");
    await untilPushed(client, "main.lua", ["undefined-global"]);
  });

  test.each([{ workspaceEvent: "None" }, { workspaceDelay: -1 }, { enable: false }])(
    "are cleared by %j",
    async (diagnostics) => {
      const client = await startServer({ files: { "main.lua": faulty } });
      await untilPushed(client, "main.lua", ["undefined-global"]);
      client.notify(lsp.DidChangeConfigurationNotification.type, { settings: { Lua: { diagnostics } } });
      await untilPushed(client, "main.lua", []);
    },
  );

  test("are all checked though edits interrupt", async () => {
    const names = Array.from({ length: 200 }, (_, index) => `file${index}.lua`);
    const client = await startServer({ files: Object.fromEntries(names.map((name) => [name, faulty])) });
    client.open("edited.lua", "");
    await untilPushed(client, "file0.lua", ["undefined-global"]);
    client.change("edited.lua", { text: "return 1" });
    await eventually(() => expect(names.filter((name) => !client.pushed(name))).toEqual([]));
  });

  const capabilities = { ...pullingCapabilities, window: { workDoneProgress: true } };

  test("are checked without progress if window.progressBar is off", async () => {
    const files = { "main.lua": faulty, ".luarc.json": '{ "window.progressBar": false }' };
    const client = await startServer({ files, capabilities });
    await untilPushed(client, "main.lua", ["undefined-global"]);
    expect(client.received(lsp.WorkDoneProgressCreateRequest.type)).toEqual([]);
  });

  test("are checked with progress", async () => {
    const client = await startServer({ files: usingShared, capabilities });
    const updates = () => client.received<{ token: string; value: { kind: string } }>({ method: "$/progress" });
    await eventually(() => expect(updates().at(-1)?.value.kind).toBe("end"));
    const [created] = client.received(lsp.WorkDoneProgressCreateRequest.type);
    expect(updates()[0]).toMatchObject({ token: created?.token, value: { kind: "begin", message: "0/2" } });
  });
});

describe("library files and ignored files", () => {
  const files = { "lib/api.lua": faulty, "build/made.lua": faulty, ".gitignore": "build", "z.lua": faulty };
  const startWith = (diagnostics: object) =>
    startServer({ files, settings: { workspace: { library: ["lib"] }, diagnostics } });

  test.each(["lib/api.lua", "build/made.lua"])("%s is checked only when open", async (name) => {
    const client = await startWith({});
    await untilPushed(client, "z.lua", ["undefined-global"]);
    expect(client.pushed(name)).toBeUndefined();
    client.open(name);
    expect(codesOf(await client.diagnostics(name))).toEqual(["undefined-global"]);
  });

  test.each([
    ["libraryFiles", "lib/api.lua"],
    ["ignoredFiles", "build/made.lua"],
  ])("%s can be disabled", async (key, name) => {
    const client = await startWith({ [key]: "Disable" });
    client.open(name);
    expect(await client.diagnostics(name)).toEqual([]);
  });

  test("libraryFiles can be enabled", async () => {
    await untilPushed(await startWith({ libraryFiles: "Enable" }), "lib/api.lua", ["undefined-global"]);
  });
});

test("only warnings that the baseline lacks are shown, until it is deleted", async () => {
  const root = temporaryFolder({ "main.lua": "print(old)\n", ".luarc.json": "{}" });
  const launcher = fileURLToPath(new URL("../../bin/lcats", import.meta.url));
  execFileSync(process.execPath, [launcher, "check", "--update-baseline"], { cwd: root, stdio: "pipe" });
  const client = await startServer({ root });
  client.open("main.lua", "print(new)\nprint(old)\n");
  const reported = async () =>
    (await client.diagnostics("main.lua")).map(({ range }) => client.text("main.lua", range));
  expect(await reported()).toEqual(["new"]);
  client.remove(".lcats-baseline.json");
  await eventually(async () => expect(await reported()).toEqual(["new", "old"]));
});
