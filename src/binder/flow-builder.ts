import { appended } from "../syntax/lists.ts";
import { Flow, FlowKind, type Reference, unreachableFlow } from "./flow.ts";

/** Where a branching statement or expression begins. */
export interface Fork {
  readonly before: Flow;
  readonly since: number;
}

/** Appends flows in source order. */
export class FlowBuilder {
  current: Flow = unreachableFlow;
  order = 0;
  private lastCall = 0;

  /** A flow that follows the current one, without becoming current. */
  next(kind: FlowKind, node: Flow["node"], reference?: Reference): Flow {
    if (this.current === unreachableFlow && kind !== FlowKind.Start) return unreachableFlow;
    this.order++;
    if (kind === FlowKind.Call) this.lastCall = this.order;
    if (reference) reference.mentions = appended(reference.mentions, this.order);
    if (reference && kind === FlowKind.Assign) reference.assignments = appended(reference.assignments, this.order);
    return new Flow(kind, this.order, this.current, node, reference, this.lastCall);
  }

  append(kind: FlowKind, node: Flow["node"], reference?: Reference): void {
    this.current = this.next(kind, node, reference);
  }

  fork(): Fork {
    return { before: this.current, since: this.order };
  }

  /** Goes on from where the branches meet. */
  join(fork: Fork, branches: readonly Flow[]): void {
    let first = unreachableFlow;
    let differ = false;
    for (const branch of branches) {
      if (first === unreachableFlow) first = branch;
      else differ ||= branch !== first && branch !== unreachableFlow;
    }
    if (differ) this.openJoin(fork, branches.filter((branch) => branch !== unreachableFlow).slice());
    else this.current = first;
  }

  /** Goes on from a join that `closeJoin` will give the edges that lead back to it. */
  openJoin(fork: Fork, branches: Flow[]): Flow {
    const join = new Flow(FlowKind.Join, ++this.order, fork.before, undefined, undefined, this.lastCall);
    join.antecedents = branches;
    join.since = fork.since;
    join.until = join.order;
    this.current = branches.every((branch) => branch === unreachableFlow) ? unreachableFlow : join;
    return join;
  }

  closeJoin(join: Flow, backEdges: readonly Flow[]): void {
    for (const edge of backEdges) if (edge !== unreachableFlow && edge !== join) join.antecedents?.push(edge);
    join.until = this.order;
  }
}
