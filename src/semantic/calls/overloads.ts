import type { CallExpression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { hasOpaque, isOpaque, literalOf, someMember } from "../../types/primitives.ts";
import type { Parameter } from "../../types/type.ts";
import { type Signature, type Type, TypeKind } from "../../types/type.ts";
import { parameterAt } from "../annotations/packs.ts";
import { resolveType } from "../annotations/resolve.ts";
import type { Context } from "../context.ts";
import { splitEnums } from "../members/enums.ts";
import { isTableLike } from "../relations/assignability.ts";
import { isRequired, valueFits } from "../relations/values.ts";
import type { Argument, Arguments } from "./call-site.ts";
import { instantiate } from "./instantiate.ts";

/** A union wider than this is not tried member by member. */
const MAX_SPLIT_MEMBERS = 32;

/** How many arguments a call must give. */
export function requiredCount(cx: Context, signature: Signature): number {
  return signature.parameters.findLastIndex((parameter) => isRequiredParameter(cx, parameter)) + 1;
}

/** A `T` that no argument has settled is no more optional for that. */
function isRequiredParameter(cx: Context, { isDeclared, type, declaration }: Parameter): boolean {
  if (!isDeclared || isRequired(cx, type)) return isDeclared;
  if (
    !isOpaque(type) ||
    !declaration ||
    declaration.kind === Kind.Binding ||
    declaration.isOptional ||
    !declaration.type
  )
    return false;
  return resolveType(cx, declaration.type).kind === TypeKind.Parameter;
}

export function hasTooFew(cx: Context, signature: Signature, args: Arguments): boolean {
  return (
    !args.rest && args.list.length < signature.parameters.length && args.list.length < requiredCount(cx, signature)
  );
}

export function hasTooMany(signature: Signature, args: Arguments): boolean {
  return !signature.rest && args.written > signature.parameters.length;
}

/** Whether the argument at a position is held to its parameter. */
export function isChecked(
  cx: Context,
  signature: Signature,
  args: Arguments,
  index: number,
  isMethod: boolean,
): boolean {
  const parameter = parameterAt(signature, index);
  if (!parameter?.isDeclared || (isMethod && index === 0 && parameter.name === "self")) return false;
  // The further results of a call often spill into optional parameters, to no harm.
  const argument = args.list[index];
  if (argument?.node !== undefined || index < requiredCount(cx, signature)) return true;
  return parameter === signature.rest && args.written > 0 && argument?.type.kind !== TypeKind.Union;
}

interface Rating {
  readonly signature: Signature;
  readonly instance: Signature;
  readonly hasWrongCount: boolean;
  readonly wrong: number;
  readonly score: number;
}

/** A literal that the parameter names beats an exact type, which beats one that is only forgiven. */
function closeness(cx: Context, { type }: Argument, wanted: Type): number {
  const target = cx.expand(wanted);
  if (type.kind === TypeKind.Closure) {
    const taken = type.node.parameters.length;
    return cx.signaturesOf(target).some((signature) => !signature.rest && signature.parameters.length < taken) ? 0 : 1;
  }
  if (hasOpaque(type) || hasOpaque(target)) return 1;
  if (type.kind === TypeKind.Object)
    return (type.literal?.fields[0]?.position === 1) === someMember(target, isList) ? 2 : 1;
  const literal = literalOf(type);
  if (literal !== undefined && someMember(splitEnums(cx, target), (member) => literalOf(member) === literal)) return 4;
  return cx.isSubtype(type, target) ? 2 : isTableLike(type) ? 1 : 0;
}

function isList(type: Type): boolean {
  return type.kind === TypeKind.Array || type.kind === TypeKind.Tuple;
}

function rate(cx: Context, signature: Signature, args: Arguments, isMethod: boolean, call?: CallExpression): Rating {
  const instance = instantiate(cx, signature, args, call, 0);
  let wrong = 0;
  let score = 0;
  args.list.forEach((argument, index) => {
    const parameter = parameterAt(instance, index);
    if (!parameter || !isChecked(cx, instance, args, index, isMethod)) score += 1;
    else if (valueFits(cx, argument.node, argument.type, parameter.type))
      score += closeness(cx, argument, parameter.type);
    else wrong++;
  });
  return {
    signature,
    instance,
    wrong,
    score,
    hasWrongCount: hasTooFew(cx, instance, args) || hasTooMany(instance, args),
  };
}

/** Whether every argument that the one admits is admitted by the other, and no parameter is left over. */
function isNarrower(cx: Context, left: Signature, right: Signature, count: number): boolean {
  for (let index = 0; index < count; index++) {
    const mine = parameterAt(left, index);
    const theirs = parameterAt(right, index);
    if (!mine || !theirs || mine.name === "self") continue;
    if (hasOpaque(cx.expand(mine.type)) ? !hasOpaque(cx.expand(theirs.type)) : !cx.isSubtype(mine.type, theirs.type))
      return false;
  }
  return true;
}

export interface Choice {
  /** The best first. There are several where the arguments do not tell them apart. */
  readonly signatures: readonly Signature[];
  /** False if none fits, and the first is only the closest. */
  readonly isMatch: boolean;
  /** Each member of a union among the arguments has a signature of its own. */
  readonly isSplit: boolean;
}

function bestOf(cx: Context, fitting: readonly Rating[], args: Arguments): Signature[] {
  if (fitting.length === 1 && fitting[0]) return [fitting[0].signature];
  const top = Math.max(...fitting.map(({ score }) => score));
  let best = fitting.filter(({ score }) => score === top);
  if (best.length > 1 && !args.rest) {
    const exact = best.filter(({ instance }) => instance.parameters.length === args.list.length);
    if (exact.length > 0) best = exact;
    const isKnown = args.list.every(({ type }) => !hasOpaque(type));
    const count = args.list.length;
    const narrowest =
      isKnown && best.find((a) => best.every((b) => a === b || isNarrower(cx, a.instance, b.instance, count)));
    if (narrowest) best = [narrowest];
  }
  return best.map(({ signature }) => signature);
}

function chooseForEachMember(
  cx: Context,
  candidates: readonly Signature[],
  args: Arguments,
  isMethod: boolean,
): Signature[] | undefined {
  const index = args.list.findIndex(({ type }) => type.kind === TypeKind.Union && !type.isGuess);
  const split = args.list[index];
  if (split?.type.kind !== TypeKind.Union || split.type.members.length > MAX_SPLIT_MEMBERS) return undefined;
  const chosen = new Set<Signature>();
  for (const type of split.type.members) {
    const narrowed = { ...args, list: args.list.with(index, { node: split.node, type }) };
    const fitting = candidates.map((each) => rate(cx, each, narrowed, isMethod)).filter(fits);
    if (fitting.length === 0) return undefined;
    for (const signature of bestOf(cx, fitting, narrowed)) chosen.add(signature);
  }
  return [...chosen];
}

/** Whatever its type arguments turn out to be. */
function hasWrongCountAlways(cx: Context, signature: Signature, args: Arguments): boolean {
  return hasTooMany(signature, args) || (!signature.rest && hasTooFew(cx, signature, args));
}

function fits({ wrong, hasWrongCount }: Rating): boolean {
  return wrong === 0 && !hasWrongCount;
}

/** The signatures that a call fits as a whole. */
export function chooseOverloads(
  cx: Context,
  candidates: readonly Signature[],
  args: Arguments,
  isMethod: boolean,
  call?: CallExpression,
): Choice {
  const rated = (signature: Signature): Rating => rate(cx, signature, args, isMethod, call);
  const fitting = candidates
    .filter((signature) => !hasWrongCountAlways(cx, signature, args))
    .map(rated)
    .filter(fits);
  if (fitting.length > 0) return { signatures: bestOf(cx, fitting, args), isMatch: true, isSplit: false };
  const ratings = candidates.map(rated);
  const split = chooseForEachMember(cx, candidates, args, isMethod);
  if (split) return { signatures: split, isMatch: true, isSplit: true };
  const closest = ratings.toSorted(
    (a, b) => Number(a.hasWrongCount) - Number(b.hasWrongCount) || a.wrong - b.wrong || b.score - a.score,
  );
  return { signatures: closest.slice(0, 1).map(({ signature }) => signature), isMatch: false, isSplit: false };
}
