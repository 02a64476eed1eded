/** The symbols of a file, from its syntax alone. */
import type { SourceFile } from "../../project/program.ts";
import { definedFunction } from "../../semantic/members/declarations.ts";
import type { CallExpression, Expression, Node } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { contains, dottedName, isAssignTarget, targetOf, textOf } from "../../syntax/queries.ts";
import { type Entry, fieldEntry, oneLine, typeEntry, valueEntry } from "./entries.ts";
import { type FunctionName, isAtTopLevel } from "./functions.ts";

export interface OutlineEntry extends Entry {
  readonly children: OutlineEntry[];
}

/** A titled block, as in `describe("a list", function() ... end)`. */
function blockEntry(call: CallExpression): Entry | undefined {
  const [title] = call.args;
  const callee = dottedName(call.callee);
  if (!callee || title?.kind !== Kind.String || call.args.at(-1)?.kind !== Kind.Function) return undefined;
  const { start, end } = call;
  return { name: `${callee} ${oneLine(textOf(title))}`, kind: "function", start, end, nameSpan: title };
}

/** Whether the keys of a table are symbols: it is a module's result, or a variable's value at the top of the file. */
function hasListedKeys(table: Expression): boolean {
  let value = table;
  while (
    value.parent?.kind === Kind.TableField &&
    value.parent.position === 0 &&
    value.parent.parent?.kind === Kind.Table
  )
    value = value.parent.parent;
  const target = targetOf(value);
  return target ? target.kind !== Kind.TableField : value.parent?.kind === Kind.Return;
}

function isListed(file: SourceFile, target: FunctionName): boolean {
  if (target.kind === Kind.Binding)
    return target.parent?.kind === Kind.Local || target.parent?.kind === Kind.LocalFunction;
  if (target.kind === Kind.TableField ? target.position > 0 : !isAssignTarget(target)) return false;
  if (definedFunction(target)) return true;
  if (!isAtTopLevel(target)) return false;
  if (target.kind === Kind.TableField) return target.parent?.kind === Kind.Table && hasListedKeys(target.parent);
  return target.kind === Kind.Member || (target.kind === Kind.Name && !file.bound.localOf[target.id]);
}

function entryOf(file: SourceFile, node: Node): Entry | undefined {
  switch (node.kind) {
    case Kind.ClassTag:
    case Kind.AliasTag:
    case Kind.EnumTag:
      return typeEntry(node);
    case Kind.FieldTag:
      return fieldEntry(node);
    case Kind.Call:
      return blockEntry(node);
    case Kind.Binding:
    case Kind.Name:
    case Kind.Member:
    case Kind.Index:
    case Kind.TableField:
      return isListed(file, node) ? valueEntry(node) : undefined;
    default:
      return undefined;
  }
}

/** An entry is a child of the innermost one whose text holds it. */
export function outline(file: SourceFile): OutlineEntry[] {
  const entries = file.tree.nodes
    .flatMap((node) => entryOf(file, node) ?? [])
    .filter(({ name }) => name.trim() !== "")
    .sort((left, right) => left.start - right.start || right.end - left.end);
  const roots: OutlineEntry[] = [];
  const open: OutlineEntry[] = [];
  for (const entry of entries) {
    open.length = open.findLastIndex((outer) => contains(outer, entry)) + 1;
    const nested = { ...entry, children: [] };
    (open.at(-1)?.children ?? roots).push(nested);
    open.push(nested);
  }
  return roots;
}

export interface PlacedEntry extends Entry {
  readonly container: Entry | undefined;
}

/** In source order. */
export function flattened(entries: readonly OutlineEntry[], container?: Entry): PlacedEntry[] {
  return entries.flatMap((entry) => [{ ...entry, container }, ...flattened(entry.children, entry)]);
}
