import type { BoundFile, Local } from "../binder/bound-file.ts";
import type { Settings } from "../config/settings.ts";
import type { Program, SourceFile } from "../project/program.ts";
import type { Expression, FunctionLike, Node } from "../syntax/ast.ts";
import type { Key } from "../syntax/queries.ts";
import type { TypeFactory } from "../types/factory.ts";
import { neverType, unknownType } from "../types/primitives.ts";
import { SmallMap } from "../types/small-map.ts";
import type { Member, Signature, Type } from "../types/type.ts";
import { sameMembers } from "../types/unions.ts";
import type { Numbered } from "./node-store.ts";
import { NodeMap } from "./node-store.ts";
import type { Cycle, Question, Solver, Store } from "./solver.ts";
import { isFinal } from "./solver.ts";

/**
 * The caches of one generation of the project, and the questions through which the parts of the evaluator depend on
 * each other. A part imports those that it builds on and reaches the others through here.
 */
export interface Context {
  readonly program: Program;
  readonly settings: Settings;
  readonly types: TypeFactory;
  readonly solver: Solver<Context>;
  /** By the number of the query or memo. */
  readonly stores: (Map<unknown, unknown> | undefined)[];
  readonly nodeStores: (NodeMap<unknown> | undefined)[];
  /** Questions come in runs about one file. */
  lastBound: BoundFile | undefined;

  /** The first value of an expression, narrowed and expanded. */
  typeOf(expression: Expression): Type;
  /** All its values: a pack, or a union of packs. */
  valuesOf(expression: Expression): Type;
  /** The type of a local where it is declared. */
  typeOfLocal(local: Local): Type;
  /** The type that the place of an expression asks for, if any. */
  expectedType(expression: Expression): Type | undefined;
  /** Evaluates aliases and type operators at the top of a type. */
  expand(type: Type): Type;
  typeOfMember(member: Member): Type;
  /** A named member of a type that is no union. */
  findMember(type: Type, key: Key): Member | undefined;
  /** Whether every value of `source` is a `target`, with nothing forgiven. */
  isSubtype(source: Type, target: Type): boolean;
  /** The ways in which a value of the type can be called. */
  signaturesOf(type: Type): readonly Signature[];
  /** The rows that a function's `return` statements give. */
  inferredResults(func: FunctionLike): Type;
}

export function fileOf(cx: Context, node: Node): SourceFile {
  return cx.program.fileById(node.tree.fileId);
}

export function boundOf(cx: Context, { tree }: Node): BoundFile {
  if (cx.lastBound?.tree !== tree) cx.lastBound = cx.program.fileById(tree.fileId).bound;
  return cx.lastBound;
}

let storeCount = 0;

function openStore(cx: Context, number: number): Map<unknown, unknown> {
  const store = new Map();
  cx.stores[number] = store;
  return store;
}

type Answer = NonNullable<unknown> | null;

type Rank<K> = (cx: Context, key: K) => string | undefined;

const unranked = () => undefined;

/** The rank of a question about a node; `topic` tells apart those about one node. */
export function rankAt(cx: Context, node: Node | undefined, topic: string): string | undefined {
  return node && `${fileOf(cx, node).path} ${String(node.start).padStart(RANK_DIGITS, "0")} ${topic}`;
}

/** Enough for any offset in a file. */
export const RANK_DIGITS = 9;

/** Caches a function that evaluates code, and so may take part in a cycle. */
export function query<K, V extends Answer>(
  compute: (cx: Context, key: K) => V,
  fallback: V,
  cycle?: Cycle<V>,
  rank: Rank<K> = unranked,
): (cx: Context, key: K) => V {
  const number = storeCount++;
  const question: Question<Context, K, V> = { compute, fallback, cycle, rank };
  return (cx, key) => {
    const store = (cx.stores[number] ?? openStore(cx, number)) as Store<K, V>;
    const known = store.get(key);
    return isFinal<V>(known) ? known : cx.solver.answer(question, store, key, known);
  };
}

