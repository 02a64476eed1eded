import {
  type FileOperationRegistrationOptions,
  LSPErrorCodes,
  PrepareRenameRequest,
  type RenameFilesParams,
  type RenameParams,
  RenameRequest,
  ResponseError,
  WillRenameFilesRequest,
  type WorkspaceEdit,
} from "vscode-languageserver-protocol/node";
import { moveFiles } from "../../ide/navigation/rename/move-files.ts";
import { rename, renameObstacle, writtenName } from "../../ide/navigation/rename/rename.ts";
import { contextOf } from "../../semantic/model.ts";
import type { Feature, RequestContext } from "../feature.ts";
import { invalidParams } from "../router.ts";
import { aboutName } from "./shared.ts";

function refused(reason: string): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, reason);
}

const prepare = aboutName((cx, name, { file, range }) => {
  const obstacle = renameObstacle(cx, name);
  if (obstacle) throw refused(obstacle);
  return { range: range(file, name), placeholder: writtenName(name) };
});

const perform = aboutName((cx, name, context, { newName }: RenameParams) => {
  if (typeof newName !== "string") throw invalidParams("`newName` is no string");
  const renaming = rename(cx, name, newName);
  if ("refusal" in renaming) throw refused(renaming.refusal);
  return context.workspaceEdit(renaming.edits);
});

function updateRequires(context: RequestContext, { files }: RenameFilesParams): WorkspaceEdit | null {
  const isValid =
    Array.isArray(files) && files.every((file) => typeof file?.oldUri === "string" && typeof file.newUri === "string");
  if (!isValid) throw invalidParams("`files` is no list of `oldUri` and `newUri`");
  const moves = files.map(({ oldUri, newUri }) => ({ from: context.pathOf(oldUri), to: context.pathOf(newUri) }));
  const edits = context.programs().flatMap((program) => moveFiles(contextOf(program), moves));
  // Workspace folders may overlap.
  const distinct = new Map(edits.map((edit) => [`${edit.start}:${edit.file.path}`, edit]));
  return edits.length > 0 ? context.workspaceEdit([...distinct.values()]) : null;
}

const filters: FileOperationRegistrationOptions["filters"] = [
  { scheme: "file", pattern: { glob: "**/*.lua", matches: "file" } },
  { scheme: "file", pattern: { glob: "**", matches: "folder" } },
];

export const renaming: Feature = {
  capabilities: (client) => ({
    renameProvider: client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    workspace: { fileOperations: { willRename: { filters } } },
  }),
  register(router) {
    router.onPosition(PrepareRenameRequest.type, prepare);
    // Here `null` would mean that the rename needs no change.
    router.onPosition(RenameRequest.type, (context, params) => {
      const edit = perform(context, params);
      if (!edit) throw refused("There is nothing to rename here.");
      return edit;
    });
    router.onRequest(WillRenameFilesRequest.type, updateRequires);
  },
};
