import type { Span } from "../syntax/ast.ts";
import { firstIndexWhere } from "../syntax/sorted.ts";

/** Replaces a span of the original text. */
export interface TextChange extends Span {
  readonly text: string;
}

interface Replacement {
  readonly original: Span;
  readonly rewritten: Span;
}

/** A text with a plugin's changes applied, and the way between its offsets and those of the original. */
export class RewrittenText {
  readonly text: string;
  private readonly replacements: Replacement[] = [];

  /** Where changes overlap, the later one loses the shared part. */
  constructor(original: string, changes: readonly TextChange[]) {
    let text = "";
    let copied = 0;
    for (const change of changes.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      const start = Math.min(Math.max(change.start, copied), original.length);
      const end = Math.min(Math.max(change.end, start), original.length);
      text += original.slice(copied, start);
      const rewritten = { start: text.length, end: text.length + change.text.length };
      this.replacements.push({ original: { start, end }, rewritten });
      text += change.text;
      copied = end;
    }
    this.text = text + original.slice(copied);
  }

  toOriginal(offset: number): number {
    return this.translate(offset, "rewritten", "original");
  }

  fromOriginal(offset: number): number {
    return this.translate(offset, "original", "rewritten");
  }

  isGenerated(span: Span): boolean {
    const rewritten = this.lastStartingBy(span.start, "rewritten")?.rewritten;
    return rewritten !== undefined && span.start < rewritten.end && span.end <= rewritten.end;
  }

  private translate(offset: number, from: keyof Replacement, to: keyof Replacement): number {
    const replacement = this.lastStartingBy(offset, from);
    if (!replacement) return offset;
    const source = replacement[from];
    const target = replacement[to];
    if (offset >= source.end) return target.end + offset - source.end;
    return Math.min(target.start + offset - source.start, target.end);
  }

  private lastStartingBy(offset: number, side: keyof Replacement): Replacement | undefined {
    const { replacements } = this;
    const next = firstIndexWhere(replacements.length, (index) => (replacements[index]?.[side].start ?? 0) > offset);
    return replacements[next - 1];
  }
}
