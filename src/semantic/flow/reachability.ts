import { type Flow, FlowKind } from "../../binder/flow.ts";
import { builtinName } from "../../binder/special.ts";
import type { CallExpression, Expression, FunctionExpression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { findTag, textOf } from "../../syntax/queries.ts";
import { neverType, unknownType } from "../../types/primitives.ts";
import { type Signature, type Type, TypeKind } from "../../types/type.ts";
import { falsyPart } from "../../types/unions.ts";
import { boundOf, type Context, memo, nodeQuery, query } from "../context.ts";
import { takesSelf } from "../functions/overrides.ts";
import { annotatedResults } from "../functions/signatures.ts";
import { globalSeenFrom } from "../members/globals.ts";
import { readMember } from "../members/indexing.ts";

/** A function that never returns is reached by a short name. */
const MAX_CALLEE_LENGTH = 4;

/** The type of a dotted name without narrowing, which would need the reachability that is being decided. */
function unnarrowedType(cx: Context, expression: Expression, length = 0): Type {
  if (expression.kind === Kind.Member && length < MAX_CALLEE_LENGTH) {
    return readMember(cx, unnarrowedType(cx, expression.object, length + 1), expression.name);
  }
  if (expression.kind === Kind.Call && builtinName(boundOf(cx, expression), expression) === "require")
    return cx.typeOf(expression);
  if (expression.kind !== Kind.Name) return unknownType;
  const local = boundOf(cx, expression).localOf[expression.id];
  if (local) return cx.typeOfLocal(local);
  const global = globalSeenFrom(cx, expression.name, expression);
  return global ? cx.expand(cx.typeOfMember(global)) : unknownType;
}

function isNever(cx: Context, results: Type | undefined): boolean {
  const first = results?.kind === TypeKind.Pack ? results.items[0] : undefined;
  return first !== undefined && !(first.kind === TypeKind.Parameter) && cx.expand(first) === neverType;
}

export function declaresNever(cx: Context, signature: Signature): boolean {
  return isNever(cx, signature.results);
}

const falseAtFirst = { seed: false, same: Object.is };

/** A method that only raises an error is abstract, and its overrides do return. */
const alwaysRaises = query(
  (cx, func: FunctionExpression): boolean => {
    const annotated = annotatedResults(cx, func);
    if (annotated) return isNever(cx, annotated) && !func.doc?.tags.some((tag) => tag.kind === Kind.OverloadTag);
    const bound = boundOf(cx, func);
    const facts = bound.functions.get(func);
    return !!facts && facts.returns.length === 0 && !takesSelf(func) && !bound.meta && !reaches(cx, facts.end, 0);
  },
  false,
  falseAtFirst,
);

function isNonReturning(cx: Context, callee: Type): boolean {
  switch (callee.kind) {
    case TypeKind.Closure:
      return alwaysRaises(cx, callee.node);
    case TypeKind.Signature:
      return declaresNever(cx, callee);
    case TypeKind.Intersection:
      return callee.members.every((member) => isNonReturning(cx, member));
    default:
      return false;
  }
}

function meansNeverOverload(cx: Context, callee: Type, call: CallExpression): boolean {
  const isOverloaded =
    callee.kind === TypeKind.Intersection ||
    (callee.kind === TypeKind.Closure && findTag(callee.node.doc, Kind.OverloadTag));
  if (!isOverloaded || !cx.signaturesOf(callee).some((signature) => declaresNever(cx, signature))) return false;
  return cx.typeOf(call) === neverType;
}

export const neverReturns: (cx: Context, call: CallExpression) => boolean = nodeQuery(
  (cx, call: CallExpression): boolean => {
    const name = builtinName(boundOf(cx, call), call);
    if (name === "error" || name === "os.exit") return true;
    const callee = unnarrowedType(cx, call.callee);
    return isNonReturning(cx, callee) || meansNeverOverload(cx, callee, call);
  },
  false,
  falseAtFirst,
);

/** Whether control can come to `flow` from the flows of order `since` or lower, or from the function's start. */
function reaches(cx: Context, flow: Flow, since: number, known?: ReadonlySet<Flow>): boolean {
  const waiting = [flow];
  let seen: Set<Flow> | undefined;
  for (let at = waiting.pop(); at; at = waiting.pop()) {
    if (at.kind === FlowKind.Unreachable) continue;
    if (at.order <= since || at.kind === FlowKind.Start || known?.has(at)) return true;
    if (at.antecedents) {
      seen ??= new Set();
      if (!seen.has(at)) for (const antecedent of at.antecedents.toReversed()) waiting.push(antecedent);
      seen.add(at);
    } else if (
      at.previous &&
      !(at.kind === FlowKind.Call && at.node?.kind === Kind.Call && neverReturns(cx, at.node))
    ) {
      waiting.push(at.previous);
    }
  }
  return false;
}

const reachableFlows = memo((_cx, _all: null) => new Set<Flow>());

/** For rules. It remembers its answers, so that asking at every statement takes linear time. */
export function isReachable(cx: Context, flow: Flow): boolean {
  const known = reachableFlows(cx, null);
  const isReached = reaches(cx, flow, 0, known);
  if (isReached) known.add(flow);
  return isReached;
}

/** In `a and b or c`, `c` follows a false `b` only if `b` can be false. */
function isImpossible(cx: Context, { kind, node }: Flow): boolean {
  if (kind !== FlowKind.False || !node || node.kind > Kind.Missing) return false;
  let operand = node as Expression;
  while (operand.parent?.kind === Kind.Paren) operand = operand.parent;
  const and = operand.parent;
  if (and?.kind !== Kind.Binary || and.operator !== "and" || and.right !== operand) return false;
  const isChoice = and.parent?.kind === Kind.Binary || and.parent?.kind === Kind.Paren;
  // `type(f) == "function" and f() or f` means the result or the plain value.
  const other = and.parent?.kind === Kind.Binary ? and.parent.right : undefined;
  if (operand.kind === Kind.Call && other && other !== and && textOf(operand.callee) === textOf(other)) return true;
  // An item of a list or a map may be missing whatever its type says.
  return isChoice && operand.kind !== Kind.Index && falsyPart(cx.types, cx.typeOf(operand)) === neverType;
}

/** The ways into a join that can be taken; all of them where none can, so that dead code still has types. */
export const liveAntecedents = query((cx, join: Flow): readonly Flow[] => {
  const all = join.antecedents ?? [];
  const live = all.filter((antecedent) => reaches(cx, antecedent, join.since) && !isImpossible(cx, antecedent));
  return live.length > 0 ? live : all;
}, []);
