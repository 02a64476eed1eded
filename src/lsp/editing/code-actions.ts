import { isDeepStrictEqual } from "node:util";
import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  CodeActionRequest,
} from "vscode-languageserver-protocol/node";
import type { Action } from "../../ide/actions/action.ts";
import { codeActions } from "../../ide/actions/code-actions.ts";
import type { Diagnostic } from "../../rules/diagnostic.ts";
import { contextOf } from "../../semantic/model.ts";
import type { DocumentContext, Feature } from "../feature.ts";
import { ADD_TO_SETTING, settingsFileFor } from "./add-to-setting.ts";
import { asCommand, takesOnlyCommands } from "./apply-edit.ts";
import { requestedSpan } from "./requested-span.ts";

/** Undefined where the action cannot be carried out: it has no settings file, or touches text that a plugin wrote. */
function effectOf(context: DocumentContext, action: Action): Pick<CodeAction, "edit" | "command"> | undefined {
  if ("setting" in action) {
    const { key, item } = action.setting;
    const command = {
      title: action.title,
      command: ADD_TO_SETTING,
      arguments: [context.uriOf(context.file), key, item],
    };
    return settingsFileFor(context.program, key) ? { command } : undefined;
  }
  const { file, changes } = action;
  if (context.textEdits(file, changes).length < changes.length) return undefined;
  return { edit: context.workspaceEdit(changes.map((change) => ({ ...change, file }))) };
}

function actionsAt(context: DocumentContext, params: CodeActionParams): CodeAction[] {
  const { program, file, client } = context;
  const { only, diagnostics: shown = [] } = params.context ?? {};
  const support = client.textDocument?.codeAction;
  const asShown = (diagnostic: Diagnostic) => {
    const range = context.range(file, diagnostic);
    return shown.filter((each) => each.code === diagnostic.code && isDeepStrictEqual(each.range, range));
  };
  const span = requestedSpan(context, params.range);
  return codeActions(contextOf(program), file, span, context.diagnosticsOf(context)).flatMap(
    ({ action, diagnostics }): CodeAction | [] => {
      const kind = diagnostics.length > 0 ? CodeActionKind.QuickFix : CodeActionKind.RefactorRewrite;
      const isWanted = !only?.length || only.some((wanted) => !wanted || `${kind}.`.startsWith(`${wanted}.`));
      const effect = isWanted && effectOf(context, action);
      if (!effect) return [];
      const isPreferred = support?.isPreferredSupport ? action.isPreferred : undefined;
      return { title: action.title, kind, diagnostics: diagnostics.flatMap(asShown), isPreferred, ...effect };
    },
  );
}

export const actions: Feature = {
  capabilities: (client) => ({
    codeActionProvider: client.textDocument?.codeAction?.codeActionLiteralSupport
      ? { codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite] }
      : true,
  }),
  register(router) {
    router.onDocument(CodeActionRequest.type, (context, params) => {
      const found = actionsAt(context, params);
      return takesOnlyCommands(context.client) ? found.map(asCommand) : found;
    });
  },
};