let nodeStoreCount = 0;

function openNodeStore(cx: Context, number: number): NodeMap<unknown> {
  const store = new NodeMap();
  cx.nodeStores[number] = store;
  return store;
}

/** A query that is asked of many nodes or locals. */
export function nodeQuery<K extends Numbered, V extends Answer>(
  compute: (cx: Context, key: K) => V,
  fallback: V,
  cycle?: Cycle<V>,
  rank: Rank<K> = unranked,
): (cx: Context, key: K) => V {
  const number = nodeStoreCount++;
  const question: Question<Context, K, V> = { compute, fallback, cycle, rank };
  return (cx, key) => {
    const store = (cx.nodeStores[number] ?? openNodeStore(cx, number)) as NodeMap<V>;
    const known = store.get(key);
    return isFinal<V>(known) ? known : cx.solver.answer(question, store, key, known);
  };
}

/** A memo that is asked of many nodes or locals. */
export function nodeMemo<K extends Numbered, V extends Answer>(
  compute: (cx: Context, key: K) => V,
): (cx: Context, key: K) => V {
  const number = nodeStoreCount++;
  return (cx, key) => {
    const store = cx.nodeStores[number] ?? openNodeStore(cx, number);
    let value = store.get(key) as V | undefined;
    if (value === undefined) {
      value = compute(cx, key);
      store.set(key, value);
    }
    return value;
  };
}

export const typeCycle: Cycle<Type> = { seed: neverType, same: sameMembers };

/** A query for a type that may depend on itself. It grows from `never` to a fixed point. */
export function typeQuery<K>(compute: (cx: Context, key: K) => Type, rank?: Rank<K>): (cx: Context, key: K) => Type {
  return query(compute, unknownType, typeCycle, rank);
}

/** Stands for `undefined` in a store, which spares a second lookup. */
const noAnswer = Symbol("no answer");

/** Caches a function that only reads syntax and declarations. */
export function memo<K, V>(compute: (cx: Context, key: K) => V): (cx: Context, key: K) => V {
  const number = storeCount++;
  return (cx, key) => {
    const store = (cx.stores[number] ?? openStore(cx, number)) as Map<K, V | typeof noAnswer>;
    const known = store.get(key);
    if (known !== undefined) return (known === noAnswer ? undefined : known) as V;
    const value = compute(cx, key);
    store.set(key, value === undefined ? noAnswer : value);
    return value;
  };
}

/** The same for a function of two keys. */
export function memo2<A, B, V>(
  compute: (cx: Context, first: A, second: B) => V,
): (cx: Context, first: A, second: B) => V {
  const number = storeCount++;
  return (cx, first, second) => {
    const store = innerStore(cx, number, first) as SmallMap<B, V | typeof noAnswer>;
    const known = store.get(second);
    if (known !== undefined) return (known === noAnswer ? undefined : known) as V;
    const value = compute(cx, first, second);
    store.set(second, value === undefined ? noAnswer : value);
    return value;
  };
}

function innerStore(cx: Context, number: number, first: unknown): unknown {
  const outer = cx.stores[number] ?? openStore(cx, number);
  let inner = outer.get(first);
  if (!inner) {
    inner = new SmallMap();
    outer.set(first, inner);
  }
  return inner;
}

/** A query with two keys. */
export function query2<A, B, V extends Answer>(
  compute: (cx: Context, first: A, second: B) => V,
  fallback: V,
  cycle?: Cycle<V>,
): (cx: Context, first: A, second: B) => V {
  const number = storeCount++;
  return (cx, first, second) => {
    const store = innerStore(cx, number, first) as Store<B, V>;
    const known = store.get(second);
    if (isFinal<V>(known)) return known;

    return cx.solver.answer(
      { compute: (cx, second) => compute(cx, first, second), fallback, cycle, rank: unranked },
      store,
      second,
      known,
    );
  };
}
