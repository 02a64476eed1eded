import type { BinaryExpression, BinaryOperator, Expression, UnaryOperator } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { flatMapped } from "../../syntax/lists.ts";
import { valueAt } from "../../types/packs.ts";
import {
  anyType,
  booleanType,
  hasOpaque,
  integerType,
  isFalsy,
  isGuess,
  isOpaque,
  neverType,
  nilType,
  numberType,
  stringType,
  unionMembers,
  unknownType,
} from "../../types/primitives.ts";
import { substitute } from "../../types/substitute.ts";
import { type Type, TypeKind } from "../../types/type.ts";
import { falsyPart, guessOf, truthyPart, unionOf, widen, withoutNil } from "../../types/unions.ts";
import { argumentsOfTypes } from "../calls/call-site.ts";
import { valuesOfCalling } from "../calls/resolve-call.ts";
import type { Context } from "../context.ts";
import { neverReturns } from "../flow/reachability.ts";
import { runtimeKind } from "../flow/tests.ts";
import { metamethodOf } from "../functions/metamethods.ts";
import { operatorResult } from "../functions/operator-tags.ts";
import { enumValues } from "../members/enums.ts";
import { isAssignable, isTableLike } from "../relations/assignability.ts";

/** The names of `@operator` tags; a metamethod has `__` before it. */
export const binaryOperatorNames: Partial<Record<BinaryOperator, string>> = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "/": "div",
  "//": "idiv",
  "%": "mod",
  "^": "pow",
  "&": "band",
  "|": "bor",
  "~": "bxor",
  "<<": "shl",
  ">>": "shr",
  "~>>": "sar",
  "..": "concat",
};

export const unaryOperatorNames: Partial<Record<UnaryOperator, string>> = { "-": "unm", "#": "len", "~": "bnot" };

const bitwiseNames = new Set(["band", "bor", "bxor", "shl", "shr", "sar", "bnot"]);

/** Operands of wider unions than this are not paired member by member. */
const MAX_OPERAND_MEMBERS = 8;

function metamethodResult(cx: Context, name: string, owner: Type, operands: readonly Type[]): Type | undefined {
  const handler = metamethodOf(cx, owner, `__${name}`);
  if (handler === neverType) return undefined;
  const result = valueAt(cx.types, valuesOfCalling(cx, handler, argumentsOfTypes(operands)), 0);
  return cx.expand(substitute(cx.types, result, cx.types.bindings([], [], owner)));
}

/** As in Lua, the left operand is asked first. */
function overloadedResult(cx: Context, name: string, left: Type, right: Type | undefined): Type | undefined {
  const operands = [left, right ?? left];
  return (
    operatorResult(cx, name, left, right) ??
    metamethodResult(cx, name, left, operands) ??
    (right && (operatorResult(cx, name, right, left, false) ?? metamethodResult(cx, name, right, operands)))
  );
}

function isPlainValue(type: Type): boolean {
  return type.kind === TypeKind.Integer || type.kind === TypeKind.Number || type.kind === TypeKind.String;
}

function plainResult(cx: Context, name: string, operands: readonly Type[]): Type {
  if (name === "concat") return stringType;
  if (name === "len") return operands.some(isOpaque) ? unionOf(cx.types, [integerType, unknownType]) : integerType;
  if (bitwiseNames.has(name)) return integerType;
  const isNumeric = (operand: Type): boolean => runtimeKind(cx, operand) === "number" || operand === stringType;
  if (!operands.some(isNumeric) || operands.some(isTableLike)) {
    if (!operands.every(isNumeric)) return unknownType;
  }
  const isWhole =
    name !== "div" && name !== "pow" && operands.every((each) => !isNumeric(each) || cx.isSubtype(each, integerType));
  const result = isWhole ? integerType : numberType;
  // What is not known may be a vector or a float.
  return operands.every(isNumeric) ? result : unionOf(cx.types, [result, unknownType]);
}

function operandMembers(cx: Context, type: Type): readonly Type[] {
  if (isPlainValue(type)) return [type];
  const members = unionMembers(enumValues(cx, type)).filter((member) => !isFalsy(member));
  const plain = [...new Set(members.map((member) => (member.kind === TypeKind.Literal ? member.base : member)))];
  return plain.length === 0 || plain.length > MAX_OPERAND_MEMBERS ? [unknownType] : plain;
}

