import { choiceOf, siteOf } from "../../semantic/calls/resolve-call.ts";
import { functionOf } from "../../semantic/functions/signatures.ts";
import { Kind } from "../../syntax/kind.ts";
import { hasFlag } from "../../syntax/queries.ts";
import { defineRule } from "../rule.ts";
import { mention } from "./support/access.ts";

export const discardReturns = defineRule({
  code: "discard-returns",
  visit: {
    [Kind.ExpressionStatement]({ expression: call }, { cx, report }) {
      if (call.kind !== Kind.Call) return;
      const { signatures } = choiceOf(cx, call);
      if (signatures.length === 0 || !signatures.every((each) => hasFlag(functionOf(each)?.doc, "nodiscard"))) return;
      // `string.gsub` with a function is a loop, and a call under `pcall` is a trial.
      if (siteOf(cx, call).callee !== call.callee || call.args.some(({ kind }) => kind === Kind.Function)) return;
      report(call, `The result of ${mention(call.callee, "this call")} must be used.`);
    },
  },
});
