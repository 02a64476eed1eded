import { classOfTag } from "../../semantic/annotations/symbols.ts";
import type { Context } from "../../semantic/context.ts";
import { parentsOf } from "../../semantic/members/ancestry.ts";
import { classOfObject } from "../../semantic/members/objects.ts";
import { Kind } from "../../syntax/kind.ts";
import { unionMembers } from "../../types/primitives.ts";
import { type Type, TypeKind, type TypeSymbol } from "../../types/type.ts";
import { filesNaming } from "../symbols/search.ts";
import type { Occurrence } from "../symbols/symbol.ts";

function classesAmong(cx: Context, types: readonly Type[]): TypeSymbol[] {
  const classes = types
    .flatMap((type) => unionMembers(cx.expand(type)))
    .map((type) => (type.kind === TypeKind.Object ? classOfObject(cx, type) : type));
  return [...new Set(classes.flatMap((type) => (type?.kind === TypeKind.Class ? type.symbol : [])))];
}

/** The class that a name denotes, or those of its value. */
export function classesAt(cx: Context, { symbol }: Occurrence): TypeSymbol[] {
  if (symbol.kind === "type") return symbol.type.kind === "class" ? [symbol.type] : [];
  if (symbol.kind === "local") return classesAmong(cx, [cx.typeOfLocal(symbol.local)]);
  const members = symbol.kind === "member" ? symbol.members : [];
  return classesAmong(
    cx,
    members.map((member) => cx.typeOfMember(member)),
  );
}

export function supertypes(cx: Context, symbol: TypeSymbol): TypeSymbol[] {
  return classesAmong(cx, parentsOf(cx, cx.types.class(symbol, symbol.typeParameters)));
}

/** The classes that name it as a parent. */
export function subtypes(cx: Context, symbol: TypeSymbol): TypeSymbol[] {
  const heirs = filesNaming(cx, symbol.name, symbol.declarations)
    .flatMap(({ bound }) => [...bound.typeDeclarations.values()].flat())
    .flatMap((tag) => (tag.kind === Kind.ClassTag && tag.parents.length > 0 && classOfTag(cx, tag)?.symbol) || []);
  return [...new Set(heirs)].filter((heir) => supertypes(cx, heir).includes(symbol));
}
