import { aliasedBy } from "../../binder/paths.ts";
import type { Expression, FunctionExpression, Node } from "../../syntax/ast.ts";
import type { ClassTag, Tag, TypeParameterNode } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { targetOf } from "../../syntax/queries.ts";
import { boundOf, type Context, memo } from "../context.ts";
import { annotationOf, annotationOfValue } from "../members/declarations.ts";
import { carrierOf, placeOfTarget, writesTo } from "../members/places.ts";

/** The `@class` that stands over the variable that the expression names; `self` names that of its method. */
export function classTagOfVariable(cx: Context, expression: Expression): ClassTag | undefined {
  const { localOf } = boundOf(cx, expression);
  let variable = expression;
  for (let local = localOf[variable.id]; local; local = localOf[variable.id]) {
    const [write] = local.writes;
    const annotation = annotationOf(local.binding) ?? (write && annotationOf(write));
    if (annotation?.kind === Kind.ClassTag) return annotation;
    const aliased = aliasedBy(local);
    if (!aliased) return undefined;
    variable = aliased;
  }
  const place = placeOfTarget(cx, variable);
  for (const write of place ? writesTo(cx, place) : []) {
    const annotation = annotationOf(write);
    if (annotation?.kind === Kind.ClassTag) return annotation;
  }
  return undefined;
}

/** The class on whose variable, or in whose constructor, the function is defined. */
export const classTagOfMethod = memo((cx, func: FunctionExpression): ClassTag | undefined => {
  const target = targetOf(func);
  if (target?.kind === Kind.Member || target?.kind === Kind.Index) return classTagOfVariable(cx, target.object);
  if (target?.kind !== Kind.TableField || target.parent?.kind !== Kind.Table) return undefined;
  const annotation = annotationOfValue(carrierOf(cx, target.parent));
  return annotation?.kind === Kind.ClassTag ? annotation : undefined;
});

function classTagAt(cx: Context, node: Node): ClassTag | undefined {
  switch (node.kind) {
    case Kind.ClassTag:
      return node;
    case Kind.FieldTag:
    case Kind.OperatorTag:
    case Kind.OverloadTag:
      return node.owner;
    case Kind.DocBlock:
      return node.func && classTagOfMethod(cx, node.func);
    case Kind.Function:
      return classTagOfMethod(cx, node);
    default:
      return undefined;
  }
}

/** The class that `self` stands for in an annotation. */
export function enclosingClassTag(cx: Context, from: Node): ClassTag | undefined {
  for (let at: Node | undefined = from; at; at = at.parent) {
    const tag = classTagAt(cx, at);
    if (tag) return tag;
  }
  return undefined;
}

export function genericsIn(tags: readonly Tag[] | undefined): readonly TypeParameterNode[] {
  let generics = noParameters;
  if (tags) for (const tag of tags) if (tag.kind === Kind.GenericTag) generics = [...generics, ...tag.typeParameters];
  return generics;
}

const noParameters: readonly TypeParameterNode[] = [];

function ownParameters(node: Node): readonly TypeParameterNode[] {
  switch (node.kind) {
    case Kind.FunctionType:
    case Kind.AliasTag:
      return node.typeParameters;
    case Kind.MappedType:
      return [node.parameter];
    case Kind.ConditionalType:
      return node.inferred;
    case Kind.DocBlock:
      return genericsIn(node.func?.doc?.tags ?? node.tags);
    case Kind.Function:
      return genericsIn(node.doc?.tags);
    default:
      return noParameters;
  }
}

/** Visits the type parameters in scope at a node, the innermost first, until `accept` takes one. */
export function findTypeParameter(
  cx: Context,
  from: Node,
  accept: (parameter: TypeParameterNode) => boolean,
): TypeParameterNode | undefined {
  for (let at: Node | undefined = from; at; at = at.parent) {
    const found = ownParameters(at).find(accept) ?? classTagAt(cx, at)?.typeParameters.find(accept);
    if (found) return found;
  }
  return undefined;
}
