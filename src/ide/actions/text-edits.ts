/** Changes that keep to the lines, the indentation and the line breaks of a file. */
import type { SourceFile } from "../../project/program.ts";
import type { TextChange } from "../../project/rewritten-text.ts";
import type { Span } from "../../syntax/ast.ts";
import { skipBlanks, skipBlanksBack } from "../../syntax/chars.ts";
import { Kind } from "../../syntax/kind.ts";
import { commentAt, nodeAt } from "../../syntax/navigate.ts";

export function lineBreakOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
}

/** One level of indentation, as the first indented line has it. */
export function indentUnitOf(text: string): string {
  return /^(?:\t| {2,})(?=\S)/m.exec(text)?.[0] ?? "  ";
}

export function lineStartAt({ lines }: SourceFile, offset: number): number {
  return lines.lineStart(lines.lineOf(offset));
}

export function lineEndAt({ lines }: SourceFile, offset: number): number {
  return lines.lineEnd(lines.lineOf(offset));
}

export function indentationAt(file: SourceFile, offset: number): string {
  const start = lineStartAt(file, offset);
  return file.text.slice(start, skipBlanks(file.text, start));
}

export function startsLine(file: SourceFile, offset: number): boolean {
  return skipBlanksBack(file.text, offset) === lineStartAt(file, offset);
}

/** Whether text at the offset would become part of a string or a comment. */
export function isInsideText({ tree }: SourceFile, offset: number): boolean {
  const node = nodeAt(tree, offset);
  return (node.kind === Kind.String && node.start < offset) || (commentAt(tree, offset)?.start ?? offset) < offset;
}

export function insertion(offset: number, text: string): TextChange {
  return { start: offset, end: offset, text };
}

export function deletion({ start, end }: Span): TextChange {
  return { start, end, text: "" };
}

/** New lines above that of the offset, indented like it. */
export function linesAbove(file: SourceFile, offset: number, lines: readonly string[]): TextChange {
  const [indentation, lineBreak] = [indentationAt(file, offset), lineBreakOf(file.text)];
  return insertion(lineStartAt(file, offset), lines.map((line) => (line && indentation + line) + lineBreak).join(""));
}

/** New lines below that of the offset. */
export function linesBelow(
  file: SourceFile,
  offset: number,
  lines: readonly string[],
  indentation: string,
): TextChange {
  const lineBreak = lineBreakOf(file.text);
  return insertion(lineEndAt(file, offset), lines.map((line) => lineBreak + indentation + line).join(""));
}

/** Removes a statement or a comment with the `;` and the blanks after it, and its lines if nothing else is on them. */
export function removal(file: SourceFile, { start, end }: Span): TextChange {
  const { text, lines } = file;
  let next = skipBlanks(text, end);
  if (text[next] === ";") next = skipBlanks(text, next + 1);
  if (next < lineEndAt(file, end)) return deletion({ start, end: next });
  const to = startsLine(file, start) ? lines.lineStart(lines.lineOf(end) + 1) : next;
  return deletion({ start: skipBlanksBack(text, start), end: to });
}
