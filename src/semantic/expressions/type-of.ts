import type { Expression } from "../../syntax/ast.ts";
import type { AsTag } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { enclosingFunction } from "../../syntax/queries.ts";
import { valueAt } from "../../types/packs.ts";
import { booleanType, integerType, nilType, numberType, unknownType } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { unionOf } from "../../types/unions.ts";
import { isValueList } from "../annotations/packs.ts";
import { resolveType } from "../annotations/resolve.ts";
import { callValues } from "../calls/special.ts";
import type { Context } from "../context.ts";
import { varargValues } from "../functions/parameters.ts";
import { objectOfLiteral } from "../members/objects.ts";
import type { Question } from "../solver.ts";
import { binaryOperatorNames, typeOfBinary, unaryType } from "./operators.ts";
import { typeOfAccess, typeOfName } from "./variables.ts";

/** The `@as` after an expression. In `a == b --[[@as T]]` and `not b --[[@as T]]` it is meant for `b` alone. */
export function asTagOf(expression: Expression): AsTag | undefined {
  const { asTags } = expression.tree;
  const tag = asTags.size > 0 ? asTags.get(expression.end) : undefined;
  if (!tag || expression.kind === Kind.Unary)
    return expression.kind === Kind.Unary && expression.operator === "not" ? undefined : tag;
  if (expression.kind !== Kind.Binary) return tag;
  const { operator } = expression;
  return operator === "and" || operator === "or" || binaryOperatorNames[operator] ? tag : undefined;
}

export function valuesOf(cx: Context, expression: Expression): Type {
  if (asTagOf(expression)) return cx.types.pack([cx.typeOf(expression)], unknownType);
  if (expression.kind === Kind.Call) return callValues(cx, expression);
  if (expression.kind === Kind.Vararg) return varargValues(cx, enclosingFunction(expression));
  return cx.types.pack([cx.typeOf(expression)]);
}

/** The type that an expression has without its `@as`. */
export function uncastType(cx: Context, expression: Expression): Type {
  const { types } = cx;
  switch (expression.kind) {
    case Kind.Name:
      return typeOfName(cx, expression);
    case Kind.Member:
    case Kind.Index:
      return typeOfAccess(cx, expression);
    case Kind.Call:
    case Kind.Vararg: {
      const values =
        expression.kind === Kind.Call ? callValues(cx, expression) : varargValues(cx, enclosingFunction(expression));
      const first = cx.expand(valueAt(types, values, 0));
      return isValueList(first) ? cx.expand(valueAt(types, first, 0)) : first;
    }
    case Kind.String:
    case Kind.Boolean:
      return types.literal(expression.value, true);
    case Kind.Number:
      if (expression.form === "cdata") return unionOf(types, [integerType, unknownType]);
      return expression.form === "integer" ? types.literal(expression.value, true) : numberType;
    case Kind.Nil:
      return nilType;
    case Kind.Paren:
      return cx.typeOf(expression.inner);
    case Kind.Function:
      return types.closure(expression);
    case Kind.Table:
      return objectOfLiteral(cx, expression);
    case Kind.Unary:
      return expression.operator === "not"
        ? booleanType
        : unaryType(cx, expression.operator, cx.typeOf(expression.operand));
    case Kind.Binary:
      return typeOfBinary(cx, expression);
    case Kind.Ternary:
      return unionOf(types, [cx.typeOf(expression.whenTrue), cx.typeOf(expression.whenFalse)]);
    case Kind.Missing:
      return unknownType;
  }
}

export const expressionType: Question<Context, Expression, Type> = {
  compute(cx, expression) {
    const tag = asTagOf(expression);
    return tag ? cx.expand(resolveType(cx, tag.type)) : uncastType(cx, expression);
  },
  fallback: unknownType,
  cycle: undefined,
  rank: () => undefined,
};
