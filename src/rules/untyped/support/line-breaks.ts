import type { CallExpression } from "../../../syntax/ast.ts";

export function hasArgumentsOnLaterLine({ tree, callee, argsStart }: CallExpression): boolean {
  return argsStart > callee.end && /[\r\n]/.test(tree.text.slice(callee.end, argsStart));
}
