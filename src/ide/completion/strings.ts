/** Completion between quotes. */
import type { StringLiteral } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { type TemplateType, TypeKind } from "../../types/type.ts";
import { truthyPart } from "../../types/unions.ts";
import { expectedChoices } from "../documentation/expected-values.ts";
import { loadedModule } from "../symbols/string-names.ts";
import type { Cursor } from "./cursor.ts";
import { expectedAt, tableTargets } from "./expected.ts";
import type { Completion } from "./item.ts";
import { memberCandidate, offeredMembers } from "./members.ts";
import { moduleItems } from "./modules.ts";
import { namedItems } from "./named-items.ts";
import { escapeString } from "./quotes.ts";
import { missingKeys } from "./table-keys.ts";
import { declaredTypeItems } from "./type-names.ts";
import { stringValueItems } from "./values.ts";

function classNameItems(cursor: Cursor, { prefix, suffix }: TemplateType): Completion[] {
  return declaredTypeItems(cursor, (name) =>
    name.startsWith(prefix) && name.endsWith(suffix)
      ? name.slice(prefix.length, name.length - suffix.length)
      : undefined,
  );
}

function keyItems(cursor: Cursor, literal: StringLiteral): Completion[] {
  const { cx } = cursor;
  const { parent } = literal;
  if (parent?.kind === Kind.TableField && parent.key === literal && parent.parent?.kind === Kind.Table) {
    const table = parent.parent;
    return missingKeys(cursor, { table, targets: tableTargets(cx, table, parent), open: parent });
  }
  if (parent?.kind !== Kind.Index || parent.key !== literal) return [];
  const type = truthyPart(cx.types, cx.typeOf(parent.object));
  const members = offeredMembers(cursor, type, parent.object);
  const candidates = members.map((member) => memberCandidate(cx, type, member, parent.object));
  return namedItems({ ...cursor, hasSnippets: false }, candidates, []);
}

function contentItems(cursor: Cursor, literal: StringLiteral): Completion[] {
  const { cx } = cursor;
  if (loadedModule(cx, literal)) return moduleItems(cursor);
  const expected = expectedAt(cx, literal);
  return [
    ...keyItems(cursor, literal),
    ...stringValueItems(cx, expected, () => expectedChoices(cx, literal)),
    ...expected.flatMap((type) => (type.kind === TypeKind.Template ? classNameItems(cursor, type) : [])),
  ];
}

export function stringItems(cursor: Cursor, literal: StringLiteral): Completion[] {
  const quote = cursor.file.text[literal.start] ?? "";
  const items = contentItems(cursor, literal);
  return quote === "[" ? items : items.map((item) => ({ ...item, text: escapeString(item.label, quote) }));
}
