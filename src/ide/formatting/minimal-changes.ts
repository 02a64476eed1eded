/**
 * Finds what a formatter changed, so that an editor keeps its cursor, marks and folds. A formatter moves the space
 * and punctuation between letters and digits but keeps their order, so one pass lines the two texts up.
 */
import type { TextChange } from "../../project/rewritten-text.ts";

/** A zero is left out because `.5` becomes `0.5`. */
const anchor = /[1-9A-Za-z\x80-\uffff]/g;

function nextAnchor(text: string, from: number): number {
  anchor.lastIndex = from;
  return anchor.test(text) ? anchor.lastIndex - 1 : text.length;
}

/** An editor cannot address the middle of a CRLF or of a surrogate pair. */
function splitsPair(text: string, offset: number): boolean {
  return (text[offset] === "\n" && text[offset - 1] === "\r") || (text.charCodeAt(offset) & 0xfc00) === 0xdc00;
}

/** The change from `before`, which starts at `offset`, to `after`, without their common head and tail. */
function trimmedChange(offset: number, before: string, after: string): TextChange {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  if (head > 0 && (splitsPair(before, head) || splitsPair(after, head))) head--;
  let tail = 0;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  if (tail > 0 && (splitsPair(before, before.length - tail) || splitsPair(after, after.length - tail))) tail--;
  return { start: offset + head, end: offset + before.length - tail, text: after.slice(head, after.length - tail) };
}

export function minimalChanges(before: string, after: string): TextChange[] {
  const changes: TextChange[] = [];
  let from = 0;
  let to = 0;
  while (from < before.length || to < after.length) {
    let fromEnd = nextAnchor(before, from);
    let toEnd = nextAnchor(after, to);
    // Sorted `require`s do change the order; the rest is then one change.
    if (before.codePointAt(fromEnd) !== after.codePointAt(toEnd)) [fromEnd, toEnd] = [before.length, after.length];
    const oldGap = before.slice(from, fromEnd);
    const newGap = after.slice(to, toEnd);
    if (oldGap !== newGap) changes.push(trimmedChange(from, oldGap, newGap));
    from = fromEnd + 1;
    to = toEnd + 1;
  }
  return changes;
}
