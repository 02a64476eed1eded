import type { TextChange } from "../../project/rewritten-text.ts";
import type { Span } from "../../syntax/ast.ts";
import type { Linker } from "../documentation/links.ts";

export type CompletionKind =
  | "variable"
  | "function"
  | "method"
  | "field"
  | "value"
  | "enumMember"
  | "module"
  | "keyword"
  | "snippet"
  | "class"
  | "typeParameter"
  | "word";

/** The order of the list. Items of one rank keep the order in which they were found, which is by nearness. */
export enum Rank {
  /** Made for the place: a literal, a missing key, a callback. */
  Expected,
  /** A name whose type is the expected one. */
  Fitting,
  Near,
  Keyword,
  Far,
  Unlikely,
}

export interface Completion {
  readonly label: string;
  readonly kind: CompletionKind;
  readonly rank: Rank;
  /** What is inserted, where that is not the label. */
  readonly text?: string;
  /** Replaces `text` in a client that has snippets. */
  readonly snippet?: string;
  /** What the typed text is compared with, where that is not the label. */
  readonly filter?: string;
  /** `(a, b)`, shown right after the label. */
  readonly parameters?: string;
  /** A few words that are known without evaluating anything. */
  readonly note?: string;
  readonly isDeprecated?: boolean;
  readonly furtherChanges?: readonly TextChange[];
  /** Markdown that is only worked out for the item that the user looks at. */
  readonly describe?: (linkTo: Linker) => string;
}

export interface CompletionList {
  /** What each item replaces. */
  readonly span: Span;
  readonly items: readonly Completion[];
  /** Typing on may bring items that are not in this list. */
  readonly isIncomplete: boolean;
}

export function escapeSnippet(text: string): string {
  return text.replace(/[\\$}]/g, "\\$&");
}

export function placeholder(index: number, text: string): string {
  return `\${${index}:${escapeSnippet(text)}}`;
}

/** Whether the typed characters occur in the name in their order, which is all that any client asks of an item. */
export function matches(typed: string, name: string): boolean {
  const lower = name.toLowerCase();
  let next = 0;
  for (const character of typed.toLowerCase()) {
    next = lower.indexOf(character, next) + 1;
    if (next === 0) return false;
  }
  return true;
}

export function startsLike(typed: string, name: string): boolean {
  return name.toLowerCase().startsWith(typed.toLowerCase());
}
