import { pathOf } from "../../binder/paths.ts";
import type { FunctionExpression, MemberExpression, NameExpression, SyntaxTree } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { isAssignTarget, targetOf } from "../../syntax/queries.ts";
import { boundOf, type Context, memo } from "../context.ts";

type Use = NameExpression | MemberExpression;

/** By name, the member expressions of a file that are not themselves indexed. */
const memberUses = memo((_cx, tree: SyntaxTree) => {
  const byName = new Map<string, MemberExpression[]>();
  for (const node of tree.nodes) {
    if (node.kind !== Kind.Member || node.parent?.kind === Kind.Member || isAssignTarget(node)) continue;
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
  if (target?.kind !== Kind.Member) return [];
  const uses = memberUses(cx, func.tree).get(target.name)?.filter(accept) ?? [];
  const path = uses.length > 0 ? pathOf(bound, target) : undefined;
  return path ? uses.filter((use) => pathOf(bound, use) === path) : [];
}

/** Whether the value is handed over as an argument or in a constructor. */
export function isPassed(use: Use): boolean {
  const { parent } = use;
  return parent?.kind === Kind.Call ? parent.callee !== use : parent?.kind === Kind.TableField && parent.value === use;
}

export function isCalled(use: Use): boolean {
  return use.parent?.kind === Kind.Call && use.parent.callee === use;
}
