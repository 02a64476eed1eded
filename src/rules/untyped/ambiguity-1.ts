import type { BinaryExpression, Expression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { literalValue } from "../../syntax/queries.ts";
import { defineRule } from "../rule.ts";

const operators = new Set(["+", "-", "*", "/", "//", "^", "&", "|", "~", "<<", ">>", ".."]);

function asCalculation(expression: Expression): BinaryExpression | undefined {
  return expression.kind === Kind.Binary && operators.has(expression.operator) ? expression : undefined;
}

function isLiteral(expression: Expression): boolean {
  return literalValue(expression) !== undefined;
}

/** The calculation that starts the expression: `1 + a` in `1 + a + b`. */
function firstCalculation(expression: Expression): BinaryExpression | undefined {
  let first: BinaryExpression | undefined;
  for (let next = asCalculation(expression); next; next = asCalculation(next.left)) first = next;
  return first;
}

/** `n or 0 + 1` lacks parentheses, whereas `limit or 60 * 1000` and `name or "item " .. id` are defaults. */
function startsWithFallback({ operator, left, right }: BinaryExpression): boolean {
  const value = literalValue(left);
  if (value === 0 && operator === "/" && isLiteral(right)) return false;
  if (value === 0 || value === "") return true;
  if (value === 1 && operator === "*") return !isLiteral(right);
  return typeof value === "number" && (operator === "+" || operator === "-");
}

/** `or` binds more loosely than any calculation. */
export const ambiguity1 = defineRule({
  code: "ambiguity-1",
  visit: {
    [Kind.Binary](node, { report }) {
      if (node.operator !== "or") return;
      const { left, right } = node;
      const before = asCalculation(left);
      if (before && !isLiteral(before.right)) {
        const { operator } = before;
        report(
          node,
          `\`${operator}\` is applied before \`or\`, so the fallback is never used. Did you mean \`a ${operator} (b or c)\`?`,
        );
        return;
      }
      const after = firstCalculation(right);
      const isChoice = left.kind === Kind.Binary && left.operator === "and";
      if (after && !isChoice && startsWithFallback(after)) {
        const { operator } = after;
        report(
          node,
          `\`${operator}\` is applied before \`or\`, so it affects only the fallback. Did you mean \`(a or b) ${operator} c\`?`,
        );
      }
    },
  },
});
