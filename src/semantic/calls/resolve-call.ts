import type { CallExpression, Expression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { flatMapped } from "../../syntax/lists.ts";
import { isMultiValued } from "../../syntax/queries.ts";
import { anyType, isFalsy, neverType, someMember, unionMembers, unknownType } from "../../types/primitives.ts";
import { substitute } from "../../types/substitute.ts";
import { Holds, type Signature, type Type, TypeKind } from "../../types/type.ts";
import { guessOf, truthyPart, unionOf } from "../../types/unions.ts";
import { parameterAt, resultRows } from "../annotations/packs.ts";
import { boundOfParameter } from "../annotations/resolve.ts";
import { type Context, fileOf, nodeMemo, nodeQuery } from "../context.ts";
import { operatorResult } from "../functions/operator-tags.ts";
import { type Arguments, argumentsOf, type CallSite, plainSite, protectedSite } from "./call-site.ts";
import { openClassParameters, withClassParameters } from "./class-parameters.ts";
import { instantiate } from "./instantiate.ts";
import { type Choice, chooseOverloads, requiredCount } from "./overloads.ts";

/** The call whose arguments are checked: for `pcall(f, a)`, that of `f`. */
export const siteOf = nodeMemo((cx, call: CallExpression): CallSite => protectedSite(cx, call) ?? plainSite(call));

const nothingChosen: Choice = { signatures: [], isMatch: false, isSplit: false };

/** Which of its callee's signatures a call means. They are not instantiated. */
export const choiceOf = nodeQuery((cx, call: CallExpression): Choice => {
  const site = siteOf(cx, call);
  const callee = cx.typeOf(site.callee);
  const open = openClassParameters(cx, site);
  const signaturesFor = (type: Type) =>
    open
      ? cx.signaturesOf(type).map((each) => withClassParameters(cx, each, open, site.isMethod))
      : cx.signaturesOf(type);
  const candidates = signaturesFor(callee);
  if (candidates.length <= 1) return { signatures: candidates, isMatch: true, isSplit: false };
  const args = argumentsOf(cx, site.written, site.isMethod);
  // Of a union, any member may be the one that is called.
  const choices = unionMembers(callee)
    .map(signaturesFor)
    .filter((signatures) => signatures.length > 0)
    .map((signatures) => chooseOverloads(cx, signatures, args, site.isMethod, call));
  const matching = choices.filter((choice) => choice.isMatch);
  if (matching.length <= 1) return matching[0] ?? choices[0] ?? nothingChosen;
  return { signatures: flatMapped(matching, (choice) => choice.signatures), isMatch: true, isSplit: true };
}, nothingChosen);

/** The chosen signatures with their type arguments. */
export function instancesOf(cx: Context, call: CallExpression): readonly Signature[] {
  const { signatures } = choiceOf(cx, call);
  return signatures.some(isGeneric) ? instantiateChosen(cx, call) : signatures;
}

function isGeneric(signature: Signature): boolean {
  return signature.typeParameters.length > 0;
}

const instantiateChosen = nodeQuery((cx, call: CallExpression): readonly Signature[] => {
  const { signatures } = choiceOf(cx, call);
  const site = siteOf(cx, call);
  const args = argumentsOf(cx, site.written, site.isMethod);
  return signatures.map((signature) => instantiate(cx, signature, args, call));
}, []);

/** A constructor or a function that is given for a `T` or a `T[]` is written to the bound of `T`. */
function expectedByBound(cx: Context, declared: Type, { kind }: Expression): Type | undefined {
  const parameter = declared.kind === TypeKind.Array ? declared.element : declared;
  const bound = parameter.kind === TypeKind.Parameter ? boundOfParameter(cx, parameter) : undefined;
  if (!bound || bound.holds & Holds.Parameter) return undefined;
  // A bare `fun()` stands for any function.
  if (kind === Kind.Function)
    return bound.kind === TypeKind.Signature && bound.parameters.length > 0 && parameter === declared
      ? bound
      : undefined;
  if (kind !== Kind.Table || (bound.kind !== TypeKind.Class && bound.kind !== TypeKind.Shape)) return undefined;
  return parameter === declared ? bound : cx.types.array(bound);
}

/** What a call expects of one of its arguments. `isFinal` is for checks that may depend on the argument itself. */
export function expectedArgument(
  cx: Context,
  call: CallExpression,
  argument: Expression,
  isFinal = false,
): Type | undefined {
  const site = siteOf(cx, call);
  const index = site.written.indexOf(argument);
  if (index < 0) return undefined;
  const { signatures } = choiceOf(cx, call);
  const expected = flatMapped(signatures, (signature, at) => {
    const declared = parameterAt(signature, index);
    if (!declared?.isDeclared) return signatures.length > 1 ? unknownType : [];
    const bound = expectedByBound(cx, declared.type, argument);
    if (bound) return bound;

    if (!(declared.type.holds & Holds.Parameter) || signature.typeParameters.length === 0) {
      return argument.kind === Kind.Function ? withSelf(cx, site, signature, declared.type) : declared.type;
    }
    const instance = isFinal
      ? instancesOf(cx, call)[at]
      : instantiate(cx, signature, argumentsOf(cx, site.written, site.isMethod), call, argument.start);
    return (instance && parameterAt(instance, index)?.type) ?? [];
  });
  return expected.length > 0 ? unionOf(cx.types, expected) : undefined;
}

/** What `self` means in the results: the object of a method, or the table that a function was read from. */
function receiverOf(cx: Context, { callee, written }: CallSite, signature: Signature): Type {
  const takesSelf = signature.parameters[0]?.name === "self";
  const receiver = (takesSelf && written[0]) || (callee.kind === Kind.Member ? callee.object : callee);
  return truthyPart(cx.types, cx.typeOf(receiver));
}

/** A list of this many kinds of value is how annotations spell "it depends". */
const VAGUE_KINDS = 3;

/** Which member of a union a library returns usually follows from the arguments, though no overload says so. */
function libraryRows(cx: Context, signature: Signature): Type {
  const { types } = cx;
  const rows = resultRows(cx, signature);
  const first = rows.kind === TypeKind.Pack ? rows.items[0] : undefined;
  if (rows.kind !== TypeKind.Pack || first?.kind !== TypeKind.Union || cx.settings["type.strict"]) return rows;
  const kinds = new Set(first.members.filter((member) => !isFalsy(member)).map((member) => member.kind));
  if (kinds.size < 2 || fileOf(cx, signature.declaration).origin !== "library") return rows;
  return types.pack(
    rows.items.with(0, guessOf(types, kinds.size >= VAGUE_KINDS ? [first, unknownType] : [first])),
    rows.rest,
  );
}

function withSelf(cx: Context, site: CallSite, signature: Signature, type: Type): Type {
  if (!(type.holds & Holds.Self)) return type;
  const receiver = receiverOf(cx, site, signature);
  const isUsable =
    receiver.kind >= TypeKind.Class && !someMember(receiver, (member) => member.kind === TypeKind.Closure);
  return isUsable ? substitute(cx.types, type, cx.types.bindings([], [], receiver)) : type;
}

/** A curried function gives another function then, whatever it declares. */
function lacksArguments(cx: Context, { written }: CallSite, signatures: readonly Signature[]): boolean {
  const signature = signatures.length === 1 ? signatures[0] : undefined;
  if (!signature || written.length >= signature.parameters.length || isMultiValued(written.at(-1))) return false;
  return written.length < requiredCount(cx, signature);
}

/** The rows that the signatures of a call declare or infer. */
export function declaredValues(cx: Context, site: CallSite): Type {
  const { types } = cx;
  const callee = cx.typeOf(site.callee);
  if (callee === neverType) return callee;
  const rows = instancesOf(cx, site.call).map((signature) => withSelf(cx, site, signature, libraryRows(cx, signature)));
  const choice = choiceOf(cx, site.call);
  const { isSplit } = choice;
  const isMatch = choice.isMatch && !lacksArguments(cx, site, choice.signatures);
  if (rows.length === 1 && rows[0] && isMatch && callee.kind !== TypeKind.Union) return rows[0];
  for (const member of unionMembers(callee)) {
    if (isFalsy(member) || cx.signaturesOf(member).length > 0) continue;
    const declared = operatorResult(cx, "call", member, undefined);
    const isCallable = member.kind <= TypeKind.Unknown || member.kind === TypeKind.Function;
    if (declared) rows.push(types.pack([declared]));
    else if (isCallable || rows.length === 0) rows.push(types.pack([], member === anyType ? member : unknownType));
  }
  // After a wrong call one warning is enough.
  if (rows.length === 0 || !isMatch) rows.push(types.pack([], unknownType));
  return unionOf(types, rows, rows.length > 1 && !(isSplit && callee.kind !== TypeKind.Union));
}

/** The results of calling a value with arguments that are not written in a call. */
export function valuesOfCalling(cx: Context, callee: Type, args: Arguments): Type {
  const candidates = cx.signaturesOf(callee);
  if (callee === neverType) return callee;
  if (candidates.length === 0) return cx.types.pack([], callee === anyType ? anyType : unknownType);
  const signatures = candidates.length === 1 ? candidates : chooseOverloads(cx, candidates, args, false).signatures;
  const rows = signatures.map((signature) => resultRows(cx, instantiate(cx, signature, args)));
  return unionOf(cx.types, rows, rows.length > 1);
}
