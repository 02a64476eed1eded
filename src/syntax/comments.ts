import type { SyntaxTree } from "./ast.ts";
import { Char, isLineBreak, longBracketLevel, skipBlanks, skipLineBreak } from "./chars.ts";
import { firstIndexWhere } from "./sorted.ts";

export function commentStart(tree: SyntaxTree, index: number): number {
  return tree.comments[2 * index] ?? tree.text.length;
}

export function commentEnd(tree: SyntaxTree, index: number): number {
  return tree.comments[2 * index + 1] ?? tree.text.length;
}

/** The index of the last comment that starts at or before `offset`, or -1. */
export function commentIndexAt(tree: SyntaxTree, offset: number): number {
  return firstIndexWhere(tree.comments.length / 2, (index) => commentStart(tree, index) > offset) - 1;
}

/** Where the text of the line after `offset` starts; -1 if more than blanks follows `offset` on its own line. */
export function nextLineText(text: string, offset: number): number {
  const lineEnd = skipBlanks(text, offset);
  return isLineBreak(text.charCodeAt(lineEnd)) ? skipBlanks(text, skipLineBreak(text, lineEnd)) : -1;
}

/** Whether the next comment starts the next line. */
export function isContinued(tree: SyntaxTree, index: number): boolean {
  return nextLineText(tree.text, commentEnd(tree, index)) === tree.comments[2 * index + 2];
}

/** The length of the closer of a long comment, or 0 for a line comment. */
export function closerLength(text: string, start: number): number {
  if (text.startsWith("/*", start)) return 2;
  const level = longBracketLevel(text, start + 2);
  return level < 0 ? 0 : level + 2;
}

/** Where a comment's text ends, before its closer if it has one. */
export function contentEnd(tree: SyntaxTree, index: number): number {
  const end = commentEnd(tree, index);
  const length = closerLength(tree.text, commentStart(tree, index));
  return length > 0 && /^(?:\]=*\]|\*\/)$/.test(tree.text.slice(end - length, end)) ? end - length : end;
}

/** Where the text of a `---` comment starts, or -1 for any other comment. */
export function docTextStart(text: string, start: number): number {
  return text.charCodeAt(start + 2) === Char.Minus && text.charCodeAt(start) === Char.Minus
    ? skipBlanks(text, start + 3)
    : -1;
}

/** The offset of the `@` with which a comment starts, or -1. */
export function tagStart(text: string, start: number): number {
  let at = docTextStart(text, start);
  if (at < 0) {
    const level = longBracketLevel(text, start + 2);
    if (level < 0) return -1;
    at = start + level + 4;
    while (text.charCodeAt(at) <= Char.Space) at++;
  }
  return text.charCodeAt(at) === Char.At ? at : -1;
}

/** Whether a comment is indented under the tag above it, by more than the blank that may follow the dashes. */
export function hangsUnder(tree: SyntaxTree, index: number, tagOffset: number): boolean {
  const start = commentStart(tree, index);
  const textStart = docTextStart(tree.text, start);
  const tagIndent = tagOffset - commentStart(tree, commentIndexAt(tree, tagOffset));
  return textStart >= 0 && textStart < commentEnd(tree, index) && textStart - start > tagIndent + 1;
}

/** The text after a tag's grammar, without the mark that may start it and the quotes that may surround it. */
export function cleanDescription(text: string): string {
  const unmarked = text.trim().replace(/^(?:#|@|--+|[-,:](?=\s))\s*/, "");
  return /^(?:"[^"]*"|'[^']*')$/.test(unmarked) ? unmarked.slice(1, -1) : unmarked;
}
