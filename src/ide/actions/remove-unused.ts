import type { Local } from "../../binder/bound-file.ts";
import type { SourceFile } from "../../project/program.ts";
import type { TextChange } from "../../project/rewritten-text.ts";
import { choiceOf } from "../../semantic/calls/resolve-call.ts";
import type { Context } from "../../semantic/context.ts";
import { functionOf } from "../../semantic/functions/signatures.ts";
import type { Expression, LocalStatement, Node, Span, Statement } from "../../syntax/ast.ts";
import { matchAt } from "../../syntax/chars.ts";
import { Kind } from "../../syntax/kind.ts";
import { childrenOf, nodeAt } from "../../syntax/navigate.ts";
import { contains, hasFlag, isMultiValued } from "../../syntax/queries.ts";
import type { Fix } from "./action.ts";
import { deletion, removal } from "./text-edits.ts";

/** The tags that mean something apart from the statement below them. */
const standaloneTags = new Set([
  Kind.ClassTag,
  Kind.AliasTag,
  Kind.EnumTag,
  Kind.MetaTag,
  Kind.CastTag,
  Kind.NamespaceTag,
  Kind.UsingTag,
]);

function runsCode(expression: Expression): boolean {
  const nodes: Node[] = [expression];
  for (const node of nodes) {
    if (node.kind === Kind.Call) return true;
    if (node.kind !== Kind.Function) for (const child of childrenOf(node)) nodes.push(child);
  }
  return false;
}

/** Without its own comments, which would otherwise pass to the next statement. */
function withoutStatement(file: SourceFile, statement: Statement): TextChange[] {
  const siblings = statement.parent?.kind === Kind.Block ? statement.parent.statements : [];
  const next = siblings[siblings.indexOf(statement) + 1];
  // The statement before would swallow a parenthesis as the arguments of a call.
  if (next && file.text[next.start] === "(") return [];
  const blocks = ("doc" in statement && statement.doc?.blocks) || [];
  const own = blocks.filter(({ tags }) =>
    tags.every((tag) => (tag.kind === Kind.DiagnosticTag ? tag.mode.endsWith("line") : !standaloneTags.has(tag.kind))),
  );
  const spans = [statement, ...own];
  const [start, end] = [Math.min(...spans.map((span) => span.start)), Math.max(...spans.map((span) => span.end))];
  const change = removal(file, { start, end });
  const isSetApart = /(?:^|\n\r?\n)$/.test(file.text.slice(Math.max(0, change.start - 3), change.start));
  const blankLine = isSetApart ? (matchAt(/\r?\n/y, file.text, change.end) ?? "") : "";
  return [{ ...change, end: change.end + blankLine.length }];
}

function withoutItem(items: readonly Span[], index: number): TextChange[] {
  const [previous, item, next] = [items[index - 1], items[index], items[index + 1]];
  if (item && next) return [deletion({ start: item.start, end: next.start })];
  return item && previous ? [deletion({ start: previous.end, end: item.end })] : [];
}

function asCallStatement(cx: Context, statement: LocalStatement): TextChange[] {
  const [call, other] = statement.values;
  if (call?.kind !== Kind.Call || other || call.tree.text[call.start] === "(") return [];
  const needsTaker = choiceOf(cx, call).signatures.some((each) => hasFlag(functionOf(each)?.doc, "nodiscard"));
  return needsTaker ? [] : [deletion({ start: statement.start, end: call.start })];
}

function withoutName(cx: Context, file: SourceFile, statement: LocalStatement, index: number): TextChange[] {
  const { names, values } = statement;
  if (names.length === 1)
    return values.some(runsCode) ? asCallStatement(cx, statement) : withoutStatement(file, statement);
  // Attributes and `@type` lists go by position.
  if (names.some(({ attribute }) => attribute) || statement.doc?.tags.length) return [];
  const value = values[index];
  const isLast = index === names.length - 1;
  if (!value) return isLast || !isMultiValued(values.at(-1)) ? withoutItem(names, index) : [];
  if (runsCode(value) || values.length !== names.length) return [];
  return [...withoutItem(names, index), ...withoutItem(values, index)];
}

function withoutLocal(cx: Context, file: SourceFile, { binding, reads, writes }: Local): TextChange[] {
  const { parent } = binding;
  if (!parent || ![...reads, ...writes].every((use) => contains(parent, use))) return [];
  switch (parent.kind) {
    case Kind.LocalFunction:
      return withoutStatement(file, parent);
    case Kind.Local:
      return withoutName(cx, file, parent, parent.names.indexOf(binding));
    case Kind.GenericFor:
      return binding === parent.names.at(-1) && writes.length === 0
        ? withoutItem(parent.names, parent.names.length - 1)
        : [];
    default:
      return [];
  }
}

/** Removes what has no effect. A call always stays. */
export const removeUnused: Fix = (cx, file, diagnostic) => {
  const offer = (what: string, changes: TextChange[]) =>
    changes.length > 0 ? [{ title: `Remove ${what}`, file, changes }] : [];
  const node = nodeAt(file.tree, diagnostic.start);
  switch (diagnostic.code) {
    case "unused-local":
    case "unused-function": {
      const local = file.bound.localOf[node.id];
      return local ? offer(`\`${local.name}\``, withoutLocal(cx, file, local)) : [];
    }
    case "unused-label":
      return node.kind === Kind.Label ? offer("the label", [removal(file, node)]) : [];
    case "redundant-return":
      return node.kind === Kind.Return ? offer("the `return`", [removal(file, node)]) : [];
    case "trailing-space":
      return offer("the white space", [deletion(diagnostic)]);
    default:
      return [];
  }
};
