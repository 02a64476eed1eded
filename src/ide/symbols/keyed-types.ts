/** From a type of keys, such as `keyof T` or an `@enum (key)`, back to the tables that have them. */

import { bindingsOf, boundOfParameter, instantiateSymbol, resolveType } from "../../semantic/annotations/resolve.ts";
import type { Context } from "../../semantic/context.ts";
import { hasAttribute } from "../../semantic/members/ancestry.ts";
import { enumTable } from "../../semantic/members/enums.ts";
import { objectOfLiteral } from "../../semantic/members/objects.ts";
import { Kind } from "../../syntax/kind.ts";
import { substitute } from "../../types/substitute.ts";
import { type Type, TypeKind, type TypeSymbol } from "../../types/type.ts";

/** The types whose members `Name.member` means in an annotation: for an enum, its tables. */
export function ownersNamed(cx: Context, symbol: TypeSymbol): Type[] {
  const tables = symbol.declarations.flatMap((tag) => (tag.kind === Kind.EnumTag && enumTable(tag)) || []);
  const type = instantiateSymbol(cx, symbol);
  return type.kind === TypeKind.Enum ? tables.map((table) => objectOfLiteral(cx, table)) : [type];
}

/** The types whose keys the values of these types are. */
export function keyedTypes(cx: Context, types: readonly Type[]): Type[] {
  const keyed: Type[] = [];
  const seen = new Set<object>();
  const waiting = [...types];
  for (let type = waiting.pop(); type; type = waiting.pop()) {
    const identity = type.kind === TypeKind.Alias ? type.symbol : type;
    if (seen.has(identity)) continue;
    seen.add(identity);
    if (type.kind === TypeKind.Deferred && type.node.kind === Kind.KeyofType) {
      keyed.push(substitute(cx.types, resolveType(cx, type.node.type), type.bindings));
    } else if (type.kind === TypeKind.Enum && hasAttribute(type.symbol, "key")) {
      keyed.push(...ownersNamed(cx, type.symbol));
    } else waiting.push(...standsFor(cx, type));
  }
  return keyed;
}

function standsFor(cx: Context, type: Type): readonly Type[] {
  if (type.kind === TypeKind.Union) return type.members;
  const bound = type.kind === TypeKind.Parameter && boundOfParameter(cx, type);
  if (bound) return [bound];
  if (type.kind !== TypeKind.Alias) return [];
  return type.symbol.declarations.flatMap((tag) =>
    tag.kind === Kind.AliasTag ? substitute(cx.types, resolveType(cx, tag.type), bindingsOf(cx, type)) : [],
  );
}
