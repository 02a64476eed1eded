/** How a diagnostic is known again after its line has moved or its message was reworded. */
import type { SourceFile } from "../project/program.ts";
import type { Diagnostic } from "../rules/diagnostic.ts";

export interface Entry {
  readonly code: string;
  /** The text of the line on which the diagnostic starts. */
  readonly line: string;
  /** The nearest line above that is not blank. It only decides between diagnostics on equal lines, such as `end`. */
  readonly after: string;
}

/** Tells lines apart without copying a minified file into each of its entries. Part of the format. */
const MAX_LINE_LENGTH = 160;
/** How much of a line is read to fill that length, so that each entry takes constant time. Part of the format. */
const MAX_READ_LENGTH = 1000;

function lineText({ originalText, originalLines }: SourceFile, line: number): string {
  const start = originalLines.lineStart(line);
  const text = originalText.slice(start, Math.min(originalLines.lineEnd(line), start + MAX_READ_LENGTH));
  return text.replace(/\s+/g, " ").trim().slice(0, MAX_LINE_LENGTH);
}

export function entryOf(file: SourceFile, { code, start }: Diagnostic): Entry {
  const line = file.originalLines.lineOf(file.toOriginal(start));
  let after = "";
  for (let above = line - 1; above >= 0 && after === ""; above--) after = lineText(file, above);
  return { code, line: lineText(file, line), after };
}

/** For each found entry, whether no recorded one is left for it. A recorded entry answers for one diagnostic only. */
export function unmatched(found: readonly Entry[], recorded: readonly Entry[]): boolean[] {
  const looseKey = ({ code, line }: Entry) => `${code}\n${line}`;
  const exactKey = (entry: Entry) => `${looseKey(entry)}\n${entry.after}`;
  const remaining = new Map<string, number>();
  for (const key of recorded.flatMap((entry) => [looseKey(entry), exactKey(entry)])) {
    remaining.set(key, (remaining.get(key) ?? 0) + 1);
  }
  const take = (key: string) => {
    const count = remaining.get(key) ?? 0;
    if (count > 0) remaining.set(key, count - 1);
    return count > 0;
  };
  const isExact = found.map((entry) => take(exactKey(entry)) && take(looseKey(entry)));
  return found.map((entry, index) => !isExact[index] && !take(looseKey(entry)));
}
