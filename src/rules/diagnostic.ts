import type { Span } from "../syntax/ast.ts";

/** From the most severe. */
export const severities = ["error", "warning", "information", "hint"] as const;

export type Severity = (typeof severities)[number];

export interface RelatedPlace extends Span {
  readonly path: string;
  readonly message: string;
}

export interface DiagnosticDetails {
  readonly related?: readonly RelatedPlace[];
  /** Text that probably should stand in place of the diagnostic's span. */
  readonly suggestion?: string;
  /** The names of the fields that a constructor lacks. */
  readonly missingFields?: readonly string[];
}

export interface Diagnostic extends Span, DiagnosticDetails {
  readonly code: string;
  readonly severity: Severity;
  /** One sentence or two; further lines give detail. Code stands in backticks. */
  readonly message: string;
  readonly tag?: "unnecessary" | "deprecated";
}
