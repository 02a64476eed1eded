import type { SourceFile } from "../../project/program.ts";
import { type Context, fileOf } from "../../semantic/context.ts";
import type { Node, Span } from "../../syntax/ast.ts";

export interface FileSpan extends Span {
  readonly file: SourceFile;
}

/** The node's span, or another one in its file. */
export function fileSpanOf(cx: Context, node: Node, { start, end }: Span = node): FileSpan {
  return { file: fileOf(cx, node), start, end };
}

export function compareFileSpans(left: FileSpan, right: FileSpan): number {
  if (left.file === right.file) return left.start - right.start;
  return left.file.path < right.file.path ? -1 : 1;
}

/** One for each place, in the order given. */
export function distinctSpans<T extends FileSpan>(spans: readonly T[]): T[] {
  return [...new Map(spans.map((span) => [`${span.file.id}:${span.start}`, span])).values()];
}
