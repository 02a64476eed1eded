import { anyType, integerType, isOpaque, neverType, unknownType } from "../../types/primitives.ts";
import { type Indexer, type Type, TypeKind } from "../../types/type.ts";
import { guessOf, unionOf, widen, withoutNil } from "../../types/unions.ts";
import type { Context } from "../context.ts";
import { fieldTags } from "./classes.ts";
import { indexersOf, MAX_SAMPLED_ITEMS, namedValues, readIndex, readKey } from "./indexing.ts";
import { keysOf } from "./lookup.ts";
import { guessFromValues } from "./member-type.ts";
import { classOfObject } from "./objects.ts";

/** The type of the items that `ipairs` visits, in a type that is no union. */
export function elementOf(cx: Context, type: Type): Type {
  return type.kind === TypeKind.Array ? type.element : readIndex(cx, type, integerType);
}

/** The types of the keys and values that `pairs` visits, in a type that is no union. */
export function entriesOf(cx: Context, type: Type): Indexer {
  const { types } = cx;
  if (isOpaque(type) || type === neverType) return { key: type, value: type };
  const indexers = indexersOf(cx, type);
  const isObject = type.kind === TypeKind.Object;
  const hasFields = type.kind === TypeKind.Class || (isObject && classOfObject(cx, type) !== undefined);
  // A class lists methods and inherited fields too, which `pairs` does not visit.
  const keys = hasFields && indexers.length > 0 ? [] : keysOf(cx, type);
  if (indexers.length === 0 && keys.length === 0) return { key: unknownType, value: unknownType };
  const key = unionOf(
    types,
    [...indexers.map((each) => each.key), ...keys.map((each) => types.literal(each).base)],
    true,
  );
  if (hasFields && indexers.length === 0) {
    const tags = type.kind === TypeKind.Class ? [...fieldTags(cx, type.symbol).keys()].slice(0, MAX_SAMPLED_ITEMS) : [];
    const fields = tags.map((each) => withoutNil(types, readKey(cx, type, each) ?? unknownType));
    return { key, value: guessOf(types, [...fields, unknownType]) };
  }
  const named =
    keys.length > 0 ? namedValues(cx, type, anyType).map((value) => withoutNil(types, widen(types, value))) : [];
  const values = [...indexers.map(({ value }) => value), ...named];
  // A table with methods may be the prototype of the one that is really visited.
  if (isObject && named.some((value) => value.kind === TypeKind.Closure && value.node.self)) values.push(unknownType);
  if (isObject) return { key, value: guessFromValues(cx, values, undefined) };
  const [only] = indexers;
  return only && values.length === 1 ? only : { key, value: guessOf(types, values) };
}
