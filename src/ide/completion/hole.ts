import type { Context } from "../../semantic/context.ts";
import { expectedResults } from "../../semantic/expressions/expected.ts";
import type { Expression, Node, TableExpression, TableField } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { childrenOf } from "../../syntax/navigate.ts";
import { enclosingFunction, isExpression } from "../../syntax/queries.ts";
import { itemAt, mergeRows } from "../../types/packs.ts";
import { argumentIndexAt, openCall } from "../signature-help/open-call.ts";
import { holderOfToken } from "../signature-help/tokens.ts";
import type { Cursor } from "./cursor.ts";
import {
  type Alternatives,
  alternativesOf,
  expectedArgument,
  expectedAt,
  slotAlternatives,
  tableTargets,
} from "./expected.ts";

/** The place of an expression that is not written yet. */
export interface Hole {
  readonly expected: Alternatives;
  /** What is being written there, or what the parser took for it. */
  readonly expression?: Expression;
  /** Where a field of a constructor may start as well. */
  readonly fieldStart?: FieldStart;
}

export interface FieldStart {
  readonly table: TableExpression;
  readonly targets: Alternatives;
  /** The field that the cursor is in. */
  readonly open: TableField | undefined;
}

export function holeInTable({ cx, start }: Cursor, table: TableExpression): Hole {
  const open = table.fields.find((field) => field.start === start);
  const targets = tableTargets(cx, table, open);
  const position = table.fields.filter((field) => field.position > 0 && field.start < start).length + 1;
  return { expected: slotAlternatives(cx, targets, position), fieldStart: { table, targets, open } };
}

function firstResult(cx: Context, statement: Node): Alternatives {
  const func = enclosingFunction(statement);
  const rows = func.kind === Kind.Function ? expectedResults(cx, func) : undefined;
  return alternativesOf(cx, rows ? itemAt(mergeRows(cx.types, rows), 0) : undefined);
}

/** The place after the token that ends at `tokenEnd`, which is one that an expression follows. */
export function holeAfter(cursor: Cursor, tokenEnd: number): Hole {
  const { cx, file, start } = cursor;
  const holder = holderOfToken(file.tree, tokenEnd);
  if (holder.kind === Kind.Table) return holeInTable(cursor, holder);
  const expression = childrenOf(holder).find((child) => child.start >= tokenEnd);
  if (expression && isExpression(expression)) return { expected: expectedAt(cx, expression), expression };
  if (holder.kind === Kind.Call)
    return { expected: expectedArgument(cx, openCall(cx, holder, argumentIndexAt(holder, start))) };
  return { expected: holder.kind === Kind.Return ? firstResult(cx, holder) : [] };
}
