import { flatMapped } from "../../syntax/lists.ts";
import { neverType, unionMembers } from "../../types/primitives.ts";
import { type Type, TypeKind } from "../../types/type.ts";
import { guessOf } from "../../types/unions.ts";
import type { Context } from "../context.ts";
import { ancestryOf } from "../members/ancestry.ts";
import { classVariables } from "../members/classes.ts";
import { MAX_SAMPLED_ITEMS } from "../members/indexing.ts";
import { findMember } from "../members/lookup.ts";
import { metatableOf, objectOfLiteral, objectOver } from "../members/objects.ts";
import { metatableOwnersOf } from "../members/places.ts";

/** The tables that may hold the metamethods of a value. A class stands both for its instances and for its variable. */
function metatablesOf(cx: Context, type: Type): readonly Type[] {
  if (type.kind === TypeKind.Object) return unionMembers(metatableOf(cx, type));
  if (type.kind !== TypeKind.Class) return [];
  const variables = flatMapped(ancestryOf(cx, type), (each) =>
    each.kind === TypeKind.Class ? classVariables(cx, each.symbol) : [],
  );
  const tables = variables.map(({ literal, place }) =>
    literal ? objectOfLiteral(cx, literal) : objectOver(cx, [], place),
  );
  const instances = flatMapped(variables, ({ place }) =>
    place ? flatMapped(metatableOwnersOf(cx, place), (path) => path.instances) : [],
  );
  const given = instances.slice(0, MAX_SAMPLED_ITEMS).map(({ metatable }) => cx.typeOf(metatable));
  return [
    type,
    ...flatMapped(tables, (table) => unionMembers(metatableOf(cx, table))),
    ...given.filter(({ kind }) => kind === TypeKind.Object),
  ];
}

/** The type of a metamethod such as `__add`, or `never`. */
export function metamethodOf(cx: Context, type: Type, name: string): Type {
  const members = flatMapped(metatablesOf(cx, type), (metatable) => findMember(cx, metatable, name) ?? []);
  return members.length > 0
    ? guessOf(
        cx.types,
        members.map((member) => cx.expand(cx.typeOfMember(member))),
      )
    : neverType;
}
