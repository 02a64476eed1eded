import { isReachable } from "../../semantic/flow/reachability.ts";
import type { Statement } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { defineRule, type FileScope } from "../rule.ts";

function runs(statement: Statement, { cx, bound }: FileScope): boolean {
  const flow = bound.flowAt[statement.id];
  return flow === undefined || isReachable(cx, flow);
}

/** What follows `break` and `return` has codes of its own. A file that starts with `error()` holds definitions. */
function isExcused(barrier: Statement): boolean {
  if (barrier.kind === Kind.Break || barrier.kind === Kind.Return) return true;
  return barrier.kind === Kind.ExpressionStatement && barrier === barrier.tree.root.body.statements[0];
}

export const unreachableCode = defineRule({
  code: "unreachable-code",
  visit: {
    [Kind.Block]({ statements }, scope) {
      if (statements.length < 2 || scope.bound.meta) return;
      let lastRun: Statement | undefined;
      let dead: { start: number; end: number } | undefined;
      const flush = () =>
        dead && scope.report(dead, "This code never runs, because the statement before it never ends normally.");
      for (const statement of statements) {
        if (runs(statement, scope)) {
          flush();
          dead = undefined;
          lastRun = statement;
        } else if (lastRun && !isExcused(lastRun) && statement.kind !== Kind.Label) {
          dead = { start: dead?.start ?? statement.start, end: statement.end };
        }
      }
      flush();
    },
  },
});
