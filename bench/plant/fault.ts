import { createHash } from "node:crypto";
import type { SourceFile } from "../../src/project/program.ts";
import type { Span } from "../../src/syntax/ast.ts";

export const faultKinds = [
  "misspelt member",
  "misspelt method",
  "misspelt option",
  "misspelt local",
  "wrong argument",
  "missing argument",
  "removed nil test",
] as const;

export type FaultKind = (typeof faultKinds)[number];

export interface Edit extends Span {
  readonly text: string;
}

/** A fault that could be planted. Its offsets are those of the unchanged file. */
export interface Fault {
  readonly kind: FaultKind;
  readonly file: SourceFile;
  readonly edit: Edit;
  /** A new warning that starts on the line of one of these offsets finds the fault. */
  readonly places: readonly number[];
  /** The code round it, which must hold no other fault. */
  readonly territory: Span;
}

/** Stands in for a random generator, so that one choice does not depend on how many were made before it. */
export function draw(...seeds: readonly (string | number)[]): number {
  return createHash("md5").update(seeds.join("\0")).digest().readUIntBE(0, 6);
}

/** Every line keeps its number, so that warnings before and after can be compared. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const lineBreaks = (part: string) => part.match(/\r\n?|\n/g) ?? [];
  let result = text;
  for (const edit of edits.toSorted((a, b) => b.start - a.start)) {
    const lost = lineBreaks(text.slice(edit.start, edit.end)).slice(lineBreaks(edit.text).length);
    result = result.slice(0, edit.start) + lost.join("") + edit.text + result.slice(edit.end);
  }
  return result;
}
