import { pathOf } from "../../binder/paths.ts";
import type { FunctionExpression, MemberExpression, NameExpression, SyntaxTree } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { targetOf } from "../../syntax/queries.ts";
import { boundOf, type Context, memo } from "../context.ts";

type Use = NameExpression | MemberExpression;

/** The member expressions of a file, by name. */
export const memberAccesses = memo((_cx, tree: SyntaxTree) => {
  const byName = new Map<string, MemberExpression[]>();
  for (const node of tree.nodes) {
    if (node.kind !== Kind.Member) continue;
    const known = byName.get(node.name);
    if (known) known.push(node);
    else byName.set(node.name, [node]);
  }
  return byName;
});

/** The places where a function's own file reads it by its name. */
export function usesInOwnFile(cx: Context, func: FunctionExpression, accept: (use: Use) => boolean): Use[] {
  const target = targetOf(func);
  const bound = boundOf(cx, func);
  if (target?.kind === Kind.Binding || target?.kind === Kind.Name) {
    const uses = bound.localOf[target.id]?.reads ?? bound.globalUses.get(target.name) ?? [];
    return uses.filter((use) => use !== target && accept(use));
  }
  if (target?.kind !== Kind.Member && target?.kind !== Kind.TableField) return [];
  const accesses = target.name === undefined ? undefined : memberAccesses(cx, func.tree).get(target.name);
  const uses = accesses?.filter((use) => use !== target && accept(use)) ?? [];
  const holder =
    target.kind === Kind.Member
      ? target.object
      : target.parent?.kind === Kind.Table
        ? targetOf(target.parent)
        : undefined;
  const path = uses.length > 0 && holder && holder.kind !== Kind.TableField ? pathOf(bound, holder) : undefined;
  return path ? uses.filter((use) => pathOf(bound, use.object) === path) : [];
}

/** Whether the value is handed over: as an argument, in a constructor, by assignment or as a result. */
export function isPassed(use: Use): boolean {
  const { parent } = use;
  if (parent?.kind === Kind.Call) return parent.callee !== use;
  // A local's first value is no contract for the functions that it holds later.
  const target = targetOf(use);
  return parent?.kind === Kind.Return || (target !== undefined && target.kind !== Kind.Name);
}

export function isCalled(use: Use): boolean {
  return use.parent?.kind === Kind.Call && use.parent.callee === use;
}
