import type { CallExpression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { contains, enclosingFunction } from "../../syntax/queries.ts";
import { hasNil, nilType, someMember } from "../../types/primitives.ts";
import { substituteSignature } from "../../types/substitute.ts";
import type { PackType } from "../../types/type.ts";
import { type ClosureType, Holds, type Signature, TypeKind } from "../../types/type.ts";
import { guessOf } from "../../types/unions.ts";
import { spliceParameters } from "../annotations/packs.ts";
import { resolveAll } from "../annotations/resolve.ts";
import type { Context } from "../context.ts";
import { query2 } from "../context.ts";
import { annotatedResults } from "../functions/signatures.ts";
import { annotationOfValue, hasSignatureTags } from "../members/declarations.ts";
import { isTableLike } from "../relations/assignability.ts";
import { Inference } from "../relations/inference.ts";
import { forgivenType } from "../relations/values.ts";
import type { Arguments } from "./call-site.ts";
import { argumentsOfTypes } from "./call-site.ts";

/** What any other place expects may depend on the call itself. */
function isUnderAnnotation(cx: Context, call: CallExpression): boolean {
  if (call.parent?.kind !== Kind.Return) return annotationOfValue(call) !== undefined;
  const func = enclosingFunction(call);
  return func.kind === Kind.Function && annotatedResults(cx, func) !== undefined;
}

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
  if (signature.typeParameters.length === 0) return signature;
  const isSettledByTypes =
    !args.rest &&
    args.list.every(
      ({ type }) =>
        type.kind !== TypeKind.Closure &&
        type.kind !== TypeKind.Union &&
        type.kind !== TypeKind.Object &&
        type !== nilType,
    ) &&
    !(call && (call.typeArguments || isUnderAnnotation(cx, call)));
  if (isSettledByTypes)
    return instanceFor(cx, signature, cx.types.pack(args.list.map(({ type }) => type))) ?? signature;
  return inferInstance(cx, signature, args, call, horizon);
}

/** Most calls of `ipairs` or `table.insert` repeat the types of another. */
const instanceFor = query2(
  (cx, signature: Signature, { items }: PackType): Signature | null =>
    inferInstance(cx, signature, argumentsOfTypes(items), undefined, Number.POSITIVE_INFINITY),
  null,
);

function inferInstance(
  cx: Context,
  signature: Signature,
  args: Arguments,
  call: CallExpression | undefined,
  horizon: number,
): Signature {
  const { typeParameters, parameters, rest } = signature;
  const { types } = cx;
  let argumentStart = 0;
  const isOpen = ({ node }: ClosureType): boolean => {
    if (hasSignatureTags(node) && !(call && node.tree === call.tree && contains(call, node))) return true;
    return argumentStart < horizon || (node.parameters.length === 0 && !node.vararg && argumentStart > horizon);
  };
  const inference = new Inference(cx, typeParameters, isOpen, signature.outer);
  const spreads = rest?.type.kind === TypeKind.Spread;
  // Tables under one `... T` are merged as a rule, so the result is not held to each of them alone.
  const isMerge =
    rest?.type.kind === TypeKind.Parameter &&
    args.list.length > parameters.length + 1 &&
    args.list.slice(parameters.length).some(({ type }) => someMember(type, isTableLike));
  args.list.forEach(({ node, type }, index) => {
    const parameter = parameters[index] ?? (spreads ? undefined : rest);
    inference.argument = index;
    inference.inGuess = isMerge && index >= parameters.length;
    argumentStart = node?.start ?? 0;
    // The `nil` of a field stays forgiven where a type parameter carries it on.
    const isForgiven = hasNil(type) && forgivenType(cx, node, type) !== type;
    if (parameter) inference.match(parameter.type, isForgiven ? guessOf(types, [type]) : type);
  });
  inference.argument = args.list.length;
  inference.inGuess = false;
  if (args.rest)
    for (const parameter of parameters.slice(args.list.length, args.list.length + 1))
      inference.match(parameter.type, args.rest);
  if (rest && (spreads || args.rest)) {
    const remaining = spreads ? args.list.slice(parameters.length).map(({ type }) => type) : [];
    inference.matchPack(types.pack([], rest.type), types.pack(remaining, args.rest));
  }
  const result = signature.results.kind === TypeKind.Pack ? signature.results.items[0] : undefined;
  const expected =
    call && result && !inference.isComplete && isUnderAnnotation(cx, call) ? cx.expectedType(call) : undefined;
  if (result && expected) inference.matchResult(result, expected);
  const explicit = call?.typeArguments ? resolveAll(cx, call.typeArguments.types) : [];
  const bindings = inference.bindings((signature.holds & Holds.Computed) !== 0, explicit);
  return spliceParameters(cx, substituteSignature(types, signature, bindings));
}
