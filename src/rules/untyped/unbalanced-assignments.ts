import { Kind } from "../../syntax/kind.ts";
import { isMultiValued } from "../../syntax/queries.ts";
import { defineRule } from "../rule.ts";
import { counted, spanOfAll } from "../wording.ts";
import { targetsOf, visitAssignments } from "./support/assignments.ts";

export const unbalancedAssignments = defineRule({
  code: "unbalanced-assignments",
  visit: visitAssignments((statement, { report }) => {
    const { values } = statement;
    const targets = targetsOf(statement);
    const last = values.at(-1);
    if (!last || values.length >= targets.length || isMultiValued(last)) return;
    // `local a, b = nil` does just what it seems to do.
    if (last.kind === Kind.Nil || last.kind === Kind.Missing) return;
    const hint = last.kind === Kind.Paren && isMultiValued(last.inner) ? " Parentheses keep only the first value." : "";
    const message = `${counted(targets.length, "target")} get only ${counted(values.length, "value")}, so the rest is set to \`nil\`.`;
    report(spanOfAll(targets.slice(values.length)), message + hint);
  }),
});
