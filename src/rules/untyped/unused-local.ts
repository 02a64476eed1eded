import type { Local } from "../../binder/bound-file.ts";
import { initialValue } from "../../binder/paths.ts";
import type { NameExpression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { isAssignTarget } from "../../syntax/queries.ts";
import { defineRule } from "../rule.ts";
import { mayStayUnused } from "./support/locals.ts";

function storesField(use: NameExpression): boolean {
  const { parent } = use;
  return (
    (parent?.kind === Kind.Member || parent?.kind === Kind.Index) && parent.object === use && isAssignTarget(parent)
  );
}

function isOnlyFilled(local: Local): boolean {
  return local.writes.length === 0 && local.reads.every(storesField) && initialValue(local)?.kind === Kind.Table;
}

function describe({ kind, name, reads }: Local): string {
  if (reads.length > 0) return `The table \`${name}\` is filled but never read.`;
  if (kind === "local") return `The local \`${name}\` is never read.`;
  return `The ${kind === "loop" ? "loop variable" : "parameter"} \`${name}\` is never read. If that is meant, start its name with \`_\`.`;
}

export const unusedLocal = defineRule({
  code: "unused-local",
  file({ bound, settings, report }) {
    if (bound.meta) return;
    for (const local of bound.locals) {
      if (local.kind === "function" || (local.reads.length > 0 && !isOnlyFilled(local))) continue;
      if (mayStayUnused(local, settings)) continue;
      report(local.binding, describe(local));
      for (const write of local.writes) report(write, `\`${local.name}\` is assigned here but never read.`);
    }
  },
});
