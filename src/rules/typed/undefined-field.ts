import type { Local } from "../../binder/bound-file.ts";
import { pathOf } from "../../binder/paths.ts";
import type { Context } from "../../semantic/context.ts";
import { enumTagOf } from "../../semantic/members/enums.ts";
import { findMember } from "../../semantic/members/lookup.ts";
import { classOfObject } from "../../semantic/members/objects.ts";
import { isClosed } from "../../semantic/members/openness.ts";
import type { IndexExpression, MemberExpression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { isAssignTarget } from "../../syntax/queries.ts";
import {
  booleanType,
  integerType,
  isFunctionLike,
  isOpaque,
  literalOf,
  neverType,
  nilType,
  numberType,
  tableType,
} from "../../types/primitives.ts";
import { type Type, TypeKind } from "../../types/type.ts";
import { withoutNil } from "../../types/unions.ts";
import { mayBeMistaken } from "../module-spellings.ts";
import { defineRule, type Scope } from "../rule.ts";
import { didYouMean, isNearMiss } from "../suggest.ts";
import {
  capitalized,
  isGuessedValue,
  keySpanOf,
  memberNames,
  mention,
  presentParts,
  visitedMembers,
} from "./support/access.ts";
import { quoted } from "./support/mismatch.ts";
import { isInConstructor, isOfStub, isOfTestFramework } from "./support/provided.ts";
import { slipFor } from "./support/slips.ts";
import { isTested, isUnderReleaseTest, wasTested } from "./support/tested.ts";

type Access = MemberExpression | IndexExpression;

function isPlainTable(cx: Context, type: Type): boolean {
  return type.kind === TypeKind.Object && !classOfObject(cx, type);
}

/** The `self` of a table that is no class may be any object that inherits from it. */
function isCertainlyMissing({ cx, bound }: Scope, access: Access, parts: readonly Type[], name: string): boolean {
  const local = bound.localOf[access.object.id];
  if (local?.name === "self" && parts.some((part) => isPlainTable(cx, part))) return false;
  if (!parts.every((part) => isClosed(cx, part, name))) return false;
  if (!parts.some((part) => part.kind < TypeKind.Class || part.kind === TypeKind.Closure)) return true;
  // Other code may put other items into a table that has no annotation.
  const isGuessed = isGuessedValue(cx, access.object) || (local !== undefined && isItemOfPlainTable(cx, local));
  return !(isGuessed && (parts.some(isPlaceholder) || access.object.kind === Kind.Index));
}

function isItemOfPlainTable(cx: Context, { binding: { parent: loop } }: Local): boolean {
  const iterator = loop?.kind === Kind.GenericFor ? loop.values[0] : undefined;
  const table = iterator?.kind === Kind.Call ? iterator.args[0] : undefined;
  return table !== undefined && cx.typeOf(table).kind === TypeKind.Object;
}

/** `false` and `-1` hold the place of what is stored later. */
function isPlaceholder(type: Type): boolean {
  return type === booleanType || type === integerType || type === numberType || literalOf(type) === true;
}

function check(access: Access, name: string, scope: Scope): void {
  const { cx, bound, report } = scope;
  const object = cx.typeOf(access.object);
  if (object === nilType || object === neverType || name === "") return;
  if (object.kind !== TypeKind.Union && findMember(cx, object, name)) return;
  const parts = presentParts(object);
  if (parts.length === 0 || (object.kind === TypeKind.Union && parts.some((part) => findMember(cx, part, name))))
    return;
  if (isAssignTarget(access) || isTested(bound, access) || wasTested(bound, access)) return;
  if (isInConstructor(scope, access.object, name) || isOfStub(scope, parts, name)) return;
  if (parts.every(isFunctionLike) && isOfTestFramework(scope, access.object)) return;
  const isMissing = isCertainlyMissing(scope, access, parts, name);
  const slip = isMissing || access.kind === Kind.Index ? undefined : slipFor(scope, access, parts);
  if ((!isMissing && slip === undefined) || pathOf(bound, access)?.writes.length) return;
  if (parts.some((part) => mayBeMistaken(cx, part))) return;
  const suggestion = slip ?? scope.suggest(name, () => memberNames(cx, parts));

  const isSlip = suggestion !== undefined && isNearMiss(name, suggestion);
  if (!isSlip && pathOf(bound, access)?.globalName !== undefined && isUnderReleaseTest(bound, access)) return;
  const owner = parts.every((part) => isPlainTable(cx, part) || isOpaque(part) || part === tableType)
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
    [Kind.Member](access, scope) {
      if (visitedMembers(scope.cx, access).length === 0) check(access, access.name, scope);
    },
    // Brackets are how code says that it knows better, except on an enum.
    [Kind.Index](access, scope) {
      if (access.key.kind !== Kind.String || !/^\w+$/.test(access.key.value)) return;
      const object = scope.cx.typeOf(access.object);
      if (object.kind === TypeKind.Object && object.literal && enumTagOf(object.literal))
        check(access, access.key.value, scope);
    },
  },
});
