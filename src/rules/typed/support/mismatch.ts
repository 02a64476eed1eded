import type { Context } from "../../../semantic/context.ts";
import { printType } from "../../../semantic/display.ts";
import { expectedResults } from "../../../semantic/expressions/expected.ts";
import { annotatedResults } from "../../../semantic/functions/signatures.ts";
import { splitEnums } from "../../../semantic/members/enums.ts";
import type { Mismatch } from "../../../semantic/relations/assignability.ts";
import { isInResult } from "../../../semantic/relations/assignability.ts";
import { valueMismatch } from "../../../semantic/relations/values.ts";
import type { Expression, Span } from "../../../syntax/ast.ts";
import { Kind } from "../../../syntax/kind.ts";
import { hasNil, literalOf, nilType, unionMembers } from "../../../types/primitives.ts";
import type { Type } from "../../../types/type.ts";
import { pin } from "../../../types/unions.ts";
import type { DiagnosticDetails } from "../../diagnostic.ts";
import { closestName, didYouMean } from "../../suggest.ts";

export function quoted(cx: Context, type: Type): string {
  return `\`${printType(cx, type)}\``;
}

export function literalsIn(cx: Context, type: Type): (string | number | boolean)[] {
  return unionMembers(splitEnums(cx, cx.expand(type))).flatMap((member) => literalOf(member) ?? []);
}

/** The listed string that a string literal is closest to, in the literal's own quotes. */
export function suggestLiteral(cx: Context, value: Expression | undefined, wanted: Type): string | undefined {
  if (value?.kind !== Kind.String) return undefined;
  const closest = closestName(
    value.value,
    literalsIn(cx, wanted).filter((each) => typeof each === "string"),
  );
  if (closest === undefined) return undefined;
  return value.tree.text[value.start] === "'" && /^[^'\\\n]*$/.test(closest) ? `'${closest}'` : JSON.stringify(closest);
}

/** A literal is shown as such where its value is what is wrong. */
function found(cx: Context, source: Type, target: Type): string {
  return quoted(cx, literalsIn(cx, target).length > 0 ? pin(cx.types, source) : source);
}

function detail(cx: Context, { source, target, path, missing }: Mismatch, whole: Type): string {
  const where = path.length > 0 ? `In ${path.toReversed().join(" of ")}: ` : "";
  if (missing) return `\n${where}${where ? "field" : "Field"} \`${missing}\` is missing.`;
  if (where) return `\n${where}expected ${quoted(cx, target)}, found ${found(cx, source, target)}.`;
  return source === nilType && whole !== nilType && hasNil(whole) ? " It may be `nil`: test it first." : "";
}

export interface Wording extends DiagnosticDetails {
  readonly message: string;
}

/** "Expected `A` for `x`, found `B`.", and on a further line the part of a nested type that differs. */
export function describeMismatch(
  cx: Context,
  mismatch: Mismatch,
  place: { readonly what: string; readonly given: Type; readonly wanted: Type; readonly value: Expression | undefined },
): Wording {
  const { what, given, wanted, value } = place;
  const suggestion = suggestLiteral(cx, value, wanted);
  const summary = `Expected ${quoted(cx, wanted)} for ${what}, found ${found(cx, given, wanted)}.`;
  return { message: summary + didYouMean(suggestion) + detail(cx, mismatch, given), ...(suggestion && { suggestion }) };
}

/** A function is marked by its head rather than by its whole body. */
export function spanOfValue(value: Expression): Span {
  return value.kind === Kind.Function ? { start: value.start, end: value.headerEnd } : value;
}

/** Like `valueMismatch`, but a wrong result of a function written in place is left to its `return`. */
export function mismatchToReport(
  cx: Context,
  value: Expression | undefined,
  type: Type,
  target: Type,
): Mismatch | undefined {
  const mismatch = valueMismatch(cx, value, type, target);
  if (!mismatch || value?.kind !== Kind.Function || !isInResult(mismatch)) return mismatch;
  return annotatedResults(cx, value) || !expectedResults(cx, value) ? mismatch : undefined;
}
