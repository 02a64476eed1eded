import { Kind } from "../../syntax/kind.ts";
import { sameList, tableType } from "../../types/primitives.ts";
import type { Signature, TypeParameter } from "../../types/type.ts";
import { TypeKind } from "../../types/type.ts";
import { classTagOfVariable } from "../annotations/scope.ts";
import type { Context } from "../context.ts";
import { boundOf } from "../context.ts";
import type { CallSite } from "./call-site.ts";
/** The type parameters of a generic class that is itself called, or whose function is, as in `Box.new(value)`. */
export function openClassParameters(cx: Context, { callee }: CallSite): readonly TypeParameter[] | undefined {
  const holder = callee.kind === Kind.Member ? callee.object : callee;
  const type = cx.typeOf(holder);
  if (type.kind !== TypeKind.Class || type.args.length === 0 || !sameList(type.args, type.symbol.typeParameters))
    return undefined;
  // On a parameter or on `self` they are those of the instance at hand.
  const local = boundOf(cx, holder).localOf[holder.id];
  return !local || local.func.kind === Kind.Chunk || (classTagOfVariable(cx, holder) && local.name !== "self")
    ? type.symbol.typeParameters
    : undefined;
}

/** The call then infers them like the function's own. The class's table, given as `self`, says nothing of them. */
export function withClassParameters(
  cx: Context,
  signature: Signature,
  open: readonly TypeParameter[],
  isMethod: boolean,
): Signature {
  return cx.types.signature({
    ...signature,
    typeParameters: [...signature.typeParameters, ...open],
    parameters: signature.parameters.map((parameter) =>
      isMethod && parameter.name === "self" ? { ...parameter, type: tableType } : parameter,
    ),
  });
}
