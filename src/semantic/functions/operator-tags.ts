import type { OperatorTag } from "../../syntax/doc-ast.ts";
import { flatMapped, none } from "../../syntax/lists.ts";
import { isOpaque } from "../../types/primitives.ts";
import { substitute } from "../../types/substitute.ts";
import type { PrimitiveType } from "../../types/type.ts";
import { type ClassType, type Type, TypeKind } from "../../types/type.ts";
import { bindingsOf, resolveType } from "../annotations/resolve.ts";
import type { Context } from "../context.ts";
import { memo } from "../context.ts";
import { ancestryOf, classTags } from "../members/ancestry.ts";
import { classOfPrimitive } from "../members/lookup.ts";
import { classOfObject } from "../members/objects.ts";
import { isAssignable } from "../relations/assignability.ts";

/** The classes whose `@operator` tags apply to a value, the nearest first. */
function classesOf(cx: Context, type: Type): readonly ClassType[] {
  const base = type.kind === TypeKind.Literal ? type.base : type;
  const own = base.kind === TypeKind.Object ? classOfObject(cx, base) : base;
  if (own?.kind === TypeKind.Class) return ancestryOf(cx, own).filter((each) => each.kind === TypeKind.Class);
  return own && "name" in own && !isOpaque(own) ? classesOfPrimitive(cx, own) : none;
}

const classesOfPrimitive = memo((cx, { name, kind }: PrimitiveType) =>
  flatMapped([name, ...(kind === TypeKind.Integer ? ["number"] : [])], (each) => classOfPrimitive(cx, each) ?? []),
);

export function hasOperator(cx: Context, type: Type, name: string): boolean {
  return classesOf(cx, type).some((each) => operatorTags(cx, each, name).length > 0);
}

function operatorTags(cx: Context, type: ClassType, name: string): OperatorTag[] {
  return flatMapped(classTags(cx, type.symbol), (tag) =>
    tag.operators.filter((operator) => operator.name.text === name),
  );
}

/**
 * The result that an `@operator` of `owner` declares. `op(X)` takes the other operand on either side; `op(L, R)` fixes
 * the order.
 */
export function operatorResult(
  cx: Context,
  name: string,
  owner: Type,
  other: Type | undefined,
  ownerIsLeft = true,
): Type | undefined {
  for (const each of classesOf(cx, owner)) {
    const bindings = cx.types.bindings(each.symbol.typeParameters, bindingsOf(cx, each)?.values ?? [], owner);
    for (const tag of operatorTags(cx, each, name)) {
      const operands = tag.operands.map((node) => substitute(cx.types, resolveType(cx, node), bindings));
      const given = operands.length < 2 ? [other] : ownerIsLeft ? [owner, other] : [other, owner];
      const fits = operands.every((operand, index) => {
        const value = given[index];
        return !other || !value || isAssignable(cx, value, operand);
      });
      if (fits) return tag.result ? cx.expand(substitute(cx.types, resolveType(cx, tag.result), bindings)) : owner;
    }
  }
  return undefined;
}
