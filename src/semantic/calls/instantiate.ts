import type { CallExpression } from "../../syntax/ast.ts";
import { contains } from "../../syntax/queries.ts";
import { hasNil } from "../../types/primitives.ts";
import { substituteSignature } from "../../types/substitute.ts";
import { type ClosureType, Holds, type Signature, TypeKind } from "../../types/type.ts";
import { guessOf } from "../../types/unions.ts";
import { spliceParameters } from "../annotations/packs.ts";
import { resolveAll } from "../annotations/resolve.ts";
import type { Context } from "../context.ts";
import { hasSignatureTags } from "../members/declarations.ts";
import { Inference } from "../relations/inference.ts";
import { forgivenType } from "../relations/values.ts";
import type { Arguments } from "./call-site.ts";

/**
 * A signature with its type parameters inferred from the arguments. The unannotated functions that the call is given
 * from `horizon` on are not looked into, because they take their parameter types from this very answer.
 */
export function instantiate(
  cx: Context,
  signature: Signature,
  args: Arguments,
  call?: CallExpression,
  horizon = Number.POSITIVE_INFINITY,
): Signature {
  const { typeParameters, parameters, rest } = signature;
  if (typeParameters.length === 0) return signature;
  const { types } = cx;
  let argumentStart = 0;
  const isOpen = ({ node }: ClosureType): boolean => {
    if (hasSignatureTags(node) && !(call && node.tree === call.tree && contains(call, node))) return true;
    return argumentStart < horizon || (node.parameters.length === 0 && !node.vararg && argumentStart > horizon);
  };
  const inference = new Inference(cx, typeParameters, isOpen);
  const spreads = rest?.type.kind === TypeKind.Spread;
  args.list.forEach(({ node, type }, index) => {
    const parameter = parameters[index] ?? (spreads ? undefined : rest);
    inference.argument = index;
    argumentStart = node?.start ?? 0;
    // The `nil` of a field stays forgiven where a type parameter carries it on.
    const isForgiven = hasNil(type) && forgivenType(cx, node, type) !== type;
    if (parameter) inference.match(parameter.type, isForgiven ? guessOf(types, [type]) : type);
  });
  inference.argument = args.list.length;
  if (args.rest)
    for (const parameter of parameters.slice(args.list.length, args.list.length + 1))
      inference.match(parameter.type, args.rest);
  if (rest && (spreads || args.rest)) {
    const remaining = spreads ? args.list.slice(parameters.length).map(({ type }) => type) : [];
    inference.matchPack(types.pack([], rest.type), types.pack(remaining, args.rest));
  }
  const explicit = call?.typeArguments ? resolveAll(cx, call.typeArguments.types) : [];
  const bindings = inference.bindings((signature.holds & Holds.Computed) !== 0, explicit);
  return spliceParameters(cx, substituteSignature(types, signature, bindings));
}
