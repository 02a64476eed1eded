import { Kind } from "../../syntax/kind.ts";
import { targetOf } from "../../syntax/queries.ts";
import { defineRule } from "../rule.ts";
import { reportMissingDocs } from "./support/signature-docs.ts";

export const missingGlobalDoc = defineRule({
  code: "missing-global-doc",
  visit: {
    [Kind.Function](func, scope) {
      const target = targetOf(func);
      if (target?.kind !== Kind.Name || scope.bound.localOf[target.id] || scope.bound.environments.has(target)) return;
      reportMissingDocs(func, target, `The global function \`${target.name}\``, scope);
    },
  },
});
