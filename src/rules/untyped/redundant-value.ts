import { defineRule } from "../rule.ts";
import { counted, spanOfAll } from "../wording.ts";
import { targetsOf, visitAssignments } from "./support/assignments.ts";

export const redundantValue = defineRule({
  code: "redundant-value",
  visit: visitAssignments((statement, { report }) => {
    const { values } = statement;
    const count = targetsOf(statement).length;
    if (values.length <= count || count === 0) return;
    const message = `${counted(values.length, "value")} are assigned to ${counted(count, "target")}, so the rest is dropped.`;
    report(spanOfAll(values.slice(count)), message);
  }),
});
