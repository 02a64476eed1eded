/** The items for variables and members. */

import { fileOf } from "../../semantic/context.ts";
import { printType } from "../../semantic/display.ts";
import { annotationOf } from "../../semantic/members/declarations.ts";
import { isAssignable } from "../../semantic/relations/assignability.ts";
import type { Binding } from "../../syntax/ast.ts";
import { textOf } from "../../syntax/queries.ts";
import { isFunctionLike, isOpaque, nilType, someMember } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { type Declaration, TypeKind } from "../../types/type.ts";
import { describeValue } from "../documentation/describe.ts";
import type { Linker } from "../documentation/links.ts";
import { codeBlock, paragraphs } from "../documentation/markdown.ts";
import type { NamedValue } from "../documentation/value.ts";
import { type Cursor, readerAt } from "./cursor.ts";
import { declaredParameters } from "./declared-function.ts";
import type { Alternatives } from "./expected.ts";
import { callSnippet } from "./functions.ts";
import { type Completion, Rank } from "./item.ts";

export interface Candidate {
  readonly name: string;
  readonly kind: "variable" | "field" | "enumMember";
  readonly rank: Rank;
  readonly declarations: readonly (Declaration | Binding)[];
  readonly isDeprecated: boolean;
  /** Whether it is written after a colon. */
  readonly isMethod?: boolean;
  /** Its type, where the declaration spells another: that of a generic class, or the source of a mapped type. */
  readonly instance?: () => Type;
  /** Evaluates its type. */
  value(): NamedValue;
}

/** A menu has room for a short type beside the name. */
const MAX_NOTE_LENGTH = 40;

export function typeNote({ cx }: Cursor, { declarations: [first], instance }: Candidate): string | undefined {
  const printed = instance && printType(cx, instance());
  if (printed) return printed.length > MAX_NOTE_LENGTH ? undefined : printed;
  const annotation = first && annotationOf(first);
  if (!annotation || "descriptionEnd" in annotation || annotation.end - annotation.start > MAX_NOTE_LENGTH)
    return undefined;
  return textOf(annotation).includes("\n") ? undefined : textOf(annotation);
}

function definitionLines({ cx }: Cursor, [first]: Candidate["declarations"]): string {
  const count = cx.settings["completion.displayContext"];
  if (!first || count === 0) return "";
  const { lines, text } = fileOf(cx, first);
  const line = lines.lineOf(first.start);
  return codeBlock(text.slice(lines.lineStart(line), lines.lineEnd(Math.min(line + count, lines.lineCount) - 1)));
}

export function describerOf(cursor: Cursor, candidate: Candidate): Completion["describe"] {
  return (linkTo: Linker) =>
    paragraphs([
      describeValue(readerAt(cursor, linkTo), candidate.value()),
      definitionLines(cursor, candidate.declarations),
    ]);
}

function fits({ cx }: Cursor, candidate: Candidate, wanted: Alternatives): boolean {
  return someMember(
    candidate.value().type,
    (type) => !isOpaque(type) && type !== nilType && wanted.some((target) => isAssignable(cx, type, target)),
  );
}

function itemsOf(cursor: Cursor, candidate: Candidate, rank: Rank, mayCall: boolean): Completion[] {
  const { settings } = cursor.cx;
  const { name: label, declarations, isDeprecated, isMethod } = candidate;
  const common = { label, rank, isDeprecated, describe: describerOf(cursor, candidate) };
  const declared = declaredParameters(declarations);
  if (!declared) return [{ ...common, kind: isMethod ? "method" : candidate.kind, note: typeNote(cursor, candidate) }];
  const written = isMethod && declared[0]?.name !== "..." ? declared.slice(1) : declared;
  const list = written.map(({ name, isOptional }) => (isOptional && name !== "..." ? `${name}?` : name)).join(", ");
  const item: Completion = {
    ...common,
    kind: isMethod || declared[0]?.name === "self" ? "method" : "function",
    parameters: settings["completion.showParams"] ? `(${list})` : undefined,
  };
  const use = mayCall ? settings["completion.callSnippet"] : "Disable";
  if (use === "Disable") return [item];
  const call = { ...item, snippet: callSnippet(label, written) };
  return use === "Both" ? [item, { ...call, kind: "snippet" }] : [call];
}

/** Where the list is short enough to evaluate, the candidates of an expected type come first. */
export function namedItems(cursor: Cursor, candidates: readonly Candidate[], expected: Alternatives): Completion[] {
  const { cx, file, end, hasSnippets } = cursor;
  const wanted = expected.filter((type) => !isOpaque(type) && type !== nilType && type.kind !== TypeKind.Parameter);
  // A global that the file does not use is no likelier for being a string or a function.
  const near = candidates.filter(({ rank }) => rank === Rank.Near);
  const isRanked = wanted.length > 0 && near.length <= cx.settings["completion.maxSuggestCount"];
  const hasArguments = /^\w*[ \t]*[("'{]/.test(file.text.slice(end, file.lines.lineEnd(file.lines.lineOf(end))));
  const mayCall = hasSnippets && !hasArguments && !wanted.some(isFunctionLike);
  return candidates.flatMap((candidate) => {
    const isFitting = isRanked && candidate.rank === Rank.Near && fits(cursor, candidate, wanted);
    const rank = candidate.isDeprecated ? Rank.Unlikely : isFitting ? Rank.Fitting : candidate.rank;
    return itemsOf(cursor, candidate, rank, mayCall);
  });
}
