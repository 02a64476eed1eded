import type { Span, SyntaxTree } from "../../../syntax/ast.ts";
import { isKeyword } from "../../../syntax/keywords.ts";
import { Kind } from "../../../syntax/kind.ts";
import { spanFrom } from "../../symbols/symbol.ts";
import { type SemanticToken, token } from "./token.ts";

const WORD_OR_OPERATOR = /(\w+)|\.{2,3}|[-+*/%^#&|~<>=!?]+/g;

function tokensBetween({ text, dialect }: SyntaxTree, start: number, end: number): SemanticToken[] {
  return [...text.slice(start, end).matchAll(WORD_OR_OPERATOR)].flatMap(({ 0: match, 1: word, index }) => {
    if (word && !isKeyword(word, dialect.version)) return [];
    return token(spanFrom(start + index, match), word ? "keyword" : "operator");
  });
}

/** The keywords, literals and operators of a file. The tree keeps no tokens, so they are read from between its parts. */
export function keywordTokens(tree: SyntaxTree): SemanticToken[] {
  const literals = tree.nodes.flatMap((node) => {
    if (node.kind === Kind.Goto) return token(spanFrom(node.start, "goto"), "keyword");
    if (node.kind === Kind.Continue) return token(node, "keyword");
    return node.kind === Kind.String ? token(node, "string") : node.kind === Kind.Number ? token(node, "number") : [];
  });
  const skipped: Span[] = [...literals, { start: tree.text.length, end: tree.text.length }];
  for (let at = 0; at < tree.comments.length; at += 2)
    skipped.push({ start: tree.comments[at] ?? 0, end: tree.comments[at + 1] ?? 0 });

  let from = /^#.*/.exec(tree.text)?.[0].length ?? 0;
  const between = skipped
    .sort((a, b) => a.start - b.start)
    .flatMap(({ start, end }) => {
      const tokens = tokensBetween(tree, from, start);
      from = Math.max(from, end);
      return tokens;
    });
  return literals.concat(between);
}
