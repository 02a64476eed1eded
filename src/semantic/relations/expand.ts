import { Kind } from "../../syntax/kind.ts";
import { isFunctionLike, isOpaque, neverType, tooComplexType, unknownType } from "../../types/primitives.ts";
import { substitute } from "../../types/substitute.ts";
import { type AliasType, type DeferredType, type Type, TypeKind } from "../../types/type.ts";
import { unionOf, withoutNil } from "../../types/unions.ts";
import { splicePack, spreadValues } from "../annotations/packs.ts";
import { resolveType, typeParameterOf } from "../annotations/resolve.ts";
import { type Context, fileOf, typeQuery } from "../context.ts";
import { isTableLike } from "./assignability.ts";
import { intrinsicAliases } from "./intrinsics.ts";
import { conditional, distribute, evaluate, indexedAccess, keyOf, mapped, namedMember } from "./type-operators.ts";

/** Types that people write nest a few levels; an alias that feeds on itself reaches this within moments. */
export const MAX_TYPE_DEPTH = 100;

function expandAlias(cx: Context, { symbol, args }: AliasType): Type {
  const { types } = cx;
  const bodies = symbol.declarations.map((tag) => {
    if (tag.kind !== Kind.AliasTag) return unknownType;
    const intrinsic = fileOf(cx, tag).origin === "builtin" ? intrinsicAliases.get(symbol.name) : undefined;
    if (intrinsic)
      return intrinsic(
        cx,
        args.map((arg) => cx.expand(arg)),
      );
    const parameters = tag.typeParameters.map((node) => typeParameterOf(cx, node));
    // Evaluated arguments let a recursive alias over a recursive type come back to itself.
    const values = parameters
      .map((_, index) => args[index] ?? unknownType)
      .map((arg) => (arg.kind === TypeKind.Deferred ? cx.expand(arg) : arg));
    const body = resolveType(cx, tag.type);
    return cx.expand(parameters.length > 0 ? substitute(types, body, types.bindings(parameters, values)) : body);
  });
  return unionOf(types, bodies);
}

function expandDeferred(cx: Context, { node, bindings }: DeferredType): Type {
  switch (node.kind) {
    case Kind.Function:
      return substitute(cx.types, cx.inferredResults(node), bindings);
    case Kind.KeyofType:
      return keyOf(cx, evaluate(cx, node.type, bindings));
    case Kind.IndexedType:
      return indexedAccess(cx, evaluate(cx, node.object, bindings), evaluate(cx, node.key, bindings));
    case Kind.RequiredType:
      return withoutNil(cx.types, evaluate(cx, node.type, bindings));
    case Kind.MappedType:
      return mapped(cx, node, bindings);
    case Kind.ConditionalType:
      return conditional(cx, node, bindings);
    case Kind.NamedType:
      return namedMember(cx, node) ?? unknownType;
  }
}

function intersect(cx: Context, left: Type, right: Type): Type {
  if (isOpaque(left) || isOpaque(right)) return isOpaque(left) ? right : left;
  const isCompound = (type: Type): boolean =>
    isTableLike(type) || isFunctionLike(type) || type.kind === TypeKind.Parameter;
  if (left.kind === TypeKind.Table && isTableLike(right)) return right;
  if (right.kind === TypeKind.Table && isTableLike(left)) return left;
  if (isCompound(left) && isCompound(right)) return cx.types.intersection([left, right]);
  if (cx.isSubtype(left, right)) return left;
  if (cx.isSubtype(right, left)) return right;
  // `string & Brand` marks a value; two plain types with no value in common leave nothing.
  const isBranded =
    (isCompound(left) || isCompound(right)) && left.kind !== TypeKind.Nil && right.kind !== TypeKind.Nil;
  return isBranded ? cx.types.intersection([left, right]) : neverType;
}

const expandCompound = typeQuery((cx, type: Type): Type => {
  if (type.depth > MAX_TYPE_DEPTH) return tooComplexType;
  switch (type.kind) {
    case TypeKind.Alias:
      return expandAlias(cx, type);
    case TypeKind.Deferred:
      return expandDeferred(cx, type);
    case TypeKind.Union:
      return distribute(cx, type, (member) => expand(cx, member));
    case TypeKind.Intersection:
      return type.members
        .map((member) => expand(cx, member))
        .reduce((all, next) =>
          distribute(cx, all, (left) => distribute(cx, next, (right) => intersect(cx, left, right))),
        );
    case TypeKind.Spread:
      return spreadValues(cx, type.type);
    case TypeKind.Pack:
      return splicePack(cx, type);
    default:
      return type;
  }
});

/** A union up to this size is quicker to look through than to look up. */
const SMALL_UNION = 6;

function isExpanded(type: Type): boolean {
  switch (type.kind) {
    case TypeKind.Union:
      return type.members.length <= SMALL_UNION && type.members.every(isExpanded);
    case TypeKind.Pack:
      return (type.rest ?? type.items.at(-1) ?? neverType).kind < TypeKind.Pack;
    case TypeKind.Intersection:
    case TypeKind.Self:
      return false;
    default:
      return type.kind < TypeKind.Pack;
  }
}

export function expand(cx: Context, type: Type): Type {
  if (type.kind < TypeKind.Union || isExpanded(type)) return type;
  return type.kind === TypeKind.Self ? expand(cx, type.fallback) : expandCompound(cx, type);
}
