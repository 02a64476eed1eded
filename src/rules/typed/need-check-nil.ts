import { binaryOperatorNames } from "../../semantic/expressions/operators.ts";
import type { Expression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { isAssignTarget } from "../../syntax/queries.ts";
import { hasNil, isFalsy, isGuess, nilType, someMember, unionMembers } from "../../types/primitives.ts";
import { TypeKind } from "../../types/type.ts";
import { defineRule, type Scope } from "../rule.ts";
import { capitalized, mention } from "./support/access.ts";
import { followsDereference } from "./support/dereferences.ts";

function check({ cx, bound, settings, report }: Scope, value: Expression, use: string, onlyNil = false): void {
  // Fields and results are often tested elsewhere, so by default only variables are followed.
  if (!settings["type.strict"] && !(value.kind === Kind.Name && bound.localOf[value.id])) return;
  const type = cx.typeOf(value);
  if (
    (type.kind !== TypeKind.Union && type !== nilType) ||
    isGuess(type) ||
    !(onlyNil ? hasNil(type) : someMember(type, isFalsy))
  )
    return;
  const isCertain = type.kind !== TypeKind.Union;
  // A lone `false` is a boolean, which other rules know better.
  if ((isCertain && !hasNil(type)) || followsDereference(cx, bound, value)) return;
  const empty = hasNil(type) ? "`nil`" : "`false`";
  const name = capitalized(mention(value));
  report(
    value,
    unionMembers(type).every(isFalsy)
      ? `${name} is ${empty} here, so it cannot be ${use}.`
      : `${name} may be ${empty}: test it before it is ${use}.`,
  );
}

function checkOperand(scope: Scope, operand: Expression): void {
  if (scope.settings["type.strict"] && scope.cx.typeOf(operand).kind === TypeKind.Union)
    check(scope, operand, "used as an operand", true);
}

export const needCheckNil = defineRule({
  code: "need-check-nil",
  visit: {
    [Kind.Member](access, scope) {
      if (!access.isSafe) check(scope, access.object, "indexed");
    },
    [Kind.Index](access, scope) {
      if (!access.isSafe) check(scope, access.object, "indexed");
      if (access.key.kind > Kind.String && isAssignTarget(access)) check(scope, access.key, "used as a key", true);
    },
    [Kind.Call](call, scope) {
      if (!call.isSafe) check(scope, call.callee, "called");
    },
    [Kind.Binary]({ operator, left, right }, scope) {
      if (!scope.settings["type.strict"] || !(binaryOperatorNames[operator] || /^[<>]=?$/.test(operator))) return;
      checkOperand(scope, left);
      checkOperand(scope, right);
    },
    [Kind.Unary]({ operator, operand }, scope) {
      if (operator !== "not") checkOperand(scope, operand);
    },
  },
});
