import type { Position, Range, TextEdit, WorkspaceEdit } from "vscode-languageserver-protocol/node";
import type { SourceFile } from "../project/program.ts";
import type { TextChange } from "../project/rewritten-text.ts";
import type { Span } from "../syntax/ast.ts";
import type { Converters, FileChange } from "./feature.ts";
import type { Session } from "./session.ts";
import type { Workspace } from "./workspace/workspace.ts";

function offsetAt(file: SourceFile, position: Position): number {
  return file.fromOriginal(file.originalLines.offsetAt(position));
}

function spanOf(file: SourceFile, { start, end }: Range): Span {
  const [from, to] = [offsetAt(file, start), offsetAt(file, end)];
  return { start: Math.min(from, to), end: Math.max(from, to) };
}

export function rangeOf(file: SourceFile, { start, end }: Span): Range {
  const lines = file.originalLines;
  return { start: lines.positionAt(file.toOriginal(start)), end: lines.positionAt(file.toOriginal(end)) };
}

function textEdits(file: SourceFile, changes: readonly TextChange[]): TextEdit[] {
  const visible = changes.filter((change) => change.start === change.end || !file.isGenerated(change));
  return visible.map((change) => ({ range: rangeOf(file, change), newText: change.text }));
}

export function convertersFor({ client }: Session, workspace: Workspace): Converters {
  const uriOf = (file: SourceFile | string) => workspace.uriOf(typeof file === "string" ? file : file.path);

  function workspaceEdit(changes: readonly FileChange[]): WorkspaceEdit {
    const editsByPath = new Map<string, TextEdit[]>();
    for (const change of changes) {
      const edits = editsByPath.get(change.file.path) ?? [];
      edits.push(...textEdits(change.file, [change]));
      if (edits.length > 0) editsByPath.set(change.file.path, edits);
    }
    const entries = [...editsByPath];
    if (!client.workspace?.workspaceEdit?.documentChanges) {
      return { changes: Object.fromEntries(entries.map(([path, edits]) => [uriOf(path), edits])) };
    }
    const versioned = (path: string) => ({
      uri: uriOf(path),
      version: workspace.documentOf(path)?.buffer.version ?? null,
    });
    return { documentChanges: entries.map(([path, edits]) => ({ textDocument: versioned(path), edits })) };
  }

  return {
    offsetAt,
    spanOf,
    range: rangeOf,
    location: (file, span) => ({ uri: uriOf(file), range: rangeOf(file, span) }),
    textEdits,
    workspaceEdit,
    uriOf,
    pathOf: (uri) => workspace.pathOf(uri),
  };
}
