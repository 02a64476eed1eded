import { firstIndexWhere } from "./sorted.ts";

/** Both count from 0; `character` is in UTF-16 code units. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

/** Converts between offsets and positions. LF, CRLF and CR each end a line. What lies out of range is clamped. */
export class LineIndex {
  private readonly text: string;
  private readonly starts = [0];

  constructor(text: string) {
    this.text = text;
    const lineBreak = /\r\n?|\n/g;
    while (lineBreak.test(text)) this.starts.push(lineBreak.lastIndex);
  }

  get lineCount(): number {
    return this.starts.length;
  }

  lineOf(offset: number): number {
    return Math.max(0, firstIndexWhere(this.lineCount, (line) => this.lineStart(line) > offset) - 1);
  }

  positionAt(offset: number): Position {
    const line = this.lineOf(offset);
    return { line, character: Math.max(0, Math.min(offset, this.lineEnd(line)) - this.lineStart(line)) };
  }

  offsetAt({ line, character }: Position): number {
    return line < 0 ? 0 : Math.min(this.lineStart(line) + Math.max(0, character), this.lineEnd(line));
  }

  lineStart(line: number): number {
    return this.starts[Math.max(0, line)] ?? this.text.length;
  }

  /** The offset before the line break. */
  lineEnd(line: number): number {
    const next = this.starts[Math.max(0, line) + 1];
    if (next === undefined) return this.text.length;
    return next - (this.text.endsWith("\r\n", next) ? 2 : 1);
  }
}
