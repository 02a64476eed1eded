/** Keys that a table has because its type lists them, as `table<"a"|"b", T>` and `table<keyof U, T>` do. */
import type { Context } from "../../../semantic/context.ts";
import { enumValues } from "../../../semantic/members/enums.ts";
import { indexersOf } from "../../../semantic/members/indexing.ts";
import { findMembers } from "../../../semantic/members/lookup.ts";
import { literalOf, someMember, unionMembers } from "../../../types/primitives.ts";
import { type Member, type Type, TypeKind } from "../../../types/type.ts";
import { keyedTypes } from "../../symbols/keyed-types.ts";

/** The index signatures of a table of the code are guesses, which dictate nothing. */
function declaredKeyTypes(cx: Context, owners: readonly Type[]): Type[] {
  const declared = owners.flatMap(unionMembers).filter(({ kind }) => kind !== TypeKind.Object);
  return declared.flatMap((owner) => indexersOf(cx, owner)).map(({ key }) => key);
}

/** The members of other tables from which the owners take this key. */
export function keySources(cx: Context, owners: readonly Type[], name: string): Member[] {
  return keyedTypes(cx, declaredKeyTypes(cx, owners)).flatMap((table) => findMembers(cx, cx.expand(table), name));
}

/** Whether the type has the key from a string. Equal strings are all alike, so its other uses cannot be found. */
export function isLiteralKey(cx: Context, owner: Type, name: string): boolean {
  if (findMembers(cx, owner, name).some(({ declarations }) => declarations.length === 0)) return true;
  const listsName = (key: Type) => someMember(enumValues(cx, cx.expand(key)), (each) => literalOf(each) === name);
  return declaredKeyTypes(cx, [owner]).some(listsName) && keySources(cx, [owner], name).length === 0;
}
