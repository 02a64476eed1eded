import { integerType, tableType } from "../../types/primitives.ts";
import { type ObjectType, type Type, TypeKind } from "../../types/type.ts";
import { shapeField } from "../annotations/resolve.ts";
import type { Context } from "../context.ts";
import { indexersOf } from "./indexing.ts";
import { membersOf } from "./lookup.ts";
import { classOfObject } from "./objects.ts";

/** A table of the code as an annotation would describe it. */
export function describeObject(cx: Context, object: ObjectType): Type {
  const instanceOf = classOfObject(cx, object);
  if (instanceOf) return instanceOf;
  const members = membersOf(cx, object);
  const indexers = indexersOf(cx, object);
  const [only, second] = indexers;
  if (members.length === 0 && !second) {
    if (!only || (only.key.kind <= TypeKind.Never && only.value.kind <= TypeKind.Never)) return tableType;
    return only.key === integerType ? cx.types.array(only.value) : cx.types.map(only.key, only.value);
  }
  const fields = members.map((member) => shapeField(member.key, cx.typeOfMember(member), member.declarations));
  return cx.types.shape(fields, indexers);
}
