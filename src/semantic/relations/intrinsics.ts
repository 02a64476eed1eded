import { isMultiValued } from "../../syntax/queries.ts";
import { anyItem, dropItems } from "../../types/packs.ts";
import { absentType, integerType, literalOf, unknownType } from "../../types/primitives.ts";
import { type Type, TypeKind } from "../../types/type.ts";
import { guessOf } from "../../types/unions.ts";
import { flatPack, isValueList } from "../annotations/packs.ts";
import { instantiateSymbol, shapeField } from "../annotations/resolve.ts";
import { symbolNamed } from "../annotations/symbols.ts";
import type { Context } from "../context.ts";
import { ancestryOf } from "../members/ancestry.ts";
import { elementOf } from "../members/entries.ts";
import { indexersOf, readKey } from "../members/indexing.ts";
import { metatableOf } from "../members/objects.ts";

/** Nobody unpacks more into separate names; beyond this the values are taken as alike. */
const MAX_UNPACKED = 32;

function slotCount(cx: Context, list: Type): number | undefined {
  if (list.kind === TypeKind.Object) {
    const fields = list.literal?.fields ?? [];
    const isFixed = fields.length > 0 && !list.place && metatableOf(cx, list).kind === TypeKind.Never;
    return isFixed && fields.every(({ position, value }) => position > 0 && !isMultiValued(value))
      ? fields.length
      : undefined;
  }
  if (indexersOf(cx, list).length > 0) return undefined;
  let count = 0;
  while (count < MAX_UNPACKED && cx.findMember(list, count + 1)) count++;
  return count > 0 ? count : undefined;
}

function unpack(cx: Context, [list = unknownType, from = unknownType, to = unknownType]: readonly Type[]): Type {
  const { types } = cx;
  const first = from.kind <= TypeKind.Nil ? 1 : literalOf(from);
  const last = to.kind <= TypeKind.Nil ? slotCount(cx, list) : literalOf(to);
  if (typeof first !== "number" || typeof last !== "number" || last - first >= MAX_UNPACKED) {
    return types.pack([], elementOf(cx, list));
  }
  const length = Math.max(0, last - first + 1);
  return types.pack(Array.from({ length }, (_, index) => readKey(cx, list, first + index) ?? unknownType));
}

export function selectFrom(cx: Context, values: Type, index: Type): Type {
  const { types } = cx;
  const pack = isValueList(values) ? flatPack(cx, values) : types.pack([], values);
  const position = literalOf(index);
  if (position === "#") return types.pack([integerType]);
  if (typeof position === "number" && position > 0) {
    // Annotations often leave results out.
    return position > pack.items.length && !pack.rest
      ? types.pack([], absentType)
      : dropItems(types, pack, position - 1);
  }
  if (typeof position === "number" && !pack.rest) return types.pack(pack.items.slice(position));
  return types.pack([], guessOf(types, [anyItem(types, pack)]));
}

function typeArguments(cx: Context, [type]: readonly Type[]): Type {
  const generic =
    type?.kind === TypeKind.Class &&
    ancestryOf(cx, type).find((each) => each.kind === TypeKind.Class && each.args.length > 0);
  const args = generic && generic.kind === TypeKind.Class ? generic.args : containerArguments(type);
  return args ? cx.types.tuple(cx.types.pack(args)) : unknownType;
}

function containerArguments(type: Type | undefined): Type[] | undefined {
  if (type?.kind === TypeKind.Map) return [type.key, type.value];
  return type?.kind === TypeKind.Array ? [type.element] : undefined;
}

function namespace(cx: Context, [name]: readonly Type[]): Type {
  const prefix = `${name && literalOf(name)}.`;
  const fields = [...cx.program.typeNames()].sort().flatMap((full) => {
    const symbol = full.startsWith(prefix) ? symbolNamed(cx, full) : undefined;
    return symbol ? shapeField(full.slice(prefix.length), instantiateSymbol(cx, symbol), []) : [];
  });
  return cx.types.shape(fields);
}

/** The built-in aliases that no annotation can spell, given their expanded arguments. */
export const intrinsicAliases = new Map<string, (cx: Context, args: readonly Type[]) => Type>([
  ["std.Unpack", unpack],
  ["std.Select", (cx, [values = unknownType, index = unknownType]) => selectFrom(cx, values, index)],
  ["TypeParameters", typeArguments],
  ["namespace", namespace],
]);
