import type { Local } from "../../binder/bound-file.ts";
import type { NameExpression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { contains, isMultiValued } from "../../syntax/queries.ts";
import { defineRule } from "../rule.ts";
import { counted, spanOfAll } from "../wording.ts";
import { targetsOf, visitAssignments } from "./support/assignments.ts";

/** `local count, found = 0` declares `found` ahead of its assignment, unless that builds on the `nil`. */
function isSetLater(local: Local | undefined): boolean {
  const assignment = local?.writes[0]?.parent;
  if (!local || !assignment) return local?.name === "_";
  const isOperand = (read: NameExpression) => read.parent?.kind === Kind.Binary && read.parent.operator !== "or";
  return !local.reads.some((read) => contains(assignment, read) && isOperand(read));
}

export const unbalancedAssignments = defineRule({
  code: "unbalanced-assignments",
  visit: visitAssignments((statement, { bound, report }) => {
    const { values } = statement;
    const targets = targetsOf(statement);
    const last = values.at(-1);
    if (!last || values.length >= targets.length || isMultiValued(last)) return;
    // `local a, b = nil` does just what it seems to do.
    if (last.kind === Kind.Nil || last.kind === Kind.Missing) return;
    const lacking = targets.slice(values.length);
    if (statement.kind === Kind.Local && lacking.every(({ id }) => isSetLater(bound.localOf[id]))) return;
    const hint = last.kind === Kind.Paren && isMultiValued(last.inner) ? " Parentheses keep only the first value." : "";
    const message = `${counted(targets.length, "target")} get only ${counted(values.length, "value")}, so the rest is set to \`nil\`.`;
    report(spanOfAll(lacking), message + hint);
  }),
});
