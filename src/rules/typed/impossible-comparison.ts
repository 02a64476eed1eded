import { heldTypeOfLocal } from "../../semantic/expressions/locals.ts";
import { unnarrowedAccess } from "../../semantic/expressions/variables.ts";
import { equalityTest } from "../../semantic/flow/tests.ts";
import type { Expression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { literalValue, textOf, unparenthesized } from "../../syntax/queries.ts";
import { isGuess, neverType } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { widen } from "../../types/unions.ts";
import { defineRule, type Scope } from "../rule.ts";
import { didYouMean } from "../suggest.ts";
import { capitalized, isGuessedValue, mention, presentParts } from "./support/access.ts";
import { quoted, suggestLiteral } from "./support/mismatch.ts";

/** Earlier tests do not count: a last `elseif` may repeat what is known, and a call may have changed a field. */
function declaredType({ cx, bound }: Scope, subject: Expression): Type | undefined {
  if (subject.kind === Kind.Call) return cx.typeOf(subject);
  if (subject.kind === Kind.Member || subject.kind === Kind.Index) return unnarrowedAccess(cx, subject);
  const local = subject.kind === Kind.Name ? bound.localOf[subject.id] : undefined;
  const held = local && heldTypeOfLocal(cx, local);
  return held && cx.expand(held);
}

function check(side: Expression, literal: Expression, operator: string, scope: Scope): void {
  const { cx, report } = scope;
  const value = literalValue(literal);
  // Testing for `false` or `true` is how code guards against what annotations leave out.
  if (value === undefined || typeof value === "boolean") return;
  const subject = unparenthesized(side);
  const canEqual = (type: Type): boolean =>
    equalityTest(cx, cx.types.literal(value), true)(widen(cx.types, type)) !== neverType;
  if (canEqual(cx.typeOf(side))) return;
  const declared = declaredType(scope, subject);
  if (
    !declared ||
    isGuess(declared) ||
    presentParts(declared).length === 0 ||
    canEqual(declared) ||
    isGuessedValue(cx, subject)
  )
    return;
  const suggestion = suggestLiteral(cx, literal, declared);
  const outcome = operator === "==" ? "never" : "always";
  const message = `${capitalized(mention(subject))} is ${quoted(cx, declared)}, so \`${operator} ${textOf(literal)}\` is ${outcome} true.`;
  report(literal, message + didYouMean(suggestion), suggestion === undefined ? {} : { suggestion });
}

export const impossibleComparison = defineRule({
  code: "impossible-comparison",
  visit: {
    [Kind.Binary]({ operator, left, right }, scope) {
      if (operator !== "==" && operator !== "~=") return;
      check(left, right, operator, scope);
      check(right, left, operator, scope);
    },
  },
});
