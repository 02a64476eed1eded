/** A call whose arguments are still being written. */
import { parameterAt } from "../../semantic/annotations/packs.ts";
import { type Arguments, argumentsOf, type CallSite, plainSite } from "../../semantic/calls/call-site.ts";
import { instantiate } from "../../semantic/calls/instantiate.ts";
import { isChecked } from "../../semantic/calls/overloads.ts";
import { siteOf } from "../../semantic/calls/resolve-call.ts";
import type { Context } from "../../semantic/context.ts";
import { valueFits } from "../../semantic/relations/values.ts";
import type { CallExpression, Node, SyntaxTree } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { literalOf, someMember } from "../../types/primitives.ts";
import type { Signature } from "../../types/type.ts";
import { codeEndBefore, codeStartFrom, holderOfToken } from "./tokens.ts";

export interface OpenCall {
  readonly site: CallSite;
  /** The position of the argument that is being written, among `site.written`. */
  readonly index: number;
  /** The arguments before it. */
  readonly earlier: Arguments;
}

function takesArgumentAt({ tree, argsStart, args, end }: CallExpression, offset: number): boolean {
  const lacksCloser = tree.text[argsStart] === "(" && (tree.text[end - 1] !== ")" || args.at(-1)?.end === end);
  return argsStart < offset && (offset < end || lacksCloser);
}

/** The innermost call between whose parentheses the offset lies, unless the body of a function lies between. */
export function callAround(tree: SyntaxTree, offset: number): CallExpression | undefined {
  let node: Node | undefined = holderOfToken(tree, codeEndBefore(tree, offset));
  for (; node; node = node.parent) {
    if (node.kind === Kind.Function && node.body.start <= offset && offset <= node.body.end) return undefined;
    if (node.kind === Kind.Call && takesArgumentAt(node, offset)) return node;
  }
  return undefined;
}

/** How many commas of the call stand before the offset. */
export function argumentIndexAt({ args, tree }: CallExpression, offset: number): number {
  const separators = args.map((argument) => codeStartFrom(tree, argument.end));
  return separators.filter((at) => at < offset && tree.text[at] === ",").length;
}

/** `position` counts the arguments between the parentheses. Those that `pcall` passes on are its function's. */
export function openCall(cx: Context, call: CallExpression, position: number): OpenCall {
  const passing = siteOf(cx, call);
  const isPassedOn =
    position >= call.args.length - passing.written.length && cx.signaturesOf(cx.typeOf(passing.callee)).length > 0;
  const site = isPassedOn ? passing : plainSite(call);
  const index = position + site.written.length - call.args.length;
  const { list } = argumentsOf(cx, site.written.slice(0, index), site.isMethod);
  return { site, index, earlier: { list: list.slice(0, index), written: index, rest: undefined } };
}

/** The signature with the type arguments that the earlier arguments give. */
export function instanceSoFar(cx: Context, { site, index, earlier }: OpenCall, signature: Signature): Signature {
  return instantiate(cx, signature, earlier, site.call, site.written[index]?.start ?? site.call.end);
}

function admitsEarlier(cx: Context, { site, earlier }: OpenCall, signature: Signature): boolean {
  const instance = instantiate(cx, signature, earlier, site.call, 0);
  return earlier.list.every(({ node, type }, index) => {
    const parameter = parameterAt(instance, index);
    const isHeld = parameter && isChecked(cx, instance, earlier, index, site.isMethod);
    return !isHeld || valueFits(cx, node, type, parameter.type);
  });
}

/** The signatures of the callee that the call can still be completed to. */
export function possibleSignatures(cx: Context, open: OpenCall): readonly Signature[] {
  const roomy = cx.signaturesOf(cx.typeOf(open.site.callee)).filter((each) => parameterAt(each, open.index));
  if (roomy.length < 2) return roomy;
  const fitting = roomy.filter((signature) => admitsEarlier(cx, open, signature));
  // An overload that names an earlier literal is meant rather than the general form beside it.
  const naming = fitting.filter((signature) => namesEarlierLiteral(cx, open, signature));
  return [naming, fitting].find((list) => list.length > 0) ?? roomy;
}

function namesEarlierLiteral(cx: Context, { earlier }: OpenCall, signature: Signature): boolean {
  return earlier.list.some(({ type }, index) => {
    const literal = literalOf(type);
    const parameter = parameterAt(signature, index);
    return (
      literal !== undefined && parameter && someMember(cx.expand(parameter.type), (each) => literalOf(each) === literal)
    );
  });
}
