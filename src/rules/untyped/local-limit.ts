import type { Local } from "../../binder/bound-file.ts";
import { initialValue } from "../../binder/paths.ts";
import type { FunctionLike } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { literalValue } from "../../syntax/queries.ts";
import { defineRule } from "../rule.ts";

/** Lua's compilers allow no more locals of one function in scope at once. */
const mostLocals = 200;

/** What a local counts towards the limit, with the hidden locals in which its loop keeps its state. */
function weightOf(local: Local): number {
  const { binding } = local;
  const { parent } = binding;
  const { version } = binding.tree.dialect;
  if (parent?.kind === Kind.NumericFor) return version === "Lua 5.5" ? 3 : 4;
  if (parent?.kind === Kind.GenericFor && parent.names[0] === binding) return version === "Lua 5.4" ? 5 : 4;
  const constant = version === "Lua 5.5" && binding.attribute === "const" ? initialValue(local) : undefined;
  return constant && literalValue(constant) !== undefined ? 0 : 1;
}

export const localLimit = defineRule({
  code: "local-limit",
  file({ bound, report }) {
    const scopes = new Map<FunctionLike, { readonly end: number; readonly count: number }[]>();
    const reported = new Set<FunctionLike>();
    for (const local of bound.locals) {
      const { func, binding } = local;
      const open = scopes.get(func) ?? [];
      scopes.set(func, open);
      while ((open.at(-1)?.end ?? Number.POSITIVE_INFINITY) <= binding.start) open.pop();
      const count = (open.at(-1)?.count ?? 0) + weightOf(local);
      open.push({ end: local.visibleTo, count });
      if (count <= mostLocals || reported.has(func)) continue;
      reported.add(func);
      report(
        binding,
        `Lua allows a function or file only ${mostLocals} locals at once. Move some into a table or a \`do\` block.`,
      );
    }
  },
});
