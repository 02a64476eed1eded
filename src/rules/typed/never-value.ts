import { builtinName } from "../../binder/special.ts";
import { choiceOf, siteOf } from "../../semantic/calls/resolve-call.ts";
import { declaresNever } from "../../semantic/flow/reachability.ts";
import { Kind } from "../../syntax/kind.ts";
import { targetOf } from "../../syntax/queries.ts";
import { defineRule } from "../rule.ts";
import { capitalized, mention } from "./support/access.ts";

export const neverValue = defineRule({
  code: "never-value",
  visit: {
    [Kind.Call](call, { cx, bound, report }) {
      if (!targetOf(call) || siteOf(cx, call).callee !== call.callee) return;
      // `x = error(...)` is how a branch that gives a value is made to fail.
      if (builtinName(bound, call) === "error") return;
      const { signatures } = choiceOf(cx, call);
      if (signatures.length === 0 || !signatures.every((signature) => declaresNever(cx, signature))) return;
      report(
        call,
        `${capitalized(mention(call.callee, "this function"))} never returns, so there is no value to store.`,
      );
    },
  },
});
