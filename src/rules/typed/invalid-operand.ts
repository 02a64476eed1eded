import { boundOf, type Context, fileOf } from "../../semantic/context.ts";
import { binaryOperatorNames, unaryOperatorNames } from "../../semantic/expressions/operators.ts";
import { asTagOf } from "../../semantic/expressions/type-of.ts";
import { runtimeKind } from "../../semantic/flow/tests.ts";
import { metamethodOf } from "../../semantic/functions/metamethods.ts";
import { hasOperator, operatorResult } from "../../semantic/functions/operator-tags.ts";
import { endsInFieldRead } from "../../semantic/relations/values.ts";
import type { BinaryExpression, Expression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { textOf } from "../../syntax/queries.ts";
import { neverType, nilType, unionMembers } from "../../types/primitives.ts";
import { type Type, TypeKind } from "../../types/type.ts";
import { withoutNil } from "../../types/unions.ts";
import { defineRule, type Scope } from "../rule.ts";
import { isGuessedValue } from "./support/access.ts";
import { literalsIn, quoted } from "./support/mismatch.ts";

/** What `type()` says of a value, where it cannot have a metamethod. */
function plainKind(cx: Context, type: Type, operator: string): string | undefined {
  if (type.kind === TypeKind.Array || type.kind === TypeKind.Map || type.kind === TypeKind.Tuple) return "table";
  const kind = runtimeKind(cx, type);
  return kind === "table" || kind === "userdata" || hasOperator(cx, type, operator) ? undefined : kind;
}

/** After a test for each of its literals, code reports the value that should not be there. */
function isExhausted(cx: Context, operand: Expression): boolean {
  const local = boundOf(cx, operand).localOf[operand.id];
  return local !== undefined && literalsIn(cx, cx.typeOfLocal(local)).length > 0;
}

/** Every kind that the operand may be, but for a `nil` beside others. Undefined unless all are plain. */
function kindsOf(cx: Context, operand: Expression, operator: string): readonly string[] | undefined {
  if (operand.kind === Kind.Table && operator !== "len") return ["table"];
  const type = cx.typeOf(operand);
  if (type.kind <= TypeKind.Never) return undefined;
  if (type.kind !== TypeKind.Union && type !== nilType) {
    const kind = plainKind(cx, type, operator);
    return kind === undefined ? undefined : [kind];
  }
  if (type === nilType) return endsInFieldRead(operand) || isExhausted(cx, operand) ? undefined : ["nil"];
  const kinds = unionMembers(withoutNil(cx.types, type)).map((part) => plainKind(cx, part, operator));
  return kinds.every((kind) => kind !== undefined) ? kinds : undefined;
}

function refuse(
  { cx, report }: Scope,
  operand: Expression,
  kinds: readonly string[] | undefined,
  accepted: readonly string[],
  operator: string,
): void {
  if (!kinds || kinds.some((kind) => accepted.includes(kind)) || asTagOf(operand)) return;
  if ((kinds.includes("boolean") || kinds.includes("function")) && isGuessedValue(cx, operand)) return;
  const remedy = operator === ".." && kinds.includes("boolean") ? " Pass it through `tostring`." : "";
  const wanted = operator === ".." ? "a string or a number" : operator === "#" ? "a string or a table" : "a number";
  report(operand, `Expected ${wanted} for \`${operator}\`, found ${quoted(cx, cx.typeOf(operand))}.${remedy}`);
}

/** Arithmetic converts a string only if it spells a number. */
function checkWord({ report }: Scope, operand: Expression, operator: string): void {
  // Where backticks are allowed, they may stand for the hash of their text.
  if (operand.kind !== Kind.String || textOf(operand).startsWith("`") || /^\s*[-+]?\.?\d/.test(operand.value)) return;
  const remedy = operator === "+" ? " Strings are joined with `..`." : "";
  report(operand, `Expected a number for \`${operator}\`, found a string that is none.${remedy}`);
}

/** A plain value beside a class whose `@operator` tags all ask for something else. */
function checkOtherOperand(
  { cx, report }: Scope,
  name: string,
  owner: Expression,
  other: Expression,
  ownerIsLeft: boolean,
): void {
  const type = cx.typeOf(owner);
  if (type.kind !== TypeKind.Class || !hasOperator(cx, type, name) || isGuessedValue(cx, other)) return;
  // A library may leave operands out, which its users cannot mend.
  if (type.symbol.declarations.some((tag) => fileOf(cx, tag).origin !== "workspace" || boundOf(cx, tag).meta)) return;
  const given = withoutNil(cx.types, cx.typeOf(other));
  if (operatorResult(cx, name, type, given, ownerIsLeft) || metamethodOf(cx, type, `__${name}`) !== neverType) return;
  report(other, `${quoted(cx, type)} has no \`@operator ${name}\` that takes ${quoted(cx, given)} here.`);
}

function checkOrder(comparison: BinaryExpression, { cx, report }: Scope): void {
  const { left, right, operator } = comparison;
  const first = kindsOf(cx, left, "lt");
  const second = first && kindsOf(cx, right, "lt");
  if (!second || ["number", "string"].some((kind) => first.includes(kind) && second.includes(kind))) return;
  if (isGuessedValue(cx, left) || isGuessedValue(cx, right)) return;
  const types = `${quoted(cx, cx.typeOf(left))} and ${quoted(cx, cx.typeOf(right))}`;
  report(comparison, `Expected two numbers or two strings for \`${operator}\`, found ${types}.`);
}

export const invalidOperand = defineRule({
  code: "invalid-operand",
  visit: {
    [Kind.Binary](expression, scope) {
      const { cx } = scope;
      const { operator, left, right } = expression;
      const name = binaryOperatorNames[operator];
      if (operator === "<" || operator === ">" || operator === "<=" || operator === ">=") checkOrder(expression, scope);
      if (!name) return;
      const first = kindsOf(cx, left, name);
      const second = kindsOf(cx, right, name);
      // The other operand may have a metamethod, though an untyped one beside `..` is nearly always a string.
      const admits = (kinds: readonly string[] | undefined, other: Expression): boolean =>
        kinds !== undefined || (operator === ".." && cx.typeOf(other).kind <= TypeKind.Unknown);
      // Some projects give strings a `%` that formats.
      if (operator !== ".." && operator !== "%") {
        if (second) checkWord(scope, left, operator);
        if (first) checkWord(scope, right, operator);
      }
      if (second && !first) checkOtherOperand(scope, name, left, right, true);
      if (first && !second) checkOtherOperand(scope, name, right, left, false);
      if (admits(second, right)) refuse(scope, left, first, ["number", "string"], operator);
      if (admits(first, left)) refuse(scope, right, second, ["number", "string"], operator);
    },
    [Kind.NumericFor]({ from, to, step }, scope) {
      for (const part of step ? [from, to, step] : [from, to])
        refuse(scope, part, kindsOf(scope.cx, part, "for"), ["number", "string"], "for");
    },
    [Kind.Unary]({ operator, operand }, scope) {
      const name = unaryOperatorNames[operator];
      if (name)
        refuse(
          scope,
          operand,
          kindsOf(scope.cx, operand, name),
          ["string", operator === "#" ? "table" : "number"],
          operator,
        );
    },
  },
});
