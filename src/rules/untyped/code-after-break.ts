import { Kind } from "../../syntax/kind.ts";
import { defineRule } from "../rule.ts";
import { spanOfAll } from "../wording.ts";

export const codeAfterBreak = defineRule({
  code: "code-after-break",
  visit: {
    [Kind.Break](statement, { report }) {
      const block = statement.parent;
      if (block?.kind !== Kind.Block) return;
      const rest = block.statements.slice(block.statements.lastIndexOf(statement) + 1);
      const label = rest.findIndex(({ kind }) => kind === Kind.Label);
      const skipped = label < 0 ? rest : rest.slice(0, label);
      if (skipped.length > 0) report(spanOfAll(skipped), "This code follows `break` and never runs.");
    },
  },
});
