import type { Expression, FunctionLike } from "../syntax/ast.ts";
import type { CastTag } from "../syntax/doc-ast.ts";
import type { Key } from "../syntax/queries.ts";

export enum FlowKind {
  Unreachable,
  /** The entry of a function. */
  Start,
  Assign,
  /** Its expression was found true, or false. */
  True,
  False,
  /** A call that may never return. */
  Call,
  Cast,
  /** Where branches meet, or the head of a loop. */
  Join,
}

/** A point of the flow graph, which is walked backwards. */
export class Flow {
  /** For a join: the ways into it. */
  antecedents: Flow[] | undefined = undefined;
  /** For a join: the statement or expression that it belongs to holds the flows of order `since + 1` to `until`. */
  since = 0;
  until = 0;

  constructor(
    readonly kind: FlowKind,
    /** Grows with the position in the source. */
    readonly order: number,
    /** For a join: the flow before its statement or expression. For a start: the flow that creates the function. */
    readonly previous: Flow | undefined,
    readonly node: Expression | FunctionLike | CastTag | undefined,
    /** What an assignment or a cast changes. */
    readonly reference: Reference | undefined,
    /** The order of the last call statement up to here. */
    readonly lastCall: number,
  ) {}
}

export const unreachableFlow = new Flow(FlowKind.Unreachable, 0, undefined, undefined, undefined, 0);

/** A variable, or a path of members from one, that the file tests or assigns. */
export interface Reference {
  readonly parent: Reference | undefined;
  /** Another reference stands for the `k` of `t[k]`. */
  readonly key: Key | Reference;
  /** No flow of this order or lower knows the variable. */
  readonly declaredAfter: number;
  children: Map<Key | Reference, Reference> | undefined;
  /** The orders of the flows that may change its type, ascending. */
  mentions: readonly number[];
  /** Those of the mentions that assign it. */
  assignments: readonly number[];
}

/** How many of the ascending orders are at most `limit`. */
export function countUpTo(orders: readonly number[], limit: number): number {
  let low = 0;
  let high = orders.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((orders[middle] ?? 0) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The greatest of the ascending orders that is at most `limit`, or 0. */
export function lastOrderUpTo(orders: readonly number[], limit: number): number {
  const count = countUpTo(orders, limit);
  return count === 0 ? 0 : (orders[count - 1] ?? 0);
}
