import type { BoundFile, Local } from "../../binder/bound-file.ts";
import { countUpTo, type Flow, FlowKind, lastOrderUpTo, type Reference } from "../../binder/flow.ts";
import type { AssignTarget, Expression, FunctionLike, Node } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { contains, enclosingFunction } from "../../syntax/queries.ts";
import {
  hasNil,
  isFalsy,
  literalOf,
  neverType,
  nilType,
  stringType,
  unionMembers,
  unknownType,
} from "../../types/primitives.ts";
import { SmallMap } from "../../types/small-map.ts";
import { type Type, TypeKind } from "../../types/type.ts";
import { filterUnion, guessOf, unionOf, widen } from "../../types/unions.ts";
import { type Context, memo2, RANK_DIGITS, rankAt, typeCycle } from "../context.ts";
import { annotationOf } from "../members/declarations.ts";
import { splitEnums } from "../members/enums.ts";
import type { Question, Tentative } from "../solver.ts";
import { applyCast } from "./casts.ts";
import { ConditionReader } from "./conditions.ts";
import { liveAntecedents } from "./reachability.ts";

/** A reference, with what is known of it where no flow says more. It is also the question of its type after a flow. */
export abstract class Subject implements Question<Context, Flow, Type> {
  readonly fallback = unknownType;
  readonly cycle = typeCycle;
  answers: SmallMap<Flow, Type | Tentative<Type>> | undefined = undefined;
  /** The last walk, which the next use in the same function can build on. */
  walkedFrom: Flow | undefined = undefined;
  walkedTo: Stop = "initial";

  constructor(
    readonly bound: BoundFile,
    readonly reference: Reference,
    readonly local: Local | undefined,
    /** The references whose assignment makes it another value: its tables and its keys. */
    readonly owners: readonly Reference[],
  ) {}

  /** Its type where it is declared; for a member or a global, its type without narrowing. */
  abstract initial(cx: Context): Type;
  /** Its type at a time that the flow cannot tell, as in a closure. */
  abstract anytime(cx: Context): Type;
  /** What can be said of it without looking at any assignment. */
  abstract steady(cx: Context): Type;
  abstract assigned(cx: Context, target: AssignTarget): Type;
  /** Whether code that a call runs may assign it. */
  abstract get isShared(): boolean;

  compute(cx: Context, flow: Flow): Type {
    return typeAfter(cx, this, flow);
  }

  /** The head of the outermost loop comes first. */
  rank(cx: Context, { order }: Flow): string | undefined {
    const { mentions, declaredAfter, key } = this.reference;
    const which = `${mentions[0]} ${declaredAfter} ${typeof key === "object" ? "" : key}`;
    return rankAt(cx, this.bound.tree.root, `flow ${String(order).padStart(RANK_DIGITS, "0")} ${which}`);
  }
}

/** Where a walk back ends: at a flow that says something of the reference, or where nothing does. */
type Stop = Flow | "initial";

export function ownersOfReference({ parent, key }: Reference, owners: Reference[] = []): Reference[] {
  if (parent) {
    owners.push(parent);
    ownersOfReference(parent, owners);
  }
  if (typeof key === "object") {
    owners.push(key);
    ownersOfReference(key, owners);
  }
  return owners;
}

function isAssignedWithin({ reference, owners }: Subject, join: Flow): boolean {
  const isWithin = ({ assignments }: Reference): boolean => lastOrderUpTo(assignments, join.until) > join.since;
  return isWithin(reference) || owners.some(isWithin);
}

/** The assignments that may give the local another value once the function has been made. */
const laterWrites = memo2((_cx, local: Local, func: FunctionLike): readonly AssignTarget[] => {
  let from = func.start;
  for (let at: Node | undefined = func; at && !contains(at, local.binding); at = at.parent) {
    if (at.kind >= Kind.While && at.kind <= Kind.GenericFor && at.kind !== Kind.If) from = at.start;
  }
  return local.writes.filter((write) => (write.parent?.end ?? 0) > from || enclosingFunction(write) !== local.func);
});

/** What is known where a closure is made holds inside it only while nothing can change it. */
function stopAtStart(cx: Context, subject: Subject, start: Flow): Stop | undefined {
  const func = start.node as FunctionLike;
  const { local, reference, owners } = subject;
  if (local) return local.writes.length > 0 && laterWrites(cx, local, func).length > 0 ? start : undefined;
  if (func.kind === Kind.Chunk || enclosingFunction(func).kind === Kind.Chunk) return "initial";
  const isAssignedLater = ({ assignments }: Reference): boolean => (assignments.at(-1) ?? 0) > start.order;
  return isAssignedLater(reference) || owners.some(isAssignedLater) ? "initial" : undefined;
}

/** Past this many assignments a local is taken to be anything that it ever is. */
const MAX_LATER_WRITES = 16;

