/** The literals and enum members that an expected type names. */
import { initialValue } from "../../binder/paths.ts";
import { resolveType } from "../../semantic/annotations/resolve.ts";
import { boundOf, type Context } from "../../semantic/context.ts";
import { enumTable, splitEnums } from "../../semantic/members/enums.ts";
import { literalField } from "../../semantic/members/tables.ts";
import type { Expression, TableExpression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { describeDoc } from "../../syntax/prose.ts";
import { dottedName, type Key, targetOf } from "../../syntax/queries.ts";
import { booleanType, literalOf, unionMembers } from "../../types/primitives.ts";
import { printKey } from "../../types/print.ts";
import { type EnumMemberType, type EnumType, type Type, TypeKind } from "../../types/type.ts";
import type { Choice } from "../documentation/choices.ts";
import type { Cursor } from "./cursor.ts";
import type { Alternatives } from "./expected.ts";
import { type Completion, Rank } from "./item.ts";
import { visibleLocals } from "./names.ts";
import { quoted, usualQuote } from "./quotes.ts";

function tableOf({ symbol }: EnumType): TableExpression | undefined {
  return symbol.declarations.map((tag) => (tag.kind === Kind.EnumTag ? enumTable(tag) : undefined)).find(Boolean);
}

function isGlobalPath(cx: Context, path: Expression): boolean {
  return path.kind === Kind.Member ? isGlobalPath(cx, path.object) : !boundOf(cx, path).localOf[path.id];
}

/** How the code at the cursor can name an enum's table: as a local, as a member of one, or as a global. */
function pathTo(cursor: Cursor, table: TableExpression): string | undefined {
  const { cx } = cursor;
  const target = targetOf(table.parent?.kind === Kind.Call ? table.parent : table);
  const key = target && "name" in target ? target.name : undefined;
  const isIt = (type: Type) => type.kind === TypeKind.Object && type.literal === table;
  for (const local of visibleLocals(cursor)) {
    if (local.binding === target) return local.name;
    const type = initialValue(local) && cx.typeOfLocal(local);
    if (type && isIt(type)) return local.name;
    const member = type && key !== undefined && cx.findMember(type, key);
    if (member && isIt(cx.typeOfMember(member))) return `${local.name}.${key}`;
  }
  const isPath = target?.kind === Kind.Name || target?.kind === Kind.Member;
  return isPath && isGlobalPath(cx, target) ? dottedName(target) : undefined;
}

function describeEnumMember(cx: Context, { base, key }: EnumMemberType): string {
  const table = tableOf(base);
  return describeDoc(table && literalField(cx, table, key)?.doc);
}

function valuesOf(cx: Context, expected: Alternatives): Type[] {
  return expected.flatMap((type) => {
    if (type === booleanType) return [cx.types.literal(true), cx.types.literal(false)];
    return "isFresh" in type && type.isFresh ? [] : unionMembers(splitEnums(cx, type));
  });
}

function literalItem(cx: Context, type: Type, value: Key, choices: () => readonly Choice[]): Completion {
  const isMember = type.kind === TypeKind.EnumMember;
  const isMeant = ({ node }: Choice) => node.kind === Kind.LiteralType && node.value === value;
  return {
    label: String(value),
    kind: isMember ? "enumMember" : "value",
    rank: Rank.Expected,
    note: isMember ? `${type.base.symbol.name}.${type.key}` : undefined,
    describe: () => (isMember ? describeEnumMember(cx, type) : (choices().find(isMeant)?.description ?? "")),
  };
}

/** Between quotes. */
export function stringValueItems(cx: Context, expected: Alternatives, choices: () => readonly Choice[]): Completion[] {
  return valuesOf(cx, expected).flatMap((type) => {
    const value = literalOf(type);
    return typeof value === "string" ? literalItem(cx, type, value, choices) : [];
  });
}

/** An enum's member is written by its name where the code can reach it, and otherwise as its value. */
export function valueItems(cursor: Cursor, expected: Alternatives, choices: () => readonly Choice[]): Completion[] {
  const { cx, file } = cursor;
  const values = valuesOf(cx, expected);
  const quote = values.length > 0 ? usualQuote(file) : '"';
  const enums = new Set(values.flatMap((type) => (type.kind === TypeKind.EnumMember ? type.base : [])));
  const paths = new Map(
    [...enums]
      .map((type) => [type, tableOf(type)] as const)
      .map(([type, table]) => [type, table && pathTo(cursor, table)]),
  );
  return values.flatMap((type): Completion | [] => {
    const value = literalOf(type);
    const path = type.kind === TypeKind.EnumMember ? paths.get(type.base) : undefined;
    const literal = typeof value === "string" ? quoted(value, quote) : value?.toString();
    if (type.kind === TypeKind.EnumMember && path !== undefined) {
      const key = printKey(type.key);
      const label = key.startsWith("[") ? path + key : `${path}.${key}`;
      return {
        label,
        kind: "enumMember",
        rank: Rank.Expected,
        note: literal,
        describe: () => describeEnumMember(cx, type),
      };
    }
    if (value === undefined || literal === undefined) return [];
    return { ...literalItem(cx, type, value, choices), label: literal, filter: String(value) };
  });
}

/** The code that an annotation suggests in backticks, as in ``---| `io.stdout` ``. */
export function suggestedCodeItems(cx: Context, choices: readonly Choice[]): Completion[] {
  return choices.flatMap(({ node, description }) => {
    const isCode = node.kind === Kind.TemplateType && resolveType(cx, node).kind !== TypeKind.Template;
    return isCode ? { label: node.name, kind: "value", rank: Rank.Expected, describe: () => description } : [];
  });
}
