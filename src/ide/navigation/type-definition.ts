import type { Context } from "../../semantic/context.ts";
import { declaredTypeOfLocal } from "../../semantic/expressions/locals.ts";
import { indexersOf } from "../../semantic/members/indexing.ts";
import { classOfObject } from "../../semantic/members/objects.ts";
import { Kind } from "../../syntax/kind.ts";
import { isExpression } from "../../syntax/queries.ts";
import { unionMembers } from "../../types/primitives.ts";
import { type Type, TypeKind } from "../../types/type.ts";
import { withoutNil } from "../../types/unions.ts";
import { distinctSpans, type FileSpan, fileSpanOf } from "../symbols/file-span.ts";
import { type Declarer, namePlace } from "../symbols/identity.ts";
import type { Occurrence } from "../symbols/symbol.ts";
import { declaration, meantMembers } from "./declaration.ts";

/** Evaluating a name expands its alias, so the declared type is used wherever narrowing has not changed it. */
function typesAt(cx: Context, occurrence: Occurrence): Type[] {
  const { node, symbol } = occurrence;
  const declared =
    symbol.kind === "local"
      ? [declaredTypeOfLocal(cx, symbol.local) ?? cx.typeOfLocal(symbol.local)]
      : meantMembers(occurrence).map((member) => cx.typeOfMember(member));
  const access = node.kind === Kind.String && node.parent?.kind === Kind.Index ? node.parent : node;
  if (!isExpression(access) || access.kind === Kind.String) return declared;
  const actual = withoutNil(cx.types, cx.typeOf(access));
  const isSame = declared.some((type) => withoutNil(cx.types, cx.expand(type)) === actual);
  return isSame ? declared : [actual];
}

function declarersOfType(type: Type): readonly Declarer[] {
  if (type.kind === TypeKind.Parameter) return [type.node];
  if (type.kind === TypeKind.EnumMember) return type.base.symbol.declarations;
  return "symbol" in type ? type.symbol.declarations : [];
}

/** What a container holds, or a union is made of. */
function partsOf(cx: Context, type: Type): readonly Type[] {
  switch (type.kind) {
    case TypeKind.Union:
    case TypeKind.Intersection:
      return type.members;
    case TypeKind.Class:
    case TypeKind.Alias:
      return type.args;
    case TypeKind.Tuple:
      return type.elements.items;
    case TypeKind.Self:
      return [type.fallback];
    case TypeKind.Deferred:
      return [cx.expand(type)];
    default: {
      const instanceOf = type.kind === TypeKind.Object && classOfObject(cx, type);
      return instanceOf ? [instanceOf] : indexersOf(cx, type).flatMap(({ key, value }) => [value, key]);
    }
  }
}

/** Where a type without a name is spelled out. */
function spelledAt(cx: Context, type: Type): FileSpan[] {
  const table = type.kind === TypeKind.Shape ? [...type.fields.values()][0]?.declarations[0]?.parent : undefined;
  const node =
    type.kind === TypeKind.Object ? type.literal : type.kind === TypeKind.Signature ? type.declaration : table;
  return node ? [fileSpanOf(cx, node)] : [];
}

/** Finds where the classes, aliases and enums in the type of a name are declared. */
export function typeDefinition(cx: Context, occurrence: Occurrence): FileSpan[] {
  const { kind } = occurrence.symbol;
  if (kind !== "local" && kind !== "member") return kind === "label" ? [] : declaration(cx, occurrence);
  const types = typesAt(cx, occurrence);
  const parts = new Set(types);
  for (const type of parts) for (const part of partsOf(cx, type)) parts.add(part);
  const named = [...parts].flatMap(declarersOfType).map((declarer) => namePlace(cx, declarer));
  return distinctSpans(named.length > 0 ? named : types.flatMap(unionMembers).flatMap((type) => spelledAt(cx, type)));
}
