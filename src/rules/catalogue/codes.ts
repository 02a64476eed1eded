/** Every diagnostic code with its defaults. The explanations are kept apart, so that a check does not load them. */
import { annotationSyntaxCodes, luaSyntaxCodes, type SyntaxCode } from "../../syntax/codes.ts";
import type { Diagnostic, Severity } from "../diagnostic.ts";

/** In which files the editor reports a code. A check of the workspace treats every file as open. */
export type FileStatus = "Any" | "Opened" | "None";

export interface CodeInfo {
  /** Undefined for syntax codes and `internal-error`, which no group setting reaches. */
  readonly group: string | undefined;
  readonly severity: Severity;
  readonly status: FileStatus;
  readonly tag: Diagnostic["tag"];
}

function info(group: string | undefined, severity: Severity, status: FileStatus, tag?: Diagnostic["tag"]): CodeInfo {
  return { group, severity, status, tag };
}

const typeCheck = info("type-check", "warning", "Any");
const unbalanced = info("unbalanced", "warning", "Any");
const luadoc = info("luadoc", "warning", "Any");
const optionalLuadoc = info("luadoc", "warning", "None");
const strict = info("strict", "warning", "Any");
const ambiguity = info("ambiguity", "warning", "Any");
const unused = info("unused", "hint", "Opened", "unnecessary");

/** The codes that rules report, apart from syntax codes, in the order of the manual. */
export const ruleCodes = {
  "param-type-mismatch": typeCheck,
  "assign-type-mismatch": typeCheck,
  "return-type-mismatch": typeCheck,
  "cast-local-type": typeCheck,
  "cast-type-mismatch": typeCheck,
  "need-check-nil": typeCheck,
  "undefined-field": typeCheck,
  "inject-field": typeCheck,
  "misspelt-key": typeCheck,
  "call-non-callable": typeCheck,
  "invalid-operand": typeCheck,
  "impossible-comparison": typeCheck,
  "never-value": typeCheck,
  "override-mismatch": typeCheck,
  "tuple-index-range": typeCheck,
  "type-too-complex": typeCheck,

  "missing-parameter": unbalanced,
  "redundant-parameter": unbalanced,
  "missing-return": unbalanced,
  "missing-return-value": unbalanced,
  "redundant-return-value": unbalanced,
  "missing-fields": unbalanced,
  "redundant-value": unbalanced,
  "unbalanced-assignments": unbalanced,

  "undefined-global": info("global", "warning", "Any"),
  "global-in-nil-env": info("global", "warning", "Any"),
  "lowercase-global": info("global", "information", "Any"),
  "undefined-env-child": info("global", "information", "Any"),
  "unresolved-require": info("global", "information", "Any"),

  "undefined-doc-name": luadoc,
  "undefined-doc-class": luadoc,
  "circle-doc-class": luadoc,
  "undefined-doc-param": luadoc,
  "duplicate-doc-param": luadoc,
  "duplicate-doc-field": luadoc,
  "duplicate-doc-alias": luadoc,
  "doc-field-no-class": luadoc,
  "unknown-cast-variable": luadoc,
  "unknown-operator": luadoc,
  "unknown-diag-code": luadoc,
  "override-without-base": luadoc,
  "tuple-parent-mismatch": luadoc,
  "tuple-array-overlap": info("luadoc", "information", "Any"),
  "unusable-operator": luadoc,
  "redundant-type-argument": luadoc,
  "incomplete-signature-doc": optionalLuadoc,
  "missing-global-doc": optionalLuadoc,
  "missing-local-export-doc": optionalLuadoc,

  deprecated: info("strict", "warning", "Any", "deprecated"),
  "discard-returns": strict,
  invisible: strict,
  "read-only": strict,
  "close-non-object": strict,

  "duplicate-index": info("duplicate", "warning", "Any"),
  "duplicate-set-field": info("duplicate", "warning", "Any"),

  "ambiguity-1": ambiguity,
  "count-down-loop": ambiguity,
  "newline-call": ambiguity,
  "newfield-call": ambiguity,
  "different-requires": ambiguity,

  "unused-local": unused,
  "unused-function": unused,
  "unused-vararg": unused,
  "unused-label": unused,
  "empty-block": unused,
  "redundant-return": unused,
  "code-after-break": unused,
  "unreachable-code": unused,
  "trailing-space": info("unused", "hint", "Opened"),

  "redefined-local": info("redefined", "hint", "Opened"),
  "await-in-sync": info("await", "warning", "None"),
  "not-yieldable": info("await", "warning", "None"),
  "no-unknown": info("strong", "warning", "None"),
  "global-element": info("conventions", "warning", "None"),

  "internal-error": info(undefined, "error", "Any"),
};

export type RuleCode = keyof typeof ruleCodes;
export type Code = RuleCode | SyntaxCode;

const luaSyntax = info(undefined, "error", "Any");
const annotationSyntax = info(undefined, "warning", "Any");

export const catalogue: ReadonlyMap<string, CodeInfo> = new Map([
  ...Object.entries(ruleCodes),
  ...luaSyntaxCodes.map((code) => [code, luaSyntax] as const),
  ...annotationSyntaxCodes.map((code) => [code, annotationSyntax] as const),
]);

export function isSyntaxCode(code: string): code is SyntaxCode {
  const found = catalogue.get(code);
  return found === luaSyntax || found === annotationSyntax;
}
