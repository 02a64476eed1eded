import {
  type InlayHint,
  InlayHintKind,
  type InlayHintParams,
  InlayHintRequest,
} from "vscode-languageserver-protocol/node";
import { inlayHints } from "../../ide/view/inlay-hints.ts";
import { contextOf } from "../../semantic/model.ts";
import type { DocumentContext, Feature } from "../feature.ts";
import { requestedSpan } from "./requested-span.ts";

const looks = {
  type: { kind: InlayHintKind.Type },
  parameter: { kind: InlayHintKind.Parameter, paddingRight: true },
  index: { paddingRight: true },
  await: { paddingRight: true },
  semicolon: {},
} as const;

function hintsIn(context: DocumentContext, { range }: InlayHintParams): InlayHint[] {
  const { program, file } = context;
  return inlayHints(contextOf(program), file, requestedSpan(context, range))
    .filter(({ offset }) => !file.isGenerated({ start: offset - 1, end: offset }))
    .map(({ offset, label, kind, tooltip }) => {
      const position = context.range(file, { start: offset, end: offset }).start;
      return { position, label, tooltip, ...looks[kind] };
    });
}

export const hints: Feature = {
  capabilities: () => ({ inlayHintProvider: true }),
  register: (router) => router.onDocument(InlayHintRequest.type, hintsIn),
};
