import type { SourceFile } from "../../project/program.ts";
import type { TextChange } from "../../project/rewritten-text.ts";
import type { Context } from "../../semantic/context.ts";
import { chooseTargets, missingFields } from "../../semantic/relations/values.ts";
import type { Node, Span, TableExpression } from "../../syntax/ast.ts";
import { commentEnd, commentIndexAt } from "../../syntax/comments.ts";
import { Kind } from "../../syntax/kind.ts";
import { nodeAt } from "../../syntax/navigate.ts";
import { contains, isMultiValued } from "../../syntax/queries.ts";
import { printKey } from "../../types/print.ts";
import type { Fix } from "./action.ts";
import { placeholderFor } from "./placeholder.ts";
import { indentationAt, indentUnitOf, insertion, lineBreakOf, linesAbove, startsLine } from "./text-edits.ts";

/** Fields that would carry a line past this column get lines of their own. */
const MAX_LINE_LENGTH = 100;

function tableAt(file: SourceFile, span: Span): TableExpression | undefined {
  let node: Node | undefined = nodeAt(file.tree, span.start + 1);
  while (node && !(node.kind === Kind.Table && contains(node, span))) node = node.parent;
  return node;
}

/** Of the types that the table may be meant as, the one that the diagnostic is about decides. */
function fieldTexts(cx: Context, table: TableExpression, names: readonly string[]): string[] {
  const expected = cx.expectedType(table);
  const lacks = (expected ? chooseTargets(cx, table, expected).targets : []).map((target) =>
    missingFields(cx, table, target).flatMap((key) => cx.findMember(target, key) ?? []),
  );
  const members = lacks.find((lack) => names.every((name) => lack.some(({ key }) => key === name))) ?? [];
  return members
    .filter(({ key }) => typeof key !== "string" || names.includes(key))
    .map((member) => `${printKey(member.key)} = ${placeholderFor(cx, cx.typeOfMember(member))}`);
}

/** Whether a `,` or `;` stands between the last field and the closing brace, outside comments. */
function endsInSeparator({ tree, end }: TableExpression, lastFieldEnd: number): boolean {
  return [...tree.text.slice(lastFieldEnd, end).matchAll(/[,;]/g)].some(({ index }) => {
    const comment = commentIndexAt(tree, lastFieldEnd + index);
    return comment < 0 || commentEnd(tree, comment) <= lastFieldEnd + index;
  });
}

function additions(file: SourceFile, table: TableExpression, fields: readonly string[]): TextChange[] {
  const { text } = file;
  const closer = table.end - 1;
  const last = table.fields.at(-1);
  const outer = indentationAt(file, startsLine(file, closer) ? closer : table.start);
  const inner = last && startsLine(file, last.start) ? indentationAt(file, last.start) : outer + indentUnitOf(text);
  const lines = fields.map((field) => `${inner}${field},${lineBreakOf(text)}`).join("");
  // Only as the last field does a call give all its values.
  if (last?.position && isMultiValued(last.value)) {
    const own = fields.map((field) => `${field},`);
    return [
      startsLine(file, last.start) ? linesAbove(file, last.start, own) : insertion(last.start, `${own.join(" ")} `),
    ];
  }
  if (startsLine(file, closer)) {
    const comma = last && !endsInSeparator(table, last.end) ? [insertion(last.end, ",")] : [];
    return [...comma, insertion(closer - outer.length, lines)];
  }
  const inline = fields.join(", ");
  if (last) return [insertion(last.end, `, ${inline}`)];
  const fitsLine = file.lines.positionAt(closer).character + inline.length < MAX_LINE_LENGTH;
  const start = table.start + 1 + text.slice(table.start + 1, closer).trimEnd().length;
  return [{ start, end: closer, text: fitsLine ? ` ${inline} ` : lineBreakOf(text) + lines + outer }];
}

export const addFields: Fix = (cx, file, diagnostic) => {
  const table = diagnostic.missingFields && tableAt(file, diagnostic);
  if (!table || file.text[table.end - 1] !== "}" || table.fields.at(-1)?.end === table.end) return [];
  const fields = fieldTexts(cx, table, diagnostic.missingFields ?? []);
  if (fields.length === 0) return [];
  const title = fields.length === 1 ? "Add the missing field" : `Add the ${fields.length} missing fields`;
  return [{ title, file, changes: additions(file, table, fields), isPreferred: true }];
};
