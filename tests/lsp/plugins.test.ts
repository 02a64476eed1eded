import { describe, expect, test } from "vitest";
import * as lsp from "vscode-languageserver-protocol/node";
import { codesOf, eventually, type LspClient, startServer, temporaryFolder } from "../support/lsp-client.ts";

const luarc = '{ "runtime.plugin": ".tools/plugin.lua", "workspace.ignoreDir": [".tools"] }';
const trusting = { trustByClient: true };

/** Declares `injected` on two new lines at the top of every file. */
const injecting = {
  ".luarc.json": luarc,
  ".tools/plugin.lua": `function OnSetText() return { { start = 1, finish = 0, text = "local injected = 1\\n\\n" } } end`,
  "main.lua": "print(injected)",
};

const prompts = (client: LspClient) => client.received(lsp.ShowMessageRequest.type);
const choosing = (index: number) => ({
  "window/showMessageRequest": ({ actions }: lsp.ShowMessageRequestParams) => actions?.[index],
});
const untilCodes = (client: LspClient, codes: string[]) =>
  eventually(async () => expect(codesOf(await client.diagnostics("main.lua"))).toEqual(codes));

describe("trust", () => {
  test("the client may vouch for plugins", async () => {
    const client = await startServer({ files: injecting, initializationOptions: trusting });
    client.open("main.lua");
    expect(await client.diagnostics("main.lua")).toEqual([]);
    expect(prompts(client)).toEqual([]);
  });

  test("a plugin that the user refuses does not run, and is marked", async () => {
    const client = await startServer({ files: injecting, answers: choosing(1) });
    client.open("main.lua");
    await eventually(() => expect(prompts(client)).toHaveLength(1));
    await eventually(() => expect(client.pushed(".tools/plugin.lua")?.[0]?.message).toContain("not trusted"));
    expect(codesOf(await client.diagnostics("main.lua"))).toEqual(["undefined-global"]);
  });

  test("the user's consent is kept until the plugin changes", async () => {
    const root = temporaryFolder(injecting);
    const first = await startServer({ root, answers: choosing(0) });
    first.open("main.lua");
    await untilCodes(first, []);
    first.process.kill();

    const second = await startServer({ root, answers: choosing(1) });
    second.open("main.lua");
    await untilCodes(second, []);
    expect(prompts(second)).toEqual([]);
    second.write(".tools/plugin.lua", `${injecting[".tools/plugin.lua"]} -- changed`);
    await untilCodes(second, ["undefined-global"]);
    await eventually(() => expect(prompts(second)).toHaveLength(1));
  });
});

test("ranges and formatting are those of the user's text, not of the rewritten one", async () => {
  const client = await startServer({ files: injecting, initializationOptions: trusting });
  client.open("main.lua", "print('é😀',injected,missing)");
  expect(await client.diagnostics("main.lua")).toMatchObject([{ range: client.rangeOf("main.lua", "missing") }]);
  const options = { tabSize: 2, insertSpaces: true };
  const edits = await client.request(lsp.DocumentFormattingRequest.type, { ...client.document("main.lua"), options });
  expect(client.edited("main.lua", edits)).toBe('print("é😀", injected, missing)\n');
});

describe("ResolveRequire", () => {
  /** Answers once the file `go` exists. */
  const resolving = {
    ".luarc.json": luarc,
    ".tools/plugin.lua": `
      function ResolveRequire(root)
        while not io.open(root:sub(#"file://" + 1) .. "/go") do end
        return { root .. "/target.lua" }
      end`,
    "target.lua": "local M = {}\n---@param n number\nfunction M.take(n) return n end\nreturn M",
    "main.lua": 'require("virtual").take("text")',
    "other.lua": "print(missing)",
  };

  test("a request waits for the module that it needs, and others go ahead", async () => {
    const client = await startServer({ files: resolving, initializationOptions: trusting });
    client.open("main.lua");
    client.open("other.lua");
    const waiting = client.diagnostics("main.lua");
    expect(codesOf(await client.diagnostics("other.lua"))).toEqual(["undefined-global"]);
    client.write("go", "");
    expect(codesOf(await waiting)).toEqual(["param-type-mismatch"]);
  });

  test("a slow answer leaves the module unknown, and refreshes the diagnostics when it comes", async () => {
    const client = await startServer({ files: resolving, initializationOptions: trusting });
    client.open("main.lua");
    expect(await client.diagnostics("main.lua")).toEqual([]);
    client.write("go", "");
    await eventually(() => expect(client.received(lsp.DiagnosticRefreshRequest.type)).not.toEqual([]));
    expect(codesOf(await client.diagnostics("main.lua"))).toEqual(["param-type-mismatch"]);
  });
});
