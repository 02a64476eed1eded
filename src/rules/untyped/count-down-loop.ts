import type { Expression, NumericForStatement } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { literalValue } from "../../syntax/queries.ts";
import { defineRule } from "../rule.ts";

/** `#list` or `#list - 1`. */
function isLastIndex(from: Expression): boolean {
  const length = from.kind === Kind.Binary && from.operator === "-" ? from.left : from;
  return length.kind === Kind.Unary && length.operator === "#";
}

function seemsToCountDown({ from, to, step }: NumericForStatement): boolean {
  const [first, last, increment] = [literalValue(from), literalValue(to), step ? literalValue(step) : 1];
  if (typeof last !== "number" || typeof increment !== "number" || increment <= 0) return false;
  if (typeof first === "number") return first > last;
  if (isLastIndex(from)) return last === 0 || last === 1;
  // `for x = start, 1, 0.1` and `for x = -radius, 1` do count up.
  return last === 1 && increment === 1 && !(from.kind === Kind.Unary && from.operator === "-");
}

export const countDownLoop = defineRule({
  code: "count-down-loop",
  visit: {
    [Kind.NumericFor](loop, { report }) {
      if (!seemsToCountDown(loop)) return;
      const { from, to, step } = loop;
      const remedy = step ? "Make the step negative" : "Add the step `-1`";
      const message = `This loop counts up, so it does not run when it starts above its limit. ${remedy} to count down.`;
      report({ start: from.start, end: (step ?? to).end }, message);
    },
  },
});
