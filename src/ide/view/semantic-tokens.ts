import type { SourceFile } from "../../project/program.ts";
import type { Context } from "../../semantic/context.ts";
import type { Span } from "../../syntax/ast.ts";
import { annotationTokens } from "./tokens/annotations.ts";
import { keywordTokens } from "./tokens/keywords.ts";
import { nameToken } from "./tokens/names.ts";
import type { SemanticToken } from "./tokens/token.ts";

/** The tokens that touch a span, in source order. None is empty and none overlaps another. */
export function semanticTokens(cx: Context, file: SourceFile, span: Span): SemanticToken[] {
  const { settings } = cx;
  if (!settings["semantic.enable"]) return [];
  const { tree } = file;
  const touches = ({ start, end }: Span) => start < span.end && span.start < end;
  const tokens = [
    settings["semantic.variable"] ? tree.nodes.filter(touches).flatMap((node) => nameToken(cx, node) ?? []) : [],
    settings["semantic.annotation"] ? tree.docBlocks.filter(touches).flatMap((each) => annotationTokens(cx, each)) : [],
    settings["semantic.keyword"] ? keywordTokens(tree) : [],
  ].flat();

  let covered = 0;
  return tokens
    .filter((token) => token.start < token.end && touches(token) && !file.isGenerated(token))
    .sort((a, b) => a.start - b.start)
    .filter(({ start, end }) => {
      if (start < covered) return false;
      covered = end;
      return true;
    });
}
