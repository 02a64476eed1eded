/** Turns what `OnSetText` returns into changes of the original text. */
import { isRecord } from "../config/value-types.ts";
import type { TextChange } from "../project/rewritten-text.ts";

/** How many lines ahead two texts are searched for the point where they agree again. */
const MAX_LOOKAHEAD = 64;

/** Converts offsets in the UTF-8 form of a text. One inside a character leads to its end. */
function offsetConverter(text: string): (byteOffset: number) => number {
  const bytes = Buffer.from(text);
  if (bytes.length === text.length) return (offset) => offset;
  const offsets = new Uint32Array(bytes.length + 1);
  let offset = 0;
  bytes.forEach((byte, index) => {
    offsets[index] = offset;
    if (byte < 0x80 || byte >= 0xc0) offset += byte >= 0xf0 ? 2 : 1;
  });
  offsets[bytes.length] = offset;
  return (byteOffset) => offsets[Math.max(byteOffset, 0)] ?? offset;
}

function narrowed(start: number, before: string, after: string): TextChange {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { start: start + head, end: start + before.length - tail, text: after.slice(head, after.length - tail) };
}

/** Finds the changes in a whole new text, so that the lines that a plugin kept also keep their places. */
function differences(original: string, rewritten: string): TextChange[] {
  const [before, after] = [original.split(/(?<=\n)/), rewritten.split(/(?<=\n)/)];
  const linesToSkip = (i: number, j: number): [number, number] => {
    for (let total = 1; before.length - i !== after.length - j && total <= MAX_LOOKAHEAD; total++) {
      for (let removed = 0; removed <= total; removed++) {
        const line = before[i + removed];
        if (line?.trim() && line === after[j + total - removed]) return [removed, total - removed];
      }
    }
    return [1, 1];
  };
  const changes: TextChange[] = [];
  for (let i = 0, j = 0, offset = 0; i < before.length || j < after.length; ) {
    const [removed, added] = before[i] === after[j] ? [1, 1] : linesToSkip(i, j);
    const [from, to] = [before.slice(i, i + removed).join(""), after.slice(j, j + added).join("")];
    if (from !== to) changes.push(narrowed(offset, from, to));
    i += removed;
    j += added;
    offset += from.length;
  }
  return changes;
}

/** Gives nothing for a result of the wrong shape. */
export function changesFrom(result: unknown, original: string): TextChange[] | undefined {
  if (typeof result === "string") return differences(original, result);
  if (typeof result !== "object" || result === null) return result ? undefined : [];
  const convert = offsetConverter(original);
  const changes: TextChange[] = [];
  for (const item of Object.values(result)) {
    if (!isRecord(item)) return undefined;
    const { start, finish, text } = item;
    if (typeof start !== "number" || typeof finish !== "number" || typeof text !== "string") return undefined;
    changes.push({ start: convert(Math.trunc(start) - 1), end: convert(Math.trunc(finish)), text });
  }
  return changes;
}
