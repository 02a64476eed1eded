/** Checks the shape of the notifications that the server acts on. */
import {
  Range,
  TextDocumentContentChangeEvent,
  TextDocumentIdentifier,
  TextDocumentItem,
  VersionedTextDocumentIdentifier,
} from "vscode-languageserver-protocol/node";
import { isRecord } from "../config/value-types.ts";
import { addressOf } from "./workspace/uris.ts";
import type { Workspace } from "./workspace/workspace.ts";

type Params = Readonly<Record<string, unknown>>;

export interface Listener {
  readonly workspace: Workspace;
  start(): void;
  settingsChanged(settings: unknown): void;
  foldersChanged(addedUris: readonly string[], removedUris: readonly string[]): void;
  filesChanged(paths: readonly string[]): void;
}

/** The URIs in a list of objects that each have one. */
export function urisIn(list: unknown): string[] {
  const values = Array.isArray(list) ? list.map((item) => isRecord(item) && item.uri) : [];
  return values.filter((value) => typeof value === "string");
}

const pathsIn = (list: unknown) => urisIn(list).map((uri) => addressOf(uri).path);

function isEdit(change: unknown): change is TextDocumentContentChangeEvent {
  const event = change as TextDocumentContentChangeEvent;
  if (TextDocumentContentChangeEvent.isIncremental(event)) return Range.is(event.range);
  return TextDocumentContentChangeEvent.isFull(event);
}

/** Gives false for a notification that is malformed. One that is unknown is ignored, as the protocol says. */
export function handleNotification(listener: Listener, method: string, params: Params): boolean {
  const { workspace } = listener;
  const { textDocument: document, contentChanges: edits, event } = params;
  switch (method) {
    case "initialized":
      listener.start();
      break;
    case "textDocument/didOpen":
      if (!TextDocumentItem.is(document)) return false;
      workspace.open(document);
      break;
    case "textDocument/didChange":
      if (!VersionedTextDocumentIdentifier.is(document) || !Array.isArray(edits) || !edits.every(isEdit)) return false;
      workspace.edit(document.uri, document.version, edits);
      break;
    case "textDocument/didSave":
      if (!TextDocumentIdentifier.is(document)) return false;
      listener.filesChanged(pathsIn([document]));
      workspace.save();
      break;
    case "textDocument/didClose":
      if (!TextDocumentIdentifier.is(document)) return false;
      workspace.close(document.uri);
      break;
    case "workspace/didChangeConfiguration":
      listener.settingsChanged(params.settings);
      break;
    case "workspace/didChangeWorkspaceFolders":
      if (!isRecord(event)) return false;
      listener.foldersChanged(urisIn(event.added), urisIn(event.removed));
      break;
    case "workspace/didChangeWatchedFiles":
      listener.filesChanged(pathsIn(params.changes));
      break;
  }
  return true;
}
