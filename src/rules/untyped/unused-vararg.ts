import { Kind } from "../../syntax/kind.ts";
import { contains } from "../../syntax/queries.ts";
import { defineRule } from "../rule.ts";

export const unusedVararg = defineRule({
  code: "unused-vararg",
  visit: {
    [Kind.Function](func, { bound, report }) {
      const { vararg, body, tree } = func;
      if (vararg?.name !== "..." || body.statements.length === 0 || bound.meta) return;
      if (bound.functions.get(func)?.varargs.length !== 0) return;
      // Lua 5.1 also hands the values over in a table called `arg`.
      if (tree.dialect.version === "Lua 5.1" && bound.globalUses.get("arg")?.some((use) => contains(body, use))) return;
      report(vararg, "The function never uses its `...`.");
    },
  },
});
