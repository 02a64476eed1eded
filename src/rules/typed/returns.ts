import type { BoundFile } from "../../binder/bound-file.ts";
import { type Flow, FlowKind } from "../../binder/flow.ts";
import { type Arguments, argumentsOf } from "../../semantic/calls/call-site.ts";
import type { Context } from "../../semantic/context.ts";
import { boundOf } from "../../semantic/context.ts";
import { expectedResults } from "../../semantic/expressions/expected.ts";
import { declaredTypeOfLocal } from "../../semantic/expressions/locals.ts";
import { typeOfAccessAt, typeOfLocalAt } from "../../semantic/expressions/variables.ts";
import { isReachable } from "../../semantic/flow/reachability.ts";
import { runtimeKind } from "../../semantic/flow/tests.ts";
import { annotatedResults } from "../../semantic/functions/signatures.ts";
import { isRequired } from "../../semantic/relations/values.ts";
import type { FunctionExpression, ReturnStatement, Span } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { flatMapped } from "../../syntax/lists.ts";
import { enclosingFunction, findTag } from "../../syntax/queries.ts";
import { itemAt, mergeRows, rowsOf } from "../../types/packs.ts";
import { integerType, neverType, nilType, numberType, someMember } from "../../types/primitives.ts";
import { type PackType, type Type, TypeKind } from "../../types/type.ts";
import { withoutNil } from "../../types/unions.ts";
import { defineRule, type MultiScope } from "../rule.ts";
import { counted, spanOfAll } from "../wording.ts";
import { describeMismatch, mismatchToReport, quoted, spanOfValue } from "./support/mismatch.ts";

const codes = ["return-type-mismatch", "missing-return", "missing-return-value", "redundant-return-value"] as const;

type Scope = MultiScope<(typeof codes)[number]>;

function requiredCount(cx: Context, row: PackType): number {
  return row.items.findLastIndex((item) => isRequired(cx, item)) + 1;
}

/** A function that only inherits its results, or is a callback, may leave out or add values that nobody reads. */
function statesResults(cx: Context, func: FunctionExpression): boolean {
  return annotatedResults(cx, func) !== undefined || findTag(func.doc, Kind.TypeTag) !== undefined;
}

/** A callback, or an override that has no `return` at all. */
function isBoundByPlace(cx: Context, func: FunctionExpression): boolean {
  const { parent, self } = func;
  if (parent?.kind === Kind.Call || parent?.kind === Kind.TableField) return true;
  return self !== undefined && boundOf(cx, func).functions.get(func)?.returns.length === 0;
}

/** A callback must give the first result that its place asks for, unless `nil` would do for `false`. */
function owesResult(cx: Context, func: FunctionExpression, rows: readonly PackType[]): boolean {
  const isOwed = (result: Type | undefined): boolean =>
    result !== undefined &&
    isRequired(cx, result) &&
    !someMember(cx.expand(result), (part) => runtimeKind(cx, part) === "boolean");
  return isBoundByPlace(cx, func) && rows.every(({ items }) => isOwed(items[0]));
}

function mismatchesIn(cx: Context, row: PackType, values: Arguments) {
  return flatMapped(values.list, ({ node, type }, index) => {
    const wanted = itemAt(row, index);
    const mismatch = wanted && mismatchToReport(cx, node, type, wanted);
    return mismatch ? { index, mismatch, wanted, given: type, value: node } : [];
  });
}

/** A callback that should give a boolean is only ever tested, so any value will do. */
function isPredicate(cx: Context, func: FunctionExpression, wanted: Type): boolean {
  const tested = withoutNil(cx.types, cx.expand(wanted));
  return tested.kind === TypeKind.Boolean && func.parent?.kind === Kind.Call && !annotatedResults(cx, func);
}

/** An iterator ends with `nil`, which its type leaves out for the sake of the loop's variables. */
function isIterator(cx: Context, func: FunctionExpression): boolean {
  const isBare = func.parameters.length === 0 && !func.vararg && !statesResults(cx, func);
  return isBare && func.parent?.kind === Kind.Return && !cx.settings["type.strict"];
}

/** Such as the `a - b` that other languages sort by. */
function isAlwaysTrue(type: Type): boolean {
  return type.kind === TypeKind.Literal || type === integerType || type === numberType;
}

