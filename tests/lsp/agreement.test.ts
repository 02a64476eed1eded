import fc from "fast-check";
import { expect, test } from "vitest";
import * as lsp from "vscode-languageserver-protocol/node";
import { severities } from "../../src/rules/diagnostic.ts";
import { lcats } from "../cli/run.ts";
import { type Change, change, luaPaths } from "../properties/support/changes.ts";
import { typedWorkspace } from "../properties/support/typed-programs.ts";
import { type LspClient, pullingCapabilities, startServer } from "../support/lsp-client.ts";

const capabilities = {
  ...pullingCapabilities,
  workspace: { ...pullingCapabilities.workspace, didChangeWatchedFiles: { dynamicRegistration: true } },
};

function apply(client: LspClient, open: Set<string>, { action, path, text }: Change): void {
  if (action === "close") {
    if (open.delete(path)) client.close(path);
  } else if (action === "type") {
    if (open.has(path)) client.change(path, { text });
    else client.open(path, text);
    open.add(path);
  } else {
    client.write(path, text);
    if (action === "delete") client.remove(path);
    const type = action === "delete" ? lsp.FileChangeType.Deleted : lsp.FileChangeType.Changed;
    client.notify(lsp.DidChangeWatchedFilesNotification.type, { changes: [{ uri: client.uri(path), type }] });
  }
}

async function shownBy(client: LspClient, path: string): Promise<object[]> {
  return (await client.diagnostics(path)).map(({ range: { start, end }, severity = 1, code, message }) => ({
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

const sessions = fc.sample(fc.tuple(typedWorkspace, fc.array(change, { minLength: 12 })), {
  seed: 1,
  numRuns: 3,
  unbiased: true,
});

test.each(sessions)("once all is saved, the server and `lcats check` agree (session %#)", async (files, changes) => {
  const client = await startServer({ files, capabilities });
  const open = new Set<string>();
  for (const each of changes) {
    apply(client, open, each);
    for (const path of luaPaths) await client.diagnostics(path);
  }
  for (const path of open) {
    client.save(path);
    client.close(path);
  }
  const shown = await Promise.all(luaPaths.toSorted().map((path) => shownBy(client, path)));
  const report = JSON.parse(lcats(client.root, ["check", "--format", "json", "--level", "hint"]).stdout);
  expect(report.diagnostics).not.toEqual([]);
  expect(report.diagnostics).toMatchObject(shown.flat());
});
