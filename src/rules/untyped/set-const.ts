import type { Local } from "../../binder/bound-file.ts";
import { Kind } from "../../syntax/kind.ts";
import { defineRule } from "../rule.ts";
import { placeOf } from "../wording.ts";

/** Why Lua refuses an assignment to the local, if it does. */
function whyConstant({ kind, binding }: Local): string | undefined {
  const { attribute, parent, tree } = binding;
  if (attribute) return `it is declared \`<${attribute}>\``;
  if (tree.dialect.version !== "Lua 5.5") return undefined;
  if (parent?.kind === Kind.Function && parent.vararg === binding) return "it names the function's `...`";
  const controlsLoop = kind === "loop" && (parent?.kind !== Kind.GenericFor || parent.names[0] === binding);
  return controlsLoop ? "Lua 5.5 makes the first variable of a loop constant. Copy it into a new local" : undefined;
}

export const setConst = defineRule({
  code: "set-const",
  file({ cx, bound, report }) {
    for (const local of bound.locals) {
      const reason = local.writes.length > 0 ? whyConstant(local) : undefined;
      if (reason === undefined) continue;
      const related = [placeOf(cx, local.binding, "Declared here.")];
      for (const write of local.writes)
        report(write, `\`${local.name}\` cannot be assigned, because ${reason}.`, { related });
    }
  },
});
