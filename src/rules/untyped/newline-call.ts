import type { CallExpression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { defineRule } from "../rule.ts";
import { hasArgumentsOnLaterLine } from "./support/line-breaks.ts";

function isIndexedOrCalled(call: CallExpression): boolean {
  const { parent } = call;
  if (parent?.kind === Kind.Call) return parent.callee === call;
  return (parent?.kind === Kind.Member || parent?.kind === Kind.Index) && parent.object === call;
}

/** A line that starts with `(value).field` was meant as a new statement, but continues the one above. */
export const newlineCall = defineRule({
  code: "newline-call",
  visit: {
    [Kind.Call](call, { report }) {
      if (!hasArgumentsOnLaterLine(call) || call.args.length !== 1 || !isIndexedOrCalled(call)) return;
      const { tree, argsStart } = call;
      // Lua 5.1 refuses such a call, which the parser has said.
      if (tree.text[argsStart] !== "(" || tree.problems.some(({ start }) => start === argsStart)) return;
      report(call, "The `(` on the next line calls this value. If a new statement starts there, put `;` before it.");
    },
  },
});