function operationType(cx: Context, name: string, left: Type, right: Type | undefined): Type {
  if (left === neverType || right === neverType) return neverType;
  const first = left.kind === TypeKind.Literal ? left.base : left;
  const second = right?.kind === TypeKind.Literal ? right.base : right;
  if (isPlainValue(first) && second && isPlainValue(second)) return plainResult(cx, name, [first, second]);
  if (name === "len" && (first === stringType || first.kind === TypeKind.Array)) return integerType;
  return combinedResult(cx, name, left, right);
}

function combinedResult(cx: Context, name: string, left: Type, right: Type | undefined): Type {
  const results = flatMapped(operandMembers(cx, left), (first) =>
    (right ? operandMembers(cx, right) : [undefined]).map((second) => {
      const operands = second ? [first, second] : [first];
      const isPlain = operands.every((operand) => isPlainValue(operand) || isOpaque(operand));
      return (isPlain ? undefined : overloadedResult(cx, name, first, second)) ?? plainResult(cx, name, operands);
    }),
  );
  const union = unionOf(cx.types, results, isGuess(left) || (right !== undefined && isGuess(right)));
  const members = unionMembers(union);
  return members.length === 2 && members.includes(numberType) && members.includes(integerType) ? numberType : union;
}

export function unaryType(cx: Context, operator: UnaryOperator, operand: Type): Type {
  const name = unaryOperatorNames[operator];
  if (operator === "-" && operand.kind === TypeKind.Literal && typeof operand.value === "number") {
    return cx.types.literal(0 - operand.value, true);
  }
  return name ? operationType(cx, name, operand, undefined) : booleanType;
}

/** For `and`, `or` and `??` this is only right where neither side is narrowed by the other. */
export function binaryType(cx: Context, operator: BinaryOperator, left: Type, right: Type): Type {
  const { types } = cx;
  const name = binaryOperatorNames[operator];
  if (name) return operationType(cx, name, left, right);
  if (operator === "??") return unionOf(types, [withoutNil(types, left), right]);
  if (operator === "or") return unionOf(types, [truthyPart(types, left), right]);
  if (operator !== "and") return booleanType;
  const falsy = falsyPart(types, left);
  return isOpaque(falsy) || isGuess(left)
    ? guessOf(types, [right, falsy === anyType ? unknownType : falsy])
    : unionOf(types, [right, falsy]);
}

/** After `local value = flag and make()`, code tests the flag rather than the value. */
function isFlagged(cx: Context, expression: Expression): boolean {
  if (expression.kind !== Kind.Binary || expression.operator !== "and") return false;
  const { left } = expression;
  return (left.kind === Kind.Unary ? left.operand : left).kind === Kind.Name && cx.typeOf(left) === booleanType;
}

function choiceType(cx: Context, { left, right }: BinaryExpression): Type {
  const { types } = cx;
  const first = cx.typeOf(left);
  if (first === neverType) return cx.typeOf(right);
  if (right.kind === Kind.Call && neverReturns(cx, right)) return truthyPart(types, first);
  const second = cx.typeOf(right);
  const truthy = truthyPart(types, first);
  // A default such as `{}` stands for the type that it is a default of.
  const isDefault = right.kind === Kind.Table || right.kind === Kind.Function;
  if (
    isDefault &&
    left.kind !== Kind.Binary &&
    !isOpaque(truthy) &&
    truthy !== neverType &&
    isAssignable(cx, second, truthy)
  ) {
    if (unionMembers(truthy).every((member) => member.kind !== TypeKind.Object && member.kind !== TypeKind.Closure))
      return truthy;
  }
  const isSure = left.kind !== Kind.Binary && left.kind !== Kind.Paren && falsyPart(types, first) === neverType;
  if (!isSure) return unionOf(types, [truthy, second], isGuess(first) || (second === nilType && isFlagged(cx, left)));
  if (left.kind === Kind.Index && hasOpaque(second)) return guessOf(types, [first, second]);
  // Only an annotation that is not quite true lets the right side be reached.
  return second === nilType || cx.isSubtype(widen(types, second), first)
    ? first
    : guessOf(types, [first, withoutNil(types, second)]);
}

export function typeOfBinary(cx: Context, expression: BinaryExpression): Type {
  const { operator, left, right } = expression;
  if (operator === "or") return choiceType(cx, expression);
  if (operator !== "and" && operator !== "??" && !binaryOperatorNames[operator]) return booleanType;
  const type = binaryType(cx, operator, cx.typeOf(left), cx.typeOf(right));
  return expression.parent?.kind === Kind.Local && isFlagged(cx, expression) ? guessOf(cx.types, [type]) : type;
}
