import type { Expression, TableExpression, TableField } from "../../syntax/ast.ts";
import type { EnumTag } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { flatMapped } from "../../syntax/lists.ts";
import { fieldKey } from "../../syntax/queries.ts";
import { unknownType } from "../../types/primitives.ts";
import { type EnumType, type Type, TypeKind } from "../../types/type.ts";
import { mapUnion, pin, unionOf } from "../../types/unions.ts";
import { resolveType } from "../annotations/resolve.ts";
import { symbolOfTag } from "../annotations/symbols.ts";
import { type Context, typeQuery } from "../context.ts";
import { annotationOfValue } from "./declarations.ts";

/** The constructor under an `@enum`, which may be wrapped in a call. */
export function enumTable(tag: EnumTag): TableExpression | undefined {
  const owner = tag.parent?.kind === Kind.DocBlock ? tag.parent.owner : undefined;
  let value: Expression | undefined;
  if (owner?.kind === Kind.TableField) value = owner.value;
  else if (owner?.kind === Kind.Local || owner?.kind === Kind.Assign || owner?.kind === Kind.Return)
    [value] = owner.values;
  if (value?.kind === Kind.Call) [value] = value.args;
  return value?.kind === Kind.Table ? value : undefined;
}

export function enumTagOf(table: TableExpression): EnumTag | undefined {
  const value = table.parent?.kind === Kind.Call && table.parent.args[0] === table ? table.parent : table;
  const annotation = annotationOfValue(value);
  return annotation?.kind === Kind.EnumTag ? annotation : undefined;
}

function memberOfField(cx: Context, type: EnumType, field: TableField, isFresh: boolean): Type {
  const annotated = field.doc?.tags.find((tag) => tag.kind === Kind.TypeTag)?.types[0];
  const value = annotated ? cx.expand(resolveType(cx, annotated)) : pin(cx.types, cx.typeOf(field.value));
  const key = fieldKey(field);
  return key === undefined || value.kind === TypeKind.Never ? value : cx.types.enumMember(type, key, value, isFresh);
}

/** The type of `Suit.Clubs`, if the field is one of an enum of values. */
export function enumMemberType(cx: Context, field: TableField): Type | undefined {
  const tag = field.parent?.kind === Kind.Table ? enumTagOf(field.parent) : undefined;
  const symbol = tag && !tag.attributes.includes("key") ? symbolOfTag(cx, tag) : undefined;
  return symbol?.kind === "enum" ? memberOfField(cx, cx.types.enum(symbol), field, true) : undefined;
}

function membersOfTag(cx: Context, type: EnumType, tag: EnumTag): Type[] {
  const { types } = cx;
  const table = enumTable(tag);
  const base = tag.base ? cx.expand(resolveType(cx, tag.base)) : undefined;
  if (table?.fields.length) {
    if (!tag.attributes.includes("key")) return table.fields.map((field) => memberOfField(cx, type, field, false));
    return table.fields.map((field) => {
      const key = fieldKey(field);
      return key !== undefined ? types.literal(key) : pin(types, field.key ? cx.typeOf(field.key) : unknownType);
    });
  }
  if (tag.members.length === 0) return [base ?? unknownType];
  return tag.members.map(({ text, start }) => {
    const isQuoted = /["']/.test(tag.tree.text.slice(start - 1, start + 1));
    return types.enumMember(type, text, base && !isQuoted ? base : types.literal(text), false);
  });
}

/** The union of an enum's members. */
export const enumMembers = typeQuery((cx, type: EnumType) =>
  unionOf(
    cx.types,
    flatMapped(type.symbol.declarations, (tag) => (tag.kind === Kind.EnumTag ? membersOfTag(cx, type, tag) : [])),
  ),
);

/** Replaces each enum by its members. */
export function splitEnums(cx: Context, type: Type): Type {
  return mapUnion(cx.types, type, (member) => (member.kind === TypeKind.Enum ? enumMembers(cx, member) : member));
}

/** Replaces enums and their members by the types of their values. */
export function enumValues(cx: Context, type: Type): Type {
  if (!containsEnum(type)) return type;
  let values = type;
  // An enum's values may be members of another.
  for (let previous: Type | undefined, round = 0; values !== previous && round < MAX_ENUM_NESTING; round++) {
    previous = values;
    values = mapUnion(cx.types, splitEnums(cx, values), (member) =>
      member.kind === TypeKind.EnumMember ? member.value : member,
    );
  }
  return values === type || !containsEnum(values) ? values : unknownType;
}

/** Deeper than this, enums can only be made of each other in a circle. */
const MAX_ENUM_NESTING = 4;

function containsEnum(type: Type): boolean {
  if (type.kind === TypeKind.Union) return type.members.some(containsEnum);
  return type.kind === TypeKind.Enum || type.kind === TypeKind.EnumMember;
}
