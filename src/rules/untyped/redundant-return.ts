import { Kind } from "../../syntax/kind.ts";
import { defineRule } from "../rule.ts";

export const redundantReturn = defineRule({
  code: "redundant-return",
  visit: {
    [Kind.Function]({ body }, { report }) {
      const last = body.statements.at(-1);
      if (last?.kind === Kind.Return && last.values.length === 0)
        report(last, "The function ends here without this `return`.");
    },
  },
});
