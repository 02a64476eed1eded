/** Half-typed code has gaps where the tree has no node, so the cursor is placed by the tokens round it. */
import type { Node, SyntaxTree } from "../../syntax/ast.ts";
import { Char } from "../../syntax/chars.ts";
import { commentAt, firstEndingFrom } from "../../syntax/navigate.ts";

/** The end of the code before an offset, without blanks and comments; 0 where there is none. */
export function codeEndBefore(tree: SyntaxTree, offset: number): number {
  let at = offset;
  for (;;) {
    while (at > 0 && tree.text.charCodeAt(at - 1) <= Char.Space) at--;
    const comment = at > 0 ? commentAt(tree, at - 1) : undefined;
    if (!comment) return at;
    at = comment.start;
  }
}

/** The start of the code from an offset on. */
export function codeStartFrom(tree: SyntaxTree, offset: number): number {
  let at = offset;
  for (;;) {
    while (tree.text.charCodeAt(at) <= Char.Space) at++;
    const comment = commentAt(tree, at);
    if (comment?.start !== at) return at;
    at = comment.end;
  }
}

/** The innermost node that holds the token which ends at `end`. */
export function holderOfToken(tree: SyntaxTree, end: number): Node {
  let node = firstEndingFrom(tree, end) ?? tree.root;
  while (node.start >= end && node.parent) node = node.parent;
  return node;
}
