/** The functions of the code that names stand for. */
import type { Context } from "../../semantic/context.ts";
import { assignedValue } from "../../semantic/members/declarations.ts";
import type { Binding, Expression, FunctionExpression, TableField } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { enclosingFunction, targetOf, unparenthesized } from "../../syntax/queries.ts";
import { unionMembers } from "../../types/primitives.ts";
import { type Declaration, TypeKind } from "../../types/type.ts";

export type FunctionName = Binding | TableField | Extract<Expression, Declaration>;

/** The variable or key under which a function is first stored. */
export function nameOfFunction(func: FunctionExpression): FunctionName | undefined {
  const target = targetOf(func);
  switch (target?.kind) {
    case Kind.TableField:
      return target.position > 0 ? undefined : target;
    case Kind.Binding:
    case Kind.Name:
    case Kind.Member:
    case Kind.Index:
      return target;
    default:
      return undefined;
  }
}

/** The functions that a declaration stores, written in place or under another name as in `M.run = run`. */
export function storedFunctions(cx: Context, declaration: Declaration | Binding): FunctionExpression[] {
  const assigned = assignedValue(declaration);
  const value = assigned && unparenthesized(assigned);
  if (value?.kind === Kind.Function) return [value];
  if (value?.kind !== Kind.Name && value?.kind !== Kind.Member && value?.kind !== Kind.Index) return [];
  return unionMembers(cx.typeOf(value)).flatMap((type) => (type.kind === TypeKind.Closure ? type.node : []));
}

/** Whether the declaration runs when its file is loaded. */
export function isAtTopLevel(declaration: Declaration | Binding): boolean {
  return enclosingFunction(declaration).kind === Kind.Chunk;
}
