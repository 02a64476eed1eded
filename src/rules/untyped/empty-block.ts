import type { Block, GenericForStatement, NumericForStatement } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { defineRule, type Scope } from "../rule.ts";

function isEmpty({ body }: { readonly body: Block }): boolean {
  return body.statements.length === 0;
}

function checkLoop(loop: NumericForStatement | GenericForStatement, { report }: Scope): void {
  if (isEmpty(loop)) report(loop, "This loop has an empty body.");
}

export const emptyBlock = defineRule({
  code: "empty-block",
  visit: {
    [Kind.If](statement, { report }) {
      if (statement.clauses.every(isEmpty)) report(statement, "No branch of this `if` does anything.");
    },
    [Kind.NumericFor]: checkLoop,
    [Kind.GenericFor]: checkLoop,
  },
});
