import type { Binding, Expression, FunctionLike, MemberExpression, Node, NodeOf, Span, TableField } from "./ast.ts";
import type { Doc, Flag, Tag } from "./doc-ast.ts";
import { Kind } from "./kind.ts";

/** A table key that is known without running the code. */
export type Key = string | number | boolean;

export function isExpression(node: Node): node is Expression {
  return node.kind <= Kind.Missing;
}

export function unparenthesized(expression: Expression): Expression {
  let inner = expression;
  while (inner.kind === Kind.Paren) inner = inner.inner;
  return inner;
}

/** Whether the expression gives all its values when it ends a list. */
export function isMultiValued(expression: Expression | undefined): boolean {
  return expression?.kind === Kind.Call || expression?.kind === Kind.Vararg;
}

export function enclosingFunction(node: Node): FunctionLike {
  for (let at = node.parent; at; at = at.parent) if (at.kind === Kind.Function) return at;
  return node.tree.root;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function textOf(node: Node): string {
  return node.tree.text.slice(node.start, node.end);
}

export function memberNameSpan(member: MemberExpression): Span {
  return { start: member.end - member.name.length, end: member.end };
}

export function literalValue(expression: Expression): Key | undefined {
  switch (expression.kind) {
    case Kind.String:
    case Kind.Number:
    case Kind.Boolean:
      return expression.value;
    case Kind.Unary: {
      const { operator, operand } = expression;
      return operator === "-" && operand.kind === Kind.Number ? 0 - operand.value : undefined;
    }
    default:
      return undefined;
  }
}

/** The key of `a.b`, `a["b"]` or `a[1]`. */
export function accessKey(expression: Expression): Key | undefined {
  if (expression.kind === Kind.Member) return expression.name;
  return expression.kind === Kind.Index ? literalValue(expression.key) : undefined;
}

export function fieldKey(field: TableField): Key | undefined {
  return field.key ? literalValue(field.key) : (field.name ?? field.position);
}

/** `a.b.c` as text, if the expression is nothing but names and dots. */
export function dottedName(expression: Expression): string | undefined {
  let suffix = "";
  let at = expression;
  for (; at.kind === Kind.Member; at = at.object) suffix = `.${at.name}${suffix}`;
  return at.kind === Kind.Name ? at.name + suffix : undefined;
}

export function findTag<K extends Tag["kind"]>(doc: Doc | undefined, kind: K): NodeOf<K> | undefined {
  if (doc) for (const tag of doc.tags) if (tag.kind === kind) return tag as NodeOf<K>;
  return undefined;
}

export function findTags<K extends Tag["kind"]>(doc: Doc | undefined, kind: K): NodeOf<K>[] {
  return (doc?.tags.filter((tag) => tag.kind === kind) ?? []) as NodeOf<K>[];
}

export function hasFlag(doc: Doc | undefined, flag: Flag): boolean {
  return doc?.tags.some((tag) => tag.kind === Kind.FlagTag && tag.flag === flag) ?? false;
}

/** Where a variable or field gets its value: the one at `index` among the values of a statement. */
export interface Assignment {
  readonly values: readonly Expression[];
  readonly index: number;
  readonly doc: Doc | undefined;
}

/** Undefined for a read, a parameter and a loop variable. */
export function assignmentOf(target: Expression | Binding | TableField): Assignment | undefined {
  if (target.kind === Kind.TableField) return { values: [target.value], index: 0, doc: target.doc };
  const statement = target.parent;
  switch (statement?.kind) {
    case Kind.Local:
    case Kind.Assign:
    case Kind.Global: {
      const targets: readonly Node[] = statement.kind === Kind.Local ? statement.names : statement.targets;
      const index = targets.indexOf(target);
      return index < 0 ? undefined : { values: statement.values, index, doc: statement.doc };
    }
    case Kind.LocalFunction:
    case Kind.FunctionStatement:
      return target === statement.func ? undefined : { values: [statement.func], index: 0, doc: statement.doc };
    default:
      return undefined;
  }
}

export function isAssignTarget(expression: Expression): boolean {
  const statement = expression.parent;
  if (statement?.kind === Kind.FunctionStatement) return statement.target === expression;
  if (statement?.kind !== Kind.Assign && statement?.kind !== Kind.Global) return false;
  return (statement.targets as readonly Expression[]).includes(expression);
}

/** The variable or field that receives the expression as it stands. */
export function targetOf(value: Expression): Expression | Binding | TableField | undefined {
  const { parent } = value;
  switch (parent?.kind) {
    case Kind.Local:
      return parent.names[parent.values.indexOf(value)];
    case Kind.Assign:
    case Kind.Global:
      return parent.targets[parent.values.indexOf(value)];
    case Kind.LocalFunction:
      return parent.name;
    case Kind.FunctionStatement:
      return parent.func === value ? parent.target : undefined;
    case Kind.TableField:
      return parent.value === value ? parent : undefined;
    default:
      return undefined;
  }
}
