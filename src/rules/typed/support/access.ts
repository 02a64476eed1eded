import { aliasedBy } from "../../../binder/paths.ts";
import type { Context } from "../../../semantic/context.ts";
import { boundOf, memo } from "../../../semantic/context.ts";
import { accessedMembers } from "../../../semantic/members/access.ts";
import { globalMember } from "../../../semantic/members/globals.ts";
import { keysOf } from "../../../semantic/members/lookup.ts";
import { declaredMemberType } from "../../../semantic/members/member-type.ts";
import type { Expression, IndexExpression, MemberExpression, Span } from "../../../syntax/ast.ts";
import { Kind } from "../../../syntax/kind.ts";
import { memberNameSpan, textOf, unparenthesized } from "../../../syntax/queries.ts";
import { isFalsy, isGuess, unionMembers } from "../../../types/primitives.ts";
import type { Member } from "../../../types/type.ts";
import { type Type, TypeKind } from "../../../types/type.ts";

const latest = memo((_cx, _all: null): { access?: MemberExpression; members: readonly Member[] } => ({ members: [] }));

/** Like `accessedMembers`, for the rules that visit one access in turn. */
export function visitedMembers(cx: Context, access: MemberExpression): readonly Member[] {
  const visit = latest(cx, null);
  if (visit.access !== access) {
    visit.members = accessedMembers(cx, access);
    visit.access = access;
  }
  return visit.members;
}

export function keySpanOf(access: MemberExpression | IndexExpression): Span {
  return access.kind === Kind.Member ? memberNameSpan(access) : access.key;
}

/** The name that is read, or the whole expression where it has none. */
export function nameSpanOf(expression: Expression): Span {
  return expression.kind === Kind.Member ? memberNameSpan(expression) : expression;
}

/** The parts of a type that can be indexed or called without failing on `nil`. */
export function presentParts(type: Type): Type[] {
  return unionMembers(type).filter((part) => !isFalsy(part));
}

/** Longer code is not quoted in a message. */
const MAX_QUOTED_LENGTH = 48;

/** The expression in backticks, or other words for one that is long. */
export function mention(expression: Expression, otherwise = "this value"): string {
  const text = expression.end - expression.start <= MAX_QUOTED_LENGTH ? textOf(expression) : "\n";
  return /[\n\r`]/.test(text) ? otherwise : `\`${text}\``;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Whether the value's type comes from what some assignments store, which other code may overwrite. */
export function isGuessedValue(cx: Context, expression: Expression): boolean {
  const inner = unparenthesized(expression);
  if (isGuess(cx.typeOf(inner))) return true;
  const local = inner.kind === Kind.Name ? boundOf(cx, inner).localOf[inner.id] : undefined;
  const copied = local?.kind === "local" ? aliasedBy(local) : undefined;
  if (copied?.kind === Kind.Member) return isGuessedValue(cx, copied);
  const global = inner.kind === Kind.Name && !local ? globalMember(cx, inner.name) : undefined;
  if (global) return global.declarations.length > 1 && !declaredMemberType(cx, global);
  if (inner.kind !== Kind.Member && inner.kind !== Kind.Index) return false;
  const members = accessedMembers(cx, inner);
  if (members.length > 0) return members.some((member) => !declaredMemberType(cx, member));
  return unionMembers(cx.typeOf(inner.object)).some((part) => part.kind === TypeKind.Object);
}

export function memberNames(cx: Context, parts: readonly Type[]): string[] {
  return parts.flatMap((part) => keysOf(cx, part)).filter((key) => typeof key === "string");
}
