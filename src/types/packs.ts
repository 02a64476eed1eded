import { flatMapped } from "../syntax/lists.ts";
import type { TypeFactory } from "./factory.ts";
import { absentType, isGuess, neverType, nilType, unionMembers } from "./primitives.ts";
import { type PackType, type Type, TypeKind } from "./type.ts";
import { guessOf, unionOf } from "./unions.ts";

/** The packs of a call's results, one for each way it can end. */
export function rowsOf(values: Type): readonly PackType[] {
  return unionMembers(values).filter((row) => row.kind === TypeKind.Pack);
}

export function itemAt(pack: PackType, index: number): Type | undefined {
  return pack.items[index] ?? pack.rest;
}

/** The type at one position, over the given rows of `values`. */
export function valueAt(types: TypeFactory, values: Type, index: number, rows?: readonly PackType[]): Type {
  if (values.kind === TypeKind.Pack) return itemAt(values, index) ?? absentType;
  if (values === neverType) return values;
  const all = rowsOf(values);
  if (all.every((row) => itemAt(row, index) === undefined)) return absentType;
  const column = (rows ?? all).map((row) => itemAt(row, index) ?? nilType);
  return isGuess(values) ? guessOf(types, column) : unionOf(types, column);
}

/** One pack that admits every row. */
export function mergeRows(types: TypeFactory, values: Type): PackType {
  if (values.kind === TypeKind.Pack) return values;
  if (values === neverType) return types.pack([], neverType);
  const rows = rowsOf(values);
  const length = Math.max(0, ...rows.map((row) => row.items.length));
  const rests = flatMapped(rows, (row) => row.rest ?? []);
  const items = Array.from({ length }, (_, index) => valueAt(types, values, index));
  return types.pack(items, rests.length > 0 ? unionOf(types, rests, isGuess(values)) : undefined);
}

export function dropItems(types: TypeFactory, pack: PackType, count: number): PackType {
  return types.pack(pack.items.slice(count), pack.rest);
}

/** Every type that a value of the pack may have. */
export function anyItem(types: TypeFactory, pack: PackType): Type {
  return unionOf(types, pack.rest ? [...pack.items, pack.rest] : pack.items);
}
