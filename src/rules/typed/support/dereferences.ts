import type { BoundFile } from "../../../binder/bound-file.ts";
import { lastOrderUpTo } from "../../../binder/flow.ts";
import type { Context } from "../../../semantic/context.ts";
import { binaryOperatorNames } from "../../../semantic/expressions/operators.ts";
import type { Expression, NameExpression, Node } from "../../../syntax/ast.ts";
import { Kind } from "../../../syntax/kind.ts";
import { none } from "../../../syntax/lists.ts";
import { contains } from "../../../syntax/queries.ts";

/** Uses of a local that come after another has already failed on `nil`. */

/** Uses further back than this are not looked for, which keeps the search linear. */
const MAX_EARLIER_READS = 32;

function isDereferenced(read: NameExpression): boolean {
  const { parent } = read;
  if (parent?.kind === Kind.Call) return parent.callee === read && !parent.isSafe;
  return (parent?.kind === Kind.Member || parent?.kind === Kind.Index) && parent.object === read && !parent.isSafe;
}

/** Whether control can only come to `later` through `earlier`. */
function dominates(earlier: Node, later: Node): boolean {
  for (let inner = earlier, at = inner.parent; at && !contains(inner, later); inner = at, at = at.parent) {
    if (contains(at, later) && at.kind !== Kind.Assign) return at.kind !== Kind.If || inner === at.clauses[0];
    const isChoice = at.kind === Kind.Binary && !binaryOperatorNames[at.operator] && at.right === inner;
    if (isChoice || at.kind === Kind.Block || at.kind === Kind.Ternary) return false;
    if (at.kind === Kind.If && inner !== at.clauses[0]) return false;
  }
  return true;
}

/** The `file:close()` after `file:write()`, with no test or assignment between them. */
export function followsDereference(cx: Context, bound: BoundFile, use: Expression): boolean {
  const local = use.kind === Kind.Name ? bound.localOf[use.id] : undefined;
  if (!local) return false;
  const lastMention = ({ id }: Expression): number =>
    lastOrderUpTo(local.reference?.mentions ?? none, bound.flowAt[id]?.order ?? 0);
  const isUnchanged = (read: Expression): boolean =>
    lastMention(read) === lastMention(use) && cx.typeOf(read) === cx.typeOf(use);
  const index = local.reads.indexOf(use as NameExpression);
  return local.reads
    .slice(Math.max(0, index - MAX_EARLIER_READS), index)
    .some((read) => isDereferenced(read) && isUnchanged(read) && dominates(read, use));
}
