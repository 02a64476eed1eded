/** The members that keys denote. */

import { resolveType } from "../../semantic/annotations/resolve.ts";
import { classOfTag } from "../../semantic/annotations/symbols.ts";
import { boundOf, type Context } from "../../semantic/context.ts";
import { assignedValue } from "../../semantic/members/declarations.ts";
import { globalSeenFrom } from "../../semantic/members/globals.ts";
import { findMembers } from "../../semantic/members/lookup.ts";
import { objectOfLiteral, objectOver } from "../../semantic/members/objects.ts";
import { placeOfTarget, writesTo } from "../../semantic/members/places.ts";
import { memberIn, newMember, type TableSource } from "../../semantic/members/tables.ts";
import { chooseTargets } from "../../semantic/relations/values.ts";
import type { Expression, NameExpression, Node, TableField } from "../../syntax/ast.ts";
import type { FieldTag, TypeField } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import type { Member, Type } from "../../types/type.ts";
import type { MemberSymbol } from "./symbol.ts";

function memberSymbol(name: string, owners: readonly Type[], members: readonly Member[]): MemberSymbol {
  const isGlobal = members.some(({ place }) => place?.globalNames.includes(name));
  return { kind: "member", name, members: [...new Set(members)], owners, isGlobal };
}

/** The member of a value of one of these types. */
export function memberOfTypes(cx: Context, types: readonly Type[], name: string): MemberSymbol {
  const owners = types.map((type) => cx.expand(type));
  return memberSymbol(
    name,
    owners,
    owners.flatMap((owner) => findMembers(cx, owner, name)),
  );
}

/** The tables that the code stores in a variable or member, whatever type is declared for it. */
function storedTables(cx: Context, object: Expression): TableSource[] {
  const place = placeOfTarget(cx, object);
  const local = boundOf(cx, object).localOf[object.id];
  const members = object.kind === Kind.Member ? findMembers(cx, cx.typeOf(object.object), object.name) : [];
  const targets = [
    ...(local ? [local.binding, ...local.writes] : []),
    ...(place ? writesTo(cx, place) : []),
    ...members.flatMap(({ declarations }) => declarations),
  ];
  const constructed = targets.flatMap((target) => {
    const literal = assignedValue(target);
    return literal?.kind === Kind.Table ? objectOfLiteral(cx, literal) : [];
  });
  return [...constructed, { literal: undefined, place }];
}

/** A type such as `table<string, T>` or `any` lists no members: then it is what the code writes under the name. */
export function memberOfValue(cx: Context, object: Expression, name: string): MemberSymbol {
  const symbol = memberOfTypes(cx, [cx.typeOf(object)], name);
  if (symbol.members.length > 0) return symbol;
  const tables = storedTables(cx, object);
  const written = memberIn(cx, tables, name);
  const owners = tables.map(({ literal, place }) =>
    literal ? objectOfLiteral(cx, literal) : objectOver(cx, [], place),
  );
  return written ? memberSymbol(name, [...symbol.owners, ...owners], [written]) : symbol;
}

export function globalSymbol(cx: Context, name: string, from: Node): MemberSymbol {
  const member = globalSeenFrom(cx, name, from);
  return { kind: "member", name, members: member ? [member] : [], owners: [], isGlobal: true };
}

/** A name that is no local: a global, or a field of a local `_ENV`. */
export function freeName(cx: Context, node: NameExpression): MemberSymbol {
  const environment = boundOf(cx, node).environments.get(node);
  return environment ? memberOfTypes(cx, [cx.typeOfLocal(environment)], node.name) : globalSymbol(cx, node.name, node);
}

/** The members that the expected type has under a constructor's key, then the constructor's own. */
export function constructorKey(cx: Context, field: TableField, name: string): MemberSymbol {
  const table = field.parent;
  if (table?.kind !== Kind.Table) return memberSymbol(name, [], []);
  const expected = cx.expectedType(table);
  const targets = expected ? chooseTargets(cx, table, expected).targets : [];
  const { members, owners } = memberOfTypes(cx, [...targets, objectOfLiteral(cx, table)], name);
  // Of two equal keys the table knows only the last.
  const isKnown = members.some(({ declarations }) => declarations.includes(field));
  return memberSymbol(name, owners, isKnown ? members : [...members, newMember(name, [field], undefined)]);
}

/** A `@field`, or a field of a table type. */
export function annotatedField(cx: Context, field: FieldTag | TypeField, name: string): MemberSymbol {
  const { parent } = field;
  const tag = field.kind === Kind.FieldTag ? field.owner : undefined;
  const owner = parent?.kind === Kind.TableType ? resolveType(cx, parent) : tag && classOfTag(cx, tag);
  const symbol = memberOfTypes(cx, owner ? [owner] : [], name);
  return symbol.members.length > 0 ? symbol : memberSymbol(name, [], [newMember(name, [field], undefined)]);
}
