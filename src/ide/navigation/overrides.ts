import type { Context } from "../../semantic/context.ts";
import { ancestryOf } from "../../semantic/members/ancestry.ts";
import { classBases, ownClassMember } from "../../semantic/members/classes.ts";
import { findMembers } from "../../semantic/members/lookup.ts";
import { prototypeOf } from "../../semantic/members/objects.ts";
import { unionMembers } from "../../types/primitives.ts";
import { type Member, type ObjectType, type Type, TypeKind } from "../../types/type.ts";
import type { MemberSymbol } from "../symbols/symbol.ts";

/** All that a table of the code was made from or looks members up in, at any remove. */
function prototypesOf(cx: Context, object: ObjectType): Type[] {
  const chain = new Set<Type>([object]);
  for (const type of chain) {
    if (type.kind !== TypeKind.Object) continue;
    for (const further of [...type.bases, ...unionMembers(prototypeOf(cx, type))]) chain.add(further);
  }
  return [...chain].slice(1);
}

function inheritedBy(cx: Context, owner: Type, name: string): Member[] {
  if (owner.kind === TypeKind.Object) return prototypesOf(cx, owner).flatMap((each) => findMembers(cx, each, name));
  if (owner.kind !== TypeKind.Class) return [];
  return ancestryOf(cx, owner).flatMap((ancestor) => {
    if (ancestor.kind !== TypeKind.Class) return findMembers(cx, ancestor, name);
    const own = ancestor === owner ? undefined : ownClassMember(cx, ancestor.symbol, name);
    return [...(own ? [own] : []), ...findMembers(cx, classBases(cx, ancestor.symbol), name)];
  });
}

/** The members of this name in all that its owners inherit from. */
export function inheritedMembers(cx: Context, { owners, name }: MemberSymbol): Member[] {
  return owners.flatMap(unionMembers).flatMap((owner) => inheritedBy(cx, owner, name));
}