function checkReturn(statement: ReturnStatement, { cx, report }: Scope): void {
  const func = enclosingFunction(statement);
  const results = func.kind === Kind.Function ? expectedResults(cx, func) : undefined;
  if (func.kind !== Kind.Function || !results || findTag(statement.doc, Kind.TypeTag)) return;
  const rows = rowsOf(results);
  const values = argumentsOf(cx, statement.values);
  const isShort = (row: PackType): boolean => !values.rest && values.list.length < requiredCount(cx, row);
  const isLong = (row: PackType): boolean => !row.rest && values.written > row.items.length;
  if (
    rows.length === 0 ||
    rows.some((row) => !isShort(row) && !isLong(row) && mismatchesIn(cx, row, values).length === 0)
  )
    return;

  const merged = mergeRows(cx.types, results);
  if (rows.every(isShort)) {
    const needed = counted(Math.min(...rows.map((row) => requiredCount(cx, row))), "value");
    if (statesResults(cx, func) || owesResult(cx, func, rows))
      report("missing-return-value", statement, `Expected ${needed} here, found ${values.list.length}.`);
  } else if (isLong(merged) && statesResults(cx, func)) {
    const surplus = spanOfAll(statement.values.slice(merged.items.length));
    report(
      "redundant-return-value",
      surplus,
      `The function declares ${counted(merged.items.length, "result")} but returns ${values.written}.`,
    );
  }
  // Values that are unions may fit different rows, so only what fits none at its position is certain.
  const isPlain = values.list.every(({ type }) => type.kind !== TypeKind.Union && type.kind !== TypeKind.Boolean);
  const closest = isPlain
    ? rows.map((row) => mismatchesIn(cx, row, values)).toSorted((a, b) => a.length - b.length)[0]
    : undefined;
  for (const fault of closest ?? mismatchesIn(cx, merged, values)) {
    const value = fault.value ?? statement.values.at(-1);
    if (fault.mismatch.source === nilType && isIterator(cx, func)) continue;
    if (!value || (isPredicate(cx, func, fault.wanted) && !isAlwaysTrue(fault.given))) continue;
    const what = merged.items.length > 1 ? `result ${fault.index + 1}` : "the result";
    const wording = describeMismatch(cx, fault.mismatch, { ...fault, what });
    report("return-type-mismatch", spanOfValue(value), wording.message, wording);
  }
}

/** The last word of the last statement, or the `end` of an empty body. */
function endOfBody({ body, end, tree }: FunctionExpression): Span {
  const last = body.statements.at(-1)?.end ?? end;
  return { start: last - (tree.text.endsWith("end", last) ? "end".length : 1), end: last };
}

/** After a last `elseif` that tests for the last value, tag or type that a declared local may have. */
function isExhausted(cx: Context, bound: BoundFile, end: Flow): boolean {
  const test = end.kind === FlowKind.False ? end.node : undefined;
  if (test?.kind !== Kind.Binary || test.operator !== "==") return false;
  const subject = test.left.kind === Kind.Call ? test.left.args[0] : test.left;
  if (subject?.kind === Kind.Member) return typeOfAccessAt(cx, subject, end) === neverType;
  const local = subject && bound.localOf[subject.id];
  return !!local && !!declaredTypeOfLocal(cx, local) && typeOfLocalAt(cx, local, end) === neverType;
}

function checkEnd(func: FunctionExpression, { cx, bound, report }: Scope): void {
  const last = func.body.statements.at(-1);
  if (last ? last.kind === Kind.Return : bound.meta) return;
  const isStated = statesResults(cx, func);
  if (!isStated && !(last && isBoundByPlace(cx, func))) return;
  const results = expectedResults(cx, func);
  const rows = results ? rowsOf(results) : [];
  if (!isStated && !owesResult(cx, func, rows)) return;
  const end = bound.functions.get(func)?.end;
  if (!end || rows.length === 0 || rows.some((row) => requiredCount(cx, row) === 0) || !isReachable(cx, end)) return;
  if (isExhausted(cx, bound, end)) return;
  const [first] = rows[0]?.items ?? [];
  const message = `The function must return ${first ? quoted(cx, first) : "a value"}, but it can end here without a \`return\`.`;
  report("missing-return", endOfBody(func), message);
}

/** What a function returns must fit the results that it declares or is expected to have. */
export const returns = defineRule({ codes, visit: { [Kind.Return]: checkReturn, [Kind.Function]: checkEnd } });
