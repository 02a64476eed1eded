import { Kind } from "../../syntax/kind.ts";
import { isAssignTarget } from "../../syntax/queries.ts";
import { defineRule } from "../rule.ts";
import { placeOf } from "../wording.ts";

export const assignConstGlobal = defineRule({
  code: "assign-const-global",
  file({ cx, bound, report }) {
    for (const [use, declaration] of bound.globalDeclarations) {
      if (declaration === "undeclared" || declaration.kind !== Kind.Global) continue;
      if (use.parent === declaration || use.name === "_ENV" || !isAssignTarget(use)) continue;
      // `global *` has no targets, and one flag for all names.
      const index = Math.max(
        0,
        declaration.targets.findLastIndex(({ name }) => name === use.name),
      );
      if (!declaration.constant[index]) continue;
      const related = [placeOf(cx, declaration, "Declared here.")];
      report(use, `The global \`${use.name}\` cannot be assigned, because it is declared \`<const>\`.`, { related });
    }
  },
});
