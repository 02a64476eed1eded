import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as lsp from "vscode-languageserver-protocol/node";
import { severities } from "../../src/rules/diagnostic.ts";
import { lcats } from "../cli/run.ts";
import { type Change, change, luaPaths } from "../properties/support/changes.ts";
import { typedWorkspace } from "../properties/support/typed-programs.ts";
import {
  eventually,
  type LspClient,
  pullingCapabilities,
  pushingCapabilities,
  startServer,
} from "../support/lsp-client.ts";

const capabilities = {
  ...pullingCapabilities,
  workspace: { ...pullingCapabilities.workspace, didChangeWatchedFiles: { dynamicRegistration: true } },
};

function apply(client: LspClient, open: Set<string>, { action, path, text }: Change, tellsOfDisk: boolean): void {
  if (action === "close") {
    if (open.delete(path)) client.close(path);
  } else if (action === "type") {
    if (open.has(path)) client.change(path, { text });
    else client.open(path, text);
    open.add(path);
  } else {
    client.write(path, text);
    if (action === "delete") client.remove(path);
    if (!tellsOfDisk) return;
    const type = action === "delete" ? lsp.FileChangeType.Deleted : lsp.FileChangeType.Changed;
    client.notify(lsp.DidChangeWatchedFilesNotification.type, { changes: [{ uri: client.uri(path), type }] });
  }
}

function asInReport(path: string, diagnostics: readonly lsp.Diagnostic[] = []) {
  return diagnostics.map(({ range: { start, end }, severity = 1, code, message }) => ({
    path,
    line: start.line + 1,
    column: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
    severity: severities[severity - 1],
    code,
    message,
  }));
}

const histories = fc.sample(fc.tuple(typedWorkspace, fc.array(change, { minLength: 12 })), {
  seed: 1,
  numRuns: 2,
  unbiased: true,
});

/** The editor checks a library file that it asks about, and the command does not. */
const sortedPaths = luaPaths.filter((path) => !path.startsWith("lib/")).sort();

async function workAndSave(
  client: LspClient,
  changes: readonly Change[],
  tellsOfDisk: boolean,
  pause: () => Promise<unknown>,
) {
  const open = new Set<string>();
  for (const each of changes) {
    apply(client, open, each, tellsOfDisk);
    await pause();
  }
  for (const path of open) {
    client.save(path);
    client.close(path);
  }
}

function checked({ root }: LspClient): { path: string; severity: string }[] {
  const { diagnostics } = JSON.parse(lcats(root, ["check", "--format", "json", "--level", "hint"]).stdout);
  expect(diagnostics).not.toEqual([]);
  return diagnostics.filter(({ path }: { path: string }) => sortedPaths.includes(path));
}

describe.each(histories)("once all is saved, `lcats check` agrees (history %#)", (files, changes) => {
  test("with what the client pulls", async () => {
    const client = await startServer({ files, capabilities });
    const pull = () => Promise.all(sortedPaths.map(async (path) => asInReport(path, await client.diagnostics(path))));
    await workAndSave(client, changes, true, pull);
    expect(checked(client)).toMatchObject((await pull()).flat());
  });

  test("with what is pushed for closed files by a server that watches the disk itself", async () => {
    const client = await startServer({ files, capabilities: pushingCapabilities });
    await workAndSave(client, changes, false, () => client.request(lsp.WorkspaceSymbolRequest.type, { query: "f" }));
    const expected = checked(client).filter(({ severity }) => severity !== "hint");
    await eventually(() => {
      const pushed = sortedPaths.flatMap((path) => asInReport(path, client.pushed(path)));
      expect(expected).toMatchObject(pushed);
    });
  });
});
