import { pathOf, selfOwner } from "../../binder/paths.ts";
import type { Context } from "../../semantic/context.ts";
import { memo2 } from "../../semantic/context.ts";
import { enumTagOf } from "../../semantic/members/enums.ts";
import { findMember, keysOf } from "../../semantic/members/lookup.ts";
import { classOfObject } from "../../semantic/members/objects.ts";
import { isClosed } from "../../semantic/members/openness.ts";
import type { IndexExpression, MemberExpression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { isAssignTarget } from "../../syntax/queries.ts";
import { type Type, TypeKind } from "../../types/type.ts";
import { withoutNil } from "../../types/unions.ts";
import { defineRule, type Scope } from "../rule.ts";
import { didYouMean, isNearMiss } from "../suggest.ts";
import { capitalized, isGuessedValue, keySpanOf, memberNames, mention, presentParts } from "./support/access.ts";
import { quoted } from "./support/mismatch.ts";
import { isTested, isUnderReleaseTest, wasTested } from "./support/tested.ts";

type Access = MemberExpression | IndexExpression;

function isPlainTable(cx: Context, type: Type): boolean {
  return type.kind === TypeKind.Object && !classOfObject(cx, type);
}

/** The `self` of a table that is no class may be any object that inherits from it. */
function isCertainlyMissing({ cx, bound }: Scope, access: Access, parts: readonly Type[], name: string): boolean {
  const local = bound.localOf[access.object.id];
  if (local && selfOwner(local) && parts.some((part) => isPlainTable(cx, part))) return false;
  const isValue = parts.some((part) => part.kind < TypeKind.Class || part.kind === TypeKind.Closure);
  return (
    parts.every((part) => isClosed(cx, part, name)) &&
    !(isValue && isGuessedValue(cx, access.object) && parts.some(isPlaceholder))
  );
}

/** `false` and `-1` hold the place of what is stored later. */
function isPlaceholder(type: Type): boolean {
  return type.kind === TypeKind.Boolean || type.kind === TypeKind.Integer;
}

const nearMissIn = memo2((cx, type: Type, name: string) =>
  keysOf(cx, type).find((known): known is string => typeof known === "string" && isNearMiss(name, known)),
);

/** Where other names pass, a slip is only likely if nothing in the project knows the name. */
function slipFor({ cx, file }: Scope, access: Access, parts: readonly Type[], name: string): string | undefined {
  if (access.parent?.kind !== Kind.Call || access.parent.callee !== access) return undefined;
  const intended = parts.map((part) => nearMissIn(cx, part, name)).find((known) => known !== undefined);
  if (intended === undefined) return undefined;
  const definition = new RegExp(`\\b${name}\\s*=(?!=)|function\\s+[\\w.:]*\\b${name}\\b|["']${name}["']`);
  const definers = cx.program
    .filesMentioning(name)
    .filter(({ text, origin }) => origin === file.origin && definition.test(text));
  return definers.length === 0 ? intended : undefined;
}

function check(access: Access, name: string, scope: Scope): void {
  const { cx, bound, report } = scope;
  const object = cx.typeOf(access.object);
  if (object.kind <= TypeKind.Nil || name === "") return;
  if (object.kind !== TypeKind.Union && findMember(cx, object, name)) return;
  const parts = presentParts(object);
  if (parts.length === 0 || parts.some((part) => part.kind <= TypeKind.Unknown || findMember(cx, part, name))) return;
  if (
    isAssignTarget(access) ||
    isTested(bound, access) ||
    wasTested(bound, access) ||
    pathOf(bound, access)?.writes.length
  )
    return;
  const isMissing = isCertainlyMissing(scope, access, parts, name);
  const suggestion = isMissing
    ? scope.suggest(name, () => memberNames(cx, parts))
    : slipFor(scope, access, parts, name);
  if (!isMissing && suggestion === undefined) return;
  const isSlip = suggestion !== undefined && isNearMiss(name, suggestion);
  if (!isSlip && pathOf(bound, access)?.globalName !== undefined && isUnderReleaseTest(bound, access)) return;
  const owner = parts.every((part) => isPlainTable(cx, part))
    ? capitalized(mention(access.object, "this table"))
    : quoted(cx, withoutNil(cx.types, object));
  const details = suggestion === undefined || access.kind === Kind.Index ? {} : { suggestion };
  report(
    keySpanOf(access),
    `${owner} has no ${access.kind === Kind.Member && access.isMethod ? "method" : "field"} \`${name}\`.${didYouMean(suggestion)}`,
    details,
  );
}

export const undefinedField = defineRule({
  code: "undefined-field",
  visit: {
    [Kind.Member]: (access, scope) => check(access, access.name, scope),
    // Brackets are how code says that it knows better, except on an enum.
    [Kind.Index](access, scope) {
      if (access.key.kind !== Kind.String || !/^\w+$/.test(access.key.value)) return;
      const object = scope.cx.typeOf(access.object);
      if (object.kind === TypeKind.Object && object.literal && enumTagOf(object.literal))
        check(access, access.key.value, scope);
    },
  },
});
