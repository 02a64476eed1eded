/** The codes of other checkers, which settings and `@diagnostic` comments may name. */
import { annotationSyntaxCodes, luaSyntaxCodes } from "../../syntax/codes.ts";
import { type Code, catalogue } from "./codes.ts";

/** emmylua's names for codes of lcats. */
export const synonyms: ReadonlyMap<string, readonly Code[]> = new Map<string, readonly Code[]>([
  ["param-type-not-match", ["param-type-mismatch"]],
  ["generic-constraint-mismatch", ["param-type-mismatch"]],
  ["access-invisible", ["invisible"]],
  ["unused", ["unused-local", "unused-function"]],
  ["type-not-found", ["undefined-doc-name", "undefined-doc-class"]],
  ["duplicate-type", ["duplicate-doc-alias"]],
  ["local-const-reassign", ["set-const"]],
  ["iter-variable-reassign", ["set-const"]],
  ["syntax-error", luaSyntaxCodes],
  ["doc-syntax-error", annotationSyntaxCodes],
]);

/**
 * Codes that emmylua draws more widely. A comment that names one silences the overlap too; a setting does not, since
 * that would change a whole project.
 */
const overlaps: ReadonlyMap<string, readonly Code[]> = new Map<string, readonly Code[]>([
  ["assign-type-mismatch", ["cast-local-type"]],
  ["global-in-non-module", ["lowercase-global", "global-element"]],
  ["enum-value-mismatch", ["impossible-comparison"]],
]);

/** Accepted wherever a code is named, but never reported. */
export const foreignCodes: readonly string[] = [
  "annotation-usage-error",
  "attribute-missing-parameter",
  "attribute-param-type-mismatch",
  "attribute-redundant-parameter",
  "code-style-check",
  "codestyle-check",
  "duplicate-require",
  "enum-value-mismatch",
  "global-in-non-module",
  "inconsistent-type-access-modifier",
  "invert-if",
  "missing-type-argument",
  "name-style-check",
  "non-literal-expressions-in-assert",
  "preferred-local-alias",
  "require-module-not-visible",
  "spell-check",
  "unknown-doc-tag",
  "unnecessary-assert",
  "unnecessary-if",
];

/** The codes that a name in the settings stands for. */
export function codesNamed(name: string): readonly string[] {
  return synonyms.get(name) ?? [name];
}

/** The codes that a name in a `@diagnostic` comment silences. */
export function codesSilencedBy(name: string): readonly string[] {
  return [...codesNamed(name), ...(overlaps.get(name) ?? [])];
}

export function isKnownCode(name: string): boolean {
  return catalogue.has(name) || synonyms.has(name) || foreignCodes.includes(name);
}
