import type { Instance } from "../../binder/bound-file.ts";
import type { TableExpression, TableField } from "../../syntax/ast.ts";
import { flatMapped } from "../../syntax/lists.ts";
import { fieldKey, type Key } from "../../syntax/queries.ts";
import { compose } from "../../types/substitute.ts";
import type { Bindings, Declaration, Member, Place, TypeSymbol } from "../../types/type.ts";
import { type Context, memo, memo2 } from "../context.ts";
import { childPlace, metatableOwnersOf, placeOfPath, placeOfValue, writesTo, writtenKeys } from "./places.ts";

/** Where the members of a table of the code are spelled. */
export interface TableSource {
  readonly literal: TableExpression | undefined;
  readonly place: Place | undefined;
}

/** Up to this size a search of the constructor is cheaper than an index of it. */
const SMALL_TABLE = 8;

const fieldsByKey = memo((_cx, table: TableExpression) => {
  const fields = new Map<Key | undefined, TableField>();
  for (const field of table.fields) fields.set(fieldKey(field), field);
  return fields;
});

export function literalField(cx: Context, table: TableExpression, key: Key): TableField | undefined {
  if (table.fields.length > SMALL_TABLE) return fieldsByKey(cx, table).get(key);
  return table.fields.findLast((field) => fieldKey(field) === key);
}

export function declarationsIn(cx: Context, { literal, place }: TableSource, key: Key): readonly Declaration[] {
  const field = literal && literalField(cx, literal, key);
  const child = place && childPlace(cx, place, key);
  const writes = child ? writesTo(cx, child) : [];
  return field ? [field, ...writes] : writes;
}

export function keysIn(cx: Context, { literal, place }: TableSource): Key[] {
  const fields = literal?.fields.flatMap((field) => (field.position > 0 ? [] : (fieldKey(field) ?? []))) ?? [];
  return place ? [...fields, ...writtenKeys(cx, place)] : fields;
}

export function newMember(
  key: Key,
  declarations: readonly Declaration[],
  place: Place | undefined,
  owner?: TypeSymbol,
): Member {
  return { key, declarations, type: undefined, owner, place, origin: undefined, bindings: undefined };
}

/** The member that the sources together declare under a key. */
export function memberIn(
  cx: Context,
  sources: readonly TableSource[],
  key: Key,
  owner?: TypeSymbol,
): Member | undefined {
  let place: Place | undefined;
  let declarations: readonly Declaration[] | undefined;
  let merged: Set<Declaration> | undefined;
  for (const source of sources) {
    const found = declarationsIn(cx, source, key);
    if (found.length === 0) continue;
    if (declarations) {
      merged ??= new Set(declarations);
      for (const declaration of found) merged.add(declaration);
    } else {
      declarations = found;
      ({ place } = source);
    }
  }
  return (
    declarations && newMember(key, merged ? [...merged] : declarations, place && childPlace(cx, place, key), owner)
  );
}

function sourceOfInstance(cx: Context, { literal, path }: Instance): TableSource {
  return { literal, place: path ? placeOfPath(cx, path) : literal && placeOfValue(cx, literal) };
}

/** The objects that constructors make with the table at this place as their prototype. */
export const instancesOf = memo((cx, place: Place): readonly TableSource[] =>
  flatMapped(metatableOwnersOf(cx, place), (path) => path.instances.map((instance) => sourceOfInstance(cx, instance))),
);

const withBindings = memo2(
  (_cx, member: Member, bindings: Bindings): Member => ({
    ...member,
    type: undefined,
    place: undefined,
    origin: member,
    bindings,
  }),
);

/** The member as seen through type arguments. */
export function bindMember(cx: Context, member: Member, bindings: Bindings | undefined): Member {
  if (!bindings) return member;
  if (!member.origin || !member.bindings) return withBindings(cx, member, bindings);
  return withBindings(cx, member.origin, compose(cx.types, member.bindings, bindings));
}

/** The member as reached through a place that writes into its value. */
export const placeMember = memo2(
  (_cx, member: Member, place: Place): Member => ({
    ...member,
    type: undefined,
    place,
    origin: member,
    bindings: undefined,
  }),
);
