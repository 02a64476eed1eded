import {
  type Range,
  type SemanticTokens,
  SemanticTokensRangeRequest,
  SemanticTokensRequest,
  type TextDocumentIdentifier,
} from "vscode-languageserver-protocol/node";
import { semanticTokens } from "../../ide/view/semantic-tokens.ts";
import { tokenModifiers, tokenTypes } from "../../ide/view/tokens/token.ts";
import { contextOf } from "../../semantic/model.ts";
import type { DocumentContext, Feature } from "../feature.ts";
import { requestedSpan } from "./requested-span.ts";

/** A token of several lines is sent line by line, which every client understands. */
function encodedTokens(
  context: DocumentContext,
  { range }: { textDocument: TextDocumentIdentifier; range?: Range },
): SemanticTokens {
  const { program, file } = context;
  const lines = file.originalLines;
  const data: number[] = [];
  let last = { line: 0, character: 0 };
  for (const token of semanticTokens(contextOf(program), file, requestedSpan(context, range))) {
    const { start, end } = context.range(file, token);
    const modifiers = token.modifiers.reduce((bits, name) => bits | (1 << tokenModifiers.indexOf(name)), 0);
    for (let line = start.line; line <= end.line; line++) {
      const character = line === start.line ? start.character : 0;
      const length = (line === end.line ? end.character : lines.lineEnd(line) - lines.lineStart(line)) - character;
      if (length === 0) continue;
      const shift = line === last.line ? character - last.character : character;
      data.push(line - last.line, shift, length, tokenTypes.indexOf(token.type), modifiers);
      last = { line, character };
    }
  }
  return { data };
}

export const tokens: Feature = {
  capabilities: () => ({
    semanticTokensProvider: {
      legend: { tokenTypes: [...tokenTypes], tokenModifiers: [...tokenModifiers] },
      full: true,
      range: true,
    },
  }),
  register(router) {
    router.onDocument(SemanticTokensRequest.type, encodedTokens);
    router.onDocument(SemanticTokensRangeRequest.type, encodedTokens);
  },
};