/** In a closure, a local is what it was when the closure was made, or what it is given later. */
function typeInClosure(cx: Context, subject: Subject, local: Local, { node, previous }: Flow): Type {
  const { types } = cx;
  const writes = laterWrites(cx, local, node as FunctionLike);
  if (!previous || writes.length > MAX_LATER_WRITES) return subject.anytime(cx);
  const before = typeAtFlow(cx, subject, previous);
  const later = writes.map((write) => subject.assigned(cx, write));
  if (hasNil(before) && before === subject.initial(cx) && annotationOf(local.binding)) return before;
  const joined = widen(types, unionOf(types, [before, ...later]));
  if (joined === nilType) return subject.anytime(cx);
  // What the next round of a loop assigns, it also tests before the closure can run.
  const isFromNextRound = (write: AssignTarget): boolean =>
    write.end < (node?.start ?? 0) && enclosingFunction(write) === local.func;
  if (writes.every(isFromNextRound) && joined !== before) return guessOf(types, [joined]);
  // In which order closures run is not known, but what the enclosing function does afterwards is.
  const isSure = (type: Type, index: number): boolean =>
    hasNil(type) && enclosingFunction(writes[index] ?? local.binding) === local.func;
  const isDeclared = local.kind !== "local" || annotationOf(local.binding) !== undefined;
  return (hasNil(before) && before !== nilType) || (isDeclared && (before === nilType || later.some(isSure)))
    ? joined
    : guessOf(types, [joined]);
}

function walkBack(cx: Context, subject: Subject, from: Flow): Stop {
  const { reference, owners, walkedFrom } = subject;
  const { mentions, declaredAfter } = reference;
  for (let flow: Flow | undefined = from; flow && flow.order > declaredAfter; flow = flow.previous) {
    if (flow === walkedFrom) return subject.walkedTo;
    switch (flow.kind) {
      case FlowKind.Start: {
        const stop = stopAtStart(cx, subject, flow);
        if (stop) return stop;
        break;
      }
      case FlowKind.Assign:
      case FlowKind.Cast:
        if (flow.reference === reference) return flow;
        if (flow.reference && owners.includes(flow.reference)) return "initial";
        break;
      case FlowKind.True:
      case FlowKind.False:
        if (lastOrderUpTo(mentions, flow.order) === flow.order) return flow;
        break;
      case FlowKind.Join:
        if (lastOrderUpTo(mentions, flow.until) > flow.since || isAssignedWithin(subject, flow)) return flow;
        break;
    }
  }
  return "initial";
}

/** The type of the subject where control has come to `flow`. */
export function typeAtFlow(cx: Context, subject: Subject, flow: Flow): Type {
  if (flow.kind === FlowKind.Unreachable) return subject.anytime(cx);
  const stop = walkBack(cx, subject, flow);
  subject.walkedFrom = flow;
  subject.walkedTo = stop;
  if (stop === "initial") return subject.initial(cx);
  subject.answers ??= new SmallMap();
  return cx.solver.ask<Flow, Type>(subject, subject.answers, stop);
}

/** Following more assignments than these round a loop would nest questions too deeply. */
const MAX_LOOP_ASSIGNMENTS = 32;

function isBusyLoop({ reference: { assignments } }: Subject, { order, until }: Flow): boolean {
  if (assignments.length <= MAX_LOOP_ASSIGNMENTS) return false;
  return countUpTo(assignments, until) - countUpTo(assignments, order) > MAX_LOOP_ASSIGNMENTS;
}

function joinTypes(cx: Context, subject: Subject, join: Flow): Type {
  const { types } = cx;
  if (isBusyLoop(subject, join)) return subject.steady(cx);
  const branches: Type[] = [];
  for (const antecedent of liveAntecedents(cx, join)) {
    if (antecedent.kind !== FlowKind.Unreachable) branches.push(typeAtFlow(cx, subject, antecedent));
  }
  const joined = unionOf(types, branches);
  if (joined.kind !== TypeKind.Union) return joined;
  // Branches that only split the type make it whole again.
  const before = join.previous && !isAssignedWithin(subject, join) ? typeAtFlow(cx, subject, join.previous) : neverType;
  if (before === joined) return before;
  const members = new Set(joined.members);
  if (before !== neverType) {
    const isKept = (member: Type): boolean =>
      members.has(member) ||
      (member.kind === TypeKind.Enum && unionMembers(splitEnums(cx, member)).every((each) => members.has(each)));
    if (unionMembers(before).every(isKept)) return before;
  }
  return members.has(stringType)
    ? filterUnion(types, joined, (member) => member.kind !== TypeKind.Literal || typeof literalOf(member) !== "string")
    : joined;
}

function typeAfter(cx: Context, subject: Subject, flow: Flow): Type {
  const { node, previous } = flow;
  if (flow.kind === FlowKind.Join) return joinTypes(cx, subject, flow);
  if (flow.kind === FlowKind.Start && subject.local) return typeInClosure(cx, subject, subject.local, flow);
  if (flow.kind === FlowKind.Assign) return subject.assigned(cx, node as AssignTarget);
  const isReplaced = node?.kind === Kind.CastTag && node.steps[0]?.mode === "replace";
  const before = previous && !isReplaced ? typeInUse(cx, subject, previous) : neverType;
  if (node?.kind === Kind.CastTag) return node.steps.reduce((type, step) => applyCast(cx, type, step), before);
  if (before === neverType) return before;
  const reader = new ConditionReader(cx, subject.bound, subject.reference, flow);
  return reader.narrow(before, node as Expression, flow.kind === FlowKind.True);
}

/** Like `typeAtFlow`, but a call since the last thing known may have filled what was empty. */
export function typeInUse(cx: Context, subject: Subject, flow: Flow): Type {
  const type = typeAtFlow(cx, subject, flow);
  const isEmpty = isFalsy(type) || (type.kind === TypeKind.Union && type.members.every(isFalsy));
  if (!isEmpty || flow.lastCall <= lastOrderUpTo(subject.reference.mentions, flow.order) || !subject.isShared)
    return type;
  return unionOf(cx.types, [subject.anytime(cx)], true);
}
