import { mergeRows } from "../../types/packs.ts";
import { neverType, unknownType } from "../../types/primitives.ts";
import { Holds, type PackType, type Parameter, type Signature, type Type, TypeKind } from "../../types/type.ts";
import { mapUnion } from "../../types/unions.ts";
import type { Context } from "../context.ts";

export function isValueList(type: Type): boolean {
  return (type.kind === TypeKind.Union ? type.members[0] : type)?.kind === TypeKind.Pack;
}

function maySpread(type: Type | undefined): type is Type {
  const kind = type?.kind;
  return kind === TypeKind.Spread || kind === TypeKind.Pack || kind === TypeKind.Alias || kind === TypeKind.Deferred;
}

/** The values of `T...`. */
export function spreadValues(cx: Context, type: Type): Type {
  const { types } = cx;
  const inner = cx.expand(type);
  if (isValueList(inner)) return inner;
  if (inner.kind === TypeKind.Tuple) return cx.expand(inner.elements);
  if (inner.kind === TypeKind.Array) return types.pack([], inner.element);
  const slots: Type[] = [];
  for (
    let slot = inner.kind === TypeKind.Class && cx.findMember(inner, 1);
    slot;
    slot = cx.findMember(inner, slots.length + 1)
  ) {
    slots.push(cx.typeOfMember(slot));
  }
  if (slots.length > 0) return types.pack(slots);
  return types.pack([], inner.kind === TypeKind.Parameter ? unknownType : inner);
}

/** Splices a spread at the end of the pack into it, which may give several rows. */
export function splicePack(cx: Context, pack: PackType): Type {
  const last = pack.rest ?? pack.items.at(-1);
  const tail = maySpread(last) ? cx.expand(last) : neverType;
  if (!isValueList(tail)) return pack;
  const head = pack.rest ? pack.items : pack.items.slice(0, -1);
  return mapUnion(cx.types, tail, (row) =>
    row.kind === TypeKind.Pack ? cx.types.pack([...head, ...row.items], row.rest) : row,
  );
}

/** The slots of a tuple or the values of a spread, as one pack. */
export function flatPack(cx: Context, values: Type): PackType {
  return mergeRows(cx.types, cx.expand(values));
}

/** Turns a `...` that stands for a pack into parameters. */
export function spliceParameters(cx: Context, signature: Signature): Signature {
  const { rest } = signature;
  if (!rest || !maySpread(rest.type)) return signature;
  // It is spliced once a call has settled the type parameters.
  if (signature.typeParameters.length > 0 && rest.type.holds & Holds.Parameter) return signature;
  const spread = rest.type.kind === TypeKind.Spread ? rest.type.type : undefined;
  if (spread?.kind === TypeKind.Parameter || !isValueList(cx.expand(rest.type))) return signature;
  const pack = flatPack(cx, rest.type);
  const spliced = pack.items.map((type, index): Parameter => ({ ...rest, name: `arg${index + 1}`, type }));
  return cx.types.signature({
    ...signature,
    parameters: [...signature.parameters, ...spliced],
    rest: pack.rest && { ...rest, type: pack.rest },
  });
}

/** A signature's results as rows. */
export function resultRows(cx: Context, signature: Signature): Type {
  return cx.expand(signature.results);
}

export function parameterAt(signature: Signature, index: number): Parameter | undefined {
  return signature.parameters[index] ?? signature.rest;
}
