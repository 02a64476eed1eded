/** Code actions for a client that takes only commands: their edit goes to the server and back. */
import {
  ApplyWorkspaceEditRequest,
  type ClientCapabilities,
  type CodeAction,
  type Command,
  LSPErrorCodes,
  ResponseError,
  WorkspaceEdit,
} from "vscode-languageserver-protocol/node";
import type { Feature, RequestContext } from "../feature.ts";
import { invalidParams } from "../router.ts";

/** Its argument is a workspace edit. */
const APPLY_EDIT = "lcats.applyEdit";

/** No command can edit for a client without `applyEdit`, so that one gets the actions as they are. */
export function takesOnlyCommands({ textDocument, workspace }: ClientCapabilities): boolean {
  return !textDocument?.codeAction?.codeActionLiteralSupport && workspace?.applyEdit === true;
}

export function asCommand({ title, command, edit }: CodeAction): Command {
  return command ?? { title, command: APPLY_EDIT, arguments: [edit] };
}

async function apply({ connection }: RequestContext, [edit]: readonly unknown[]): Promise<null> {
  if (!WorkspaceEdit.is(edit)) throw invalidParams("expected a workspace edit");
  const result = await connection.sendRequest(ApplyWorkspaceEditRequest.type, { edit });
  if (result?.applied) return null;
  throw new ResponseError(LSPErrorCodes.RequestFailed, result?.failureReason ?? "The editor did not apply the edit.");
}

export const applyEdit: Feature = {
  register: (router) => router.onCommand(APPLY_EDIT, apply),
};
