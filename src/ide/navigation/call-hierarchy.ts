import { baseName } from "../../project/paths.ts";
import { siteOf } from "../../semantic/calls/resolve-call.ts";
import { type Context, fileOf } from "../../semantic/context.ts";
import type { Chunk, Expression, Node, Span } from "../../syntax/ast.ts";
import type { FieldTag, TypeField } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { isExpression, targetOf } from "../../syntax/queries.ts";
import { identitiesOf } from "../symbols/identity.ts";
import { occurrencesLike } from "../symbols/search.ts";
import type { Occurrence } from "../symbols/symbol.ts";
import { occurrencesOf } from "../symbols/symbol-at.ts";
import { meantMembers } from "./declaration.ts";
import { definingDeclarers } from "./definition.ts";
import { type Entry, fieldEntry, valueEntry } from "./entries.ts";
import { type FunctionName, nameOfFunction, storedFunctions } from "./functions.ts";

/** A named function, a field that holds one, or the code at the top of a file. */
export type Callable = FunctionName | FieldTag | TypeField | Chunk;

export interface Calls {
  /** The caller, or the function that is called. */
  readonly other: Callable;
  /** The called names, in the caller's file. */
  readonly sites: readonly Span[];
}

export function callableEntry(cx: Context, callable: Callable): Entry {
  if (callable.kind === Kind.FieldTag || callable.kind === Kind.TypeField) return fieldEntry(callable);
  if (callable.kind !== Kind.Chunk) return valueEntry(callable);
  const { path, text } = fileOf(cx, callable);
  return { name: baseName(path), kind: "file", start: 0, end: text.length, nameSpan: { start: 0, end: 0 } };
}

/** The functions that a name stands for. A `@field` counts where no function of the code is known. */
export function callablesAt(cx: Context, occurrence: Occurrence): Callable[] {
  const { symbol } = occurrence;
  const members = meantMembers(occurrence);
  const declarers =
    symbol.kind === "local"
      ? [symbol.local.binding, ...symbol.local.writes]
      : members.flatMap((member) => definingDeclarers(cx, member));
  const functions = declarers.flatMap((declarer) => storedFunctions(cx, declarer));
  if (functions.length > 0) return [...new Set(functions.flatMap((func) => nameOfFunction(func) ?? []))];
  const isCallable = members.some((member) => cx.signaturesOf(cx.expand(cx.typeOfMember(member))).length > 0);
  return isCallable ? declarers.filter((declarer) => declarer.kind !== Kind.Call) : [];
}

/** The code of a function without a name counts as that of the function round it. */
function callerOf(node: Node): Callable {
  for (let at = node.parent; at; at = at.parent) {
    const name = at.kind === Kind.Function && nameOfFunction(at);
    if (name) return name;
  }
  return node.tree.root;
}

function occurrenceOf(cx: Context, node: Node): Occurrence | undefined {
  const key = "key" in node ? node.key : undefined;
  return occurrencesOf(cx, key ?? node)[0];
}

function grouped(pairs: readonly (readonly [Callable, Span])[]): Calls[] {
  const sitesOf = new Map<Callable, Span[]>();
  for (const [other, { start, end }] of pairs) sitesOf.set(other, [...(sitesOf.get(other) ?? []), { start, end }]);
  return Array.from(sitesOf, ([other, sites]) => ({ other, sites: sites.sort((a, b) => a.start - b.start) }));
}

/** The expression that reads the name. */
function readAt({ node }: Occurrence): Expression | undefined {
  if (node.kind === Kind.String) return node.parent?.kind === Kind.Index ? node.parent : undefined;
  return isExpression(node) ? node : undefined;
}

function isCalled(cx: Context, read: Expression): boolean {
  const call = read.parent;
  return call?.kind === Kind.Call && (call.callee === read || siteOf(cx, call).callee === read);
}

/** The calls under any of its names, as `M.run = run` and `local run = M.run` give it. */
export function incomingCalls(cx: Context, callable: Callable): Calls[] {
  const pairs: [Callable, Span][] = [];
  const searched = new Set<unknown>();
  const names = new Set<Node>([callable]);
  for (const name of names) {
    const origin = occurrenceOf(cx, name);
    const identities = origin ? identitiesOf(cx, origin) : [];
    if (!origin || identities.some((identity) => searched.has(identity))) continue;
    for (const identity of identities) searched.add(identity);
    for (const found of occurrencesLike(cx, origin)) {
      const read = readAt(found);
      const alias = read && targetOf(read);
      if (alias) names.add(alias);
      else if (read && isCalled(cx, read)) pairs.push([callerOf(read), found]);
    }
  }
  return grouped(pairs);
}

export function outgoingCalls(cx: Context, callable: Callable): Calls[] {
  const pairs = callable.tree.nodes.flatMap((node) => {
    if (node.kind !== Kind.Call || callerOf(node) !== callable) return [];
    const name = occurrenceOf(cx, siteOf(cx, node).callee);
    return name ? callablesAt(cx, name).map((callee) => [callee, name] as const) : [];
  });
  return grouped(pairs.sort(([, left], [, right]) => left.start - right.start));
}
