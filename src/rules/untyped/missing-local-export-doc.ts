import type { BoundFile } from "../../binder/bound-file.ts";
import { initialValue, pathOfLocal } from "../../binder/paths.ts";
import type { Expression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { assignmentOf } from "../../syntax/queries.ts";
import { defineRule } from "../rule.ts";
import { reportMissingDocs } from "./support/signature-docs.ts";

/** The values that a returned table gets, in its constructor and through its local. */
function* fieldValues(bound: BoundFile, table: Expression): Iterable<Expression | undefined> {
  const local = bound.localOf[table.id];
  const literal = local ? initialValue(local) : table;
  if (literal?.kind === Kind.Table) yield* literal.fields.map((field) => field.value);
  for (const member of (local && pathOfLocal(bound, local).children?.values()) ?? []) {
    for (const assignment of member.writes.map(assignmentOf)) yield assignment?.values[assignment.index];
  }
}

export const missingLocalExportDoc = defineRule({
  code: "missing-local-export-doc",
  file(scope) {
    const { bound } = scope;
    for (const table of bound.functions.get(bound.tree.root)?.returns.flatMap(({ values }) => values) ?? []) {
      for (const value of fieldValues(bound, table)) {
        const local = value && bound.localOf[value.id];
        const func = local && initialValue(local);
        if (!local || func?.kind !== Kind.Function) continue;
        reportMissingDocs(func, local.binding, `The exported function \`${local.name}\``, scope);
      }
    }
  },
});
