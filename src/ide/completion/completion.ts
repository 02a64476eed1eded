import type { SourceFile } from "../../project/program.ts";
import type { Context } from "../../semantic/context.ts";
import type { Node, StringLiteral, SyntaxTree } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { commentAt, nodeAt } from "../../syntax/navigate.ts";
import { stringContent } from "../symbols/strings.ts";
import { accessBefore, codeItems } from "./code.ts";
import { annotationItems, annotationWordStart } from "./comments/annotations.ts";
import { type Cursor, wordStart } from "./cursor.ts";
import { type Completion, type CompletionList, matches, startsLike } from "./item.ts";
import { postfixItems } from "./postfix.ts";
import { stringItems } from "./strings.ts";

export interface CompletionOptions {
  readonly hasSnippets: boolean;
  /** The editor asks because a character such as `.` or `-` was typed, which may as well be an operator. */
  readonly isTriggered?: boolean;
}

/** Those that start as typed come first, and of two that are alike only the better one stays. */
function ordered({ typed, start, end }: Cursor, found: readonly Completion[], isIncomplete = false): CompletionList {
  const keyOf = (item: Completion) => item.filter ?? item.label;
  const matching = found.filter((item) => matches(typed, keyOf(item))).sort((left, right) => left.rank - right.rank);
  const isClose = (item: Completion) => startsLike(typed, keyOf(item));
  const seen = new Set<string>();
  const items = [...matching.filter(isClose), ...matching.filter((item) => !isClose(item))].filter(
    ({ label, kind, note }) => {
      const identity = kind === "snippet" || kind === "module" ? `${label} ${kind} ${note}` : label;
      return !seen.has(identity) && seen.add(identity);
    },
  );
  return { span: { start, end }, items, isIncomplete };
}

function stringAround({ tree }: SourceFile, offset: number): StringLiteral | undefined {
  const node = offset > 0 ? nodeAt(tree, offset - 1) : undefined;
  if (node?.kind !== Kind.String) return undefined;
  const { start, end } = stringContent(node);
  return start <= offset && offset <= end ? node : undefined;
}

/** The end of the text still lies in the blocks that lack their `end`. */
function nodeAround(tree: SyntaxTree, offset: number): Node {
  const node = nodeAt(tree, offset);
  const unclosed = node === tree.root.body && tree.nodes.find(({ kind, end }) => kind === Kind.Block && end === offset);
  return unclosed || node;
}

/** What may be written at an offset, the most likely first. */
export function completion(
  cx: Context,
  file: SourceFile,
  offset: number,
  options: CompletionOptions,
): CompletionList | undefined {
  if (!cx.settings["completion.enable"]) return undefined;
  const { tree, text } = file;
  const cursorFrom = (start: number, node = nodeAround(tree, offset), end = offset): Cursor => ({
    cx,
    file,
    start,
    end,
    typed: text.slice(start, offset),
    node,
    hasSnippets: options.hasSnippets,
  });
  const comment = commentAt(tree, offset);
  if (comment && comment.start < offset) {
    const cursor = cursorFrom(annotationWordStart(text, comment.start, offset));
    return ordered(cursor, annotationItems(cursor, comment.start));
  }
  const literal = stringAround(file, offset);
  if (literal) {
    const { start, end } = stringContent(literal);
    // A string that lacks its end has swallowed the rest of the line.
    const cursor = cursorFrom(
      start,
      literal,
      end < literal.end && !text.slice(offset, end).includes("\n") ? end : offset,
    );
    return ordered(cursor, stringItems(cursor, literal));
  }
  const cursor = cursorFrom(wordStart(file, offset));
  const postfixes = postfixItems(cursor);
  if (!accessBefore(cursor)) {
    if (postfixes) return ordered(cursor, postfixes);
    if (options.isTriggered) return undefined;
  }
  const { items, isIncomplete } = codeItems(cursor);
  return ordered(cursor, [...items, ...(postfixes ?? [])], isIncomplete);
}
