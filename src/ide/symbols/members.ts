/** The members that keys denote. */

import { instantiateSymbol, resolveType } from "../../semantic/annotations/resolve.ts";
import { classOfTag } from "../../semantic/annotations/symbols.ts";
import { boundOf, type Context } from "../../semantic/context.ts";
import { enumTable } from "../../semantic/members/enums.ts";
import { globalSeenFrom } from "../../semantic/members/globals.ts";
import { findMembers } from "../../semantic/members/lookup.ts";
import { objectOfLiteral } from "../../semantic/members/objects.ts";
import { newMember } from "../../semantic/members/tables.ts";
import { chooseTargets } from "../../semantic/relations/values.ts";
import type { NameExpression, Node, TableField } from "../../syntax/ast.ts";
import type { FieldTag, TypeField } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { type Member, type Type, TypeKind, type TypeSymbol } from "../../types/type.ts";
import type { MemberSymbol } from "./symbol.ts";

function memberSymbol(name: string, members: readonly Member[]): MemberSymbol {
  const isGlobal = members.some(({ place }) => place?.globalNames.includes(name));
  return { kind: "member", name, members: [...new Set(members)], isGlobal };
}

/** The member of a value of one of these types. */
export function memberOfTypes(cx: Context, owners: readonly Type[], name: string): MemberSymbol {
  return memberSymbol(
    name,
    owners.flatMap((owner) => findMembers(cx, cx.expand(owner), name)),
  );
}

export function globalSymbol(cx: Context, name: string, from: Node): MemberSymbol {
  const member = globalSeenFrom(cx, name, from);
  return { kind: "member", name, members: member ? [member] : [], isGlobal: true };
}

/** A name that is no local: a global, or a field of a local `_ENV`. */
export function freeName(cx: Context, node: NameExpression): MemberSymbol {
  const environment = boundOf(cx, node).environments.get(node);
  return environment ? memberOfTypes(cx, [cx.typeOfLocal(environment)], node.name) : globalSymbol(cx, node.name, node);
}

/** The members that the expected type has under a constructor's key, then the constructor's own. */
export function constructorKey(cx: Context, field: TableField, name: string): MemberSymbol {
  const table = field.parent;
  if (table?.kind !== Kind.Table) return memberSymbol(name, []);
  const expected = cx.expectedType(table);
  const targets = expected ? chooseTargets(cx, table, expected).targets : [];
  const { members } = memberOfTypes(cx, [...targets, objectOfLiteral(cx, table)], name);
  // Of two equal keys the table knows only the last.
  const isKnown = members.some(({ declarations }) => declarations.includes(field));
  return memberSymbol(name, isKnown ? members : [...members, newMember(name, [field], undefined)]);
}

/** A `@field`, or a field of a table type. */
export function annotatedField(cx: Context, field: FieldTag | TypeField, name: string): MemberSymbol {
  const { parent } = field;
  const tag = field.kind === Kind.FieldTag ? field.owner : undefined;
  const owner = parent?.kind === Kind.TableType ? resolveType(cx, parent) : tag && classOfTag(cx, tag);
  const symbol = memberOfTypes(cx, owner ? [owner] : [], name);
  return symbol.members.length > 0 ? symbol : memberSymbol(name, [newMember(name, [field], undefined)]);
}

/** The types whose members `Name.member` means in an annotation: for an enum, its tables. */
export function ownersNamed(cx: Context, symbol: TypeSymbol): Type[] {
  const tables = symbol.declarations.flatMap((tag) => (tag.kind === Kind.EnumTag && enumTable(tag)) || []);
  const type = instantiateSymbol(cx, symbol);
  return type.kind === TypeKind.Enum ? tables.map((table) => objectOfLiteral(cx, table)) : [type];
}
