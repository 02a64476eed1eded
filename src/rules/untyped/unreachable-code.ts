import { builtinName } from "../../binder/special.ts";
import { isReachable } from "../../semantic/flow/reachability.ts";
import type { Statement } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { defineRule, type FileScope, type Scope } from "../rule.ts";
import { spanOfAll } from "../wording.ts";

function runs(statement: Statement, { cx, bound }: FileScope): boolean {
  const flow = bound.flowAt[statement.id];
  return flow === undefined || isReachable(cx, flow);
}

function raisesError(statement: Statement | undefined, { bound }: FileScope): boolean {
  if (statement?.kind !== Kind.ExpressionStatement || statement.expression.kind !== Kind.Call) return false;
  return builtinName(bound, statement.expression) === "error";
}

/** `barrier` is the last statement that runs before those that are `skipped`. */
function reportSkipped(barrier: Statement | undefined, skipped: readonly Statement[], scope: Scope): void {
  // A block that never starts is switched off on purpose. What follows `break` and `return` has codes of its own.
  if (!barrier || barrier.kind === Kind.Break || barrier.kind === Kind.Return) return;
  const guardsDefinitions = barrier === barrier.tree.root.body.statements[0] && raisesError(barrier, scope);
  const onlySaysSo = skipped.length === 1 && raisesError(skipped[0], scope);
  if (guardsDefinitions || onlySaysSo) return;
  scope.report(spanOfAll(skipped), "This code never runs, because the statement before it never ends normally.");
}

export const unreachableCode = defineRule({
  code: "unreachable-code",
  visit: {
    [Kind.Block]({ statements }, scope) {
      if (statements.length < 2 || scope.bound.meta) return;
      let barrier: Statement | undefined;
      const skipped: Statement[] = [];
      for (const statement of statements) {
        if (runs(statement, scope)) {
          if (skipped.length > 0) reportSkipped(barrier, skipped.splice(0), scope);
          barrier = statement;
        } else if (statement.kind !== Kind.Label) skipped.push(statement);
      }
      if (skipped.length > 0) reportSkipped(barrier, skipped, scope);
    },
  },
});
