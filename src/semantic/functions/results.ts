import { initialValue, selfOwner } from "../../binder/paths.ts";
import { builtinName } from "../../binder/special.ts";
import type { Expression, FunctionLike, ReturnStatement } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { isMultiValued } from "../../syntax/queries.ts";
import { mergeRows, rowsOf } from "../../types/packs.ts";
import { booleanType, neverType, unknownType } from "../../types/primitives.ts";
import { type Type, TypeKind } from "../../types/type.ts";
import { guessOf, mapUnion, widen } from "../../types/unions.ts";
import { boundOf, type Context, rankAt, typeQuery } from "../context.ts";
import { annotationIn } from "../members/declarations.ts";
import { annotatedType } from "../members/member-type.ts";

/** More ways to end than these are not told apart. */
const MAX_RESULT_ROWS = 8;

/** The values of a list of expressions: the last one gives all of its own. */
export function valuesOfList(
  cx: Context,
  expressions: readonly Expression[],
  first = (value: Expression) => cx.typeOf(value),
): Type {
  const { types } = cx;
  const last = expressions.at(-1);
  if (!last || !isMultiValued(last)) return types.pack(expressions.map(first));
  const head = expressions.slice(0, -1).map(first);
  const tail = cx.valuesOf(last);
  return head.length === 0
    ? tail
    : mapUnion(types, tail, (row) =>
        row.kind === TypeKind.Pack ? types.pack([...head, ...row.items], row.rest) : row,
      );
}

function isSelf(cx: Context, expression: Expression | undefined): boolean {
  const local = expression?.kind === Kind.Name ? boundOf(cx, expression).localOf[expression.id] : undefined;
  return local !== undefined && local.writes.length === 0 && selfOwner(local) !== undefined;
}

/** `setmetatable(t, self)` or `setmetatable(t, { __index = self })` */
function makesInstanceOfSelf(cx: Context, call: Expression | undefined): boolean {
  if (call?.kind !== Kind.Call || builtinName(boundOf(cx, call), call) !== "setmetatable") return false;
  const [, metatable] = call.args;
  return isSelf(
    cx,
    metatable?.kind === Kind.Table ? metatable.fields.find(({ name }) => name === "__index")?.value : metatable,
  );
}

/** Whether the value is the object that the method was called on, or a new instance of it. */
function followsReceiver(cx: Context, value: Expression): boolean {
  if (isSelf(cx, value) || makesInstanceOfSelf(cx, value)) return true;
  const bound = boundOf(cx, value);
  const local = value.kind === Kind.Name ? bound.localOf[value.id] : undefined;
  if (!local) return false;
  return [initialValue(local), ...(local.path?.metatableCalls ?? [])].some((call) => makesInstanceOfSelf(cx, call));
}

function returnedType(cx: Context, value: Expression): Type {
  const type = cx.typeOf(value);
  if (type !== neverType && followsReceiver(cx, value)) return cx.types.self(type);
  // `true` and `false` are kept because they tell the rows apart.
  return type.kind === TypeKind.Literal && type.base === booleanType ? type : widen(cx.types, type);
}

function returnedValues(cx: Context, { values, doc }: ReturnStatement): Type {
  const [first] = values;
  const annotated = first?.kind === Kind.Function ? undefined : annotatedType(cx, annotationIn(doc, 0));
  if (annotated) return cx.types.pack([annotated]);
  if (first && values.length === 1 && makesInstanceOfSelf(cx, first)) return cx.types.pack([returnedType(cx, first)]);
  return valuesOfList(cx, values, (value) => returnedType(cx, value));
}

/** A function that returns nothing but `nil` is taken for a stub that other code replaces. */
export const inferredResults = typeQuery(
  (cx, func: FunctionLike): Type => {
    const { types } = cx;
    const returns = boundOf(cx, func.body).functions.get(func)?.returns ?? [];
    const isStub = returns.every(({ values }) => values.every((value) => value.kind === Kind.Nil));
    if (isStub) return types.pack([], unknownType);
    const rows = guessOf(
      types,
      returns.map((statement) => returnedValues(cx, statement)),
    );
    if (rows.kind !== TypeKind.Pack) return rowsOf(rows).length > MAX_RESULT_ROWS ? mergeRows(types, rows) : rows;
    const guess = (item: Type): Type =>
      item.kind === TypeKind.Self ? item : guessOf(types, [widen(types, cx.expand(item))]);
    return types.pack(rows.items.map(guess), rows.rest);
  },
  (cx, func) => rankAt(cx, func, "results"),
);
