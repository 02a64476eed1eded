import type { ConditionalTypeNode, MappedTypeNode, NamedTypeNode, TypeNode } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import type { Key } from "../../syntax/queries.ts";
import { textOf } from "../../syntax/queries.ts";
import {
  booleanType,
  hasNil,
  isOpaque,
  literalOf,
  neverType,
  tableType,
  tooComplexType,
  unionMembers,
  unknownType,
} from "../../types/primitives.ts";
import { substitute } from "../../types/substitute.ts";
import {
  type Bindings,
  Holds,
  type Indexer,
  type ShapeField,
  type Type,
  TypeKind,
  type TypeParameter,
} from "../../types/type.ts";
import { mapUnion, optional, unionOf, withoutNil } from "../../types/unions.ts";
import { instantiateSymbol, resolveType, shapeField } from "../annotations/resolve.ts";
import { memberPathOf } from "../annotations/symbols.ts";
import type { Context } from "../context.ts";
import { enumMembers, enumValues, splitEnums } from "../members/enums.ts";
import { indexersOf, readIndex, readKey } from "../members/indexing.ts";
import { findMember, keysOf } from "../members/lookup.ts";
import { isTableLike, primitiveParent } from "./assignability.ts";
import { Inference } from "./inference.ts";

/** Well above the largest unions that people write; a type operator that makes a wider one is cut off. */
export const MAX_UNION_WIDTH = 20_000;

export function evaluate(cx: Context, node: TypeNode, bindings: Bindings | undefined): Type {
  return cx.expand(substitute(cx.types, resolveType(cx, node), bindings));
}

/** Inside a generic function nothing is known of its type parameters. */
function isUndecided(type: Type): boolean {
  return isOpaque(type) || type.kind === TypeKind.Parameter;
}

function undecided(type: Type): Type {
  return isOpaque(type) ? type : unknownType;
}

/** Like `mapUnion`, but it stops at the first member that passes a limit, so that a runaway type ends at once. */
export function distribute(cx: Context, type: Type, change: (member: Type) => Type): Type {
  const results: Type[] = [];
  let width = 0;
  for (const member of unionMembers(type)) {
    const result = change(member);
    width += unionMembers(result).length;
    if (result === tooComplexType || width > MAX_UNION_WIDTH) return tooComplexType;
    results.push(result);
  }
  return unionOf(cx.types, results, type.kind === TypeKind.Union && type.isGuess);
}

export function keyOf(cx: Context, type: Type): Type {
  const { types } = cx;
  return mapUnion(types, withoutNil(types, type), (member) => {
    if (isUndecided(member) || member === tableType) return undecided(member);
    if (member.kind === TypeKind.Enum) {
      return mapUnion(types, enumMembers(cx, member), (each) =>
        each.kind === TypeKind.EnumMember ? types.literal(each.key) : each,
      );
    }
    if (!isTableLike(member)) return neverType;
    const named = keysOf(cx, member).map((key) => types.literal(key));
    return unionOf(types, [...named, ...indexersOf(cx, member).map(({ key }) => cx.expand(key))]);
  });
}

export function indexedAccess(cx: Context, object: Type, key: Type): Type {
  const { types } = cx;
  if (isUndecided(object) || isUndecided(key)) return undecided(isUndecided(object) ? object : key);
  return mapUnion(types, withoutNil(types, object), (given) => {
    const owner = given.kind === TypeKind.Pack ? types.tuple(given) : given;
    return mapUnion(types, enumValues(cx, key), (each) => {
      const literal = literalOf(each);
      if (literal === undefined) return readIndex(cx, owner, each);
      return (
        (owner.kind === TypeKind.Enum ? enumMember(cx, owner, literal) : readKey(cx, owner, literal)) ?? unknownType
      );
    });
  });
}

function enumMember(cx: Context, type: Type, key: Key): Type | undefined {
  return unionMembers(splitEnums(cx, type)).find(
    (member) => (member.kind === TypeKind.EnumMember ? member.key : literalOf(member)) === key,
  );
}

/** `Order.GUARD` or `Unit.health`; undefined if there is no such member. */
export function namedMember(cx: Context, node: NamedTypeNode): Type | undefined {
  const path = memberPathOf(cx, node.name, node);
  let type = path && cx.expand(instantiateSymbol(cx, path.symbol));
  for (const key of path?.keys ?? []) {
    const owner = type && withoutNil(cx.types, type);
    if (owner === neverType) return owner;
    if (owner?.kind === TypeKind.Enum) type = enumMember(cx, owner, key);
    else type = owner && findMember(cx, owner, key) && readKey(cx, owner, key);
  }
  return type;
}

function rebind(cx: Context, bindings: Bindings | undefined, parameter: TypeParameter, value: Type): Bindings {
  const others = bindings?.parameters.flatMap((each, index) => (each === parameter ? [] : index)) ?? [];
  return cx.types.bindings(
    [...others.flatMap((index) => bindings?.parameters[index] ?? []), parameter],
    [...others.flatMap((index) => bindings?.values[index] ?? []), value],
    bindings?.self,
  );
}

/** Evaluates `each` once for every member of the union that a bare type parameter stands for. */
function overMembers(
  cx: Context,
  node: TypeNode,
  bindings: Bindings | undefined,
  each: (member: Type, bindings: Bindings | undefined) => Type,
): Type {
  const declared = resolveType(cx, node);
  const type = evaluate(cx, node, bindings);
  if (declared.kind !== TypeKind.Parameter) return isUndecided(type) ? undecided(type) : each(type, bindings);
  return distribute(cx, type, (member) =>
    isUndecided(member) ? undecided(member) : each(member, rebind(cx, bindings, declared, member)),
  );
}

export function conditional(cx: Context, node: ConditionalTypeNode, outer: Bindings | undefined): Type {
  const { types } = cx;
  const inferred = node.inferred.map((parameter) => types.parameter(parameter));
  const decide = (subject: Type, bindings: Bindings | undefined): Type => {
    let pattern = substitute(types, resolveType(cx, node.pattern), bindings);
    let all = bindings;
    if (inferred.length > 0) {
      const inference = new Inference(cx, inferred);
      inference.match(pattern, subject);
      const found = inference.bindings(true);
      pattern = substitute(
        types,
        pattern,
        types.bindings(
          inferred,
          inferred.map(() => unknownType),
        ),
      );
      all = inferred.reduce(
        (sofar, parameter, index) => rebind(cx, sofar, parameter, found.values[index] ?? unknownType),
        bindings,
      );
    }
    return evaluate(cx, cx.isSubtype(subject, pattern) ? node.whenTrue : node.whenFalse, all);
  };
  return overMembers(cx, node.subject, outer, (subject, bindings) => {
    const parameter = resolveType(cx, node.subject);
    if (parameter.kind !== TypeKind.Parameter) return decide(subject, bindings);
    if (subject === booleanType) {
      const halves = [true, false].map((value) => types.literal(value));
      const [whenTrue, whenFalse] = halves.map((half) =>
        cx.isSubtype(half, substitute(types, resolveType(cx, node.pattern), bindings)),
      );
      if (whenTrue !== whenFalse)
        return unionOf(
          types,
          halves.map((half) => decide(half, rebind(cx, bindings, parameter, half))),
        );
    }
    if (subject.kind !== TypeKind.Enum) return decide(subject, bindings);
    const members = enumMembers(cx, subject);
    const result = distribute(cx, members, (member) => decide(member, rebind(cx, bindings, parameter, member)));
    return result === members ? subject : result;
  });
}

/** The table whose fields a mapped type copies: the `T` of `keyof T` or of `T[P]`. */
function mappedSource(node: MappedTypeNode): TypeNode | undefined {
  if (node.keys.kind === Kind.KeyofType) return node.keys.type;
  return node.value.kind === Kind.IndexedType ? node.value.object : undefined;
}

export function mapped(cx: Context, node: MappedTypeNode, outer: Bindings | undefined): Type {
  const sourceNode = mappedSource(node);
  if (!sourceNode) return mapKeys(cx, node, outer, undefined);
  return overMembers(cx, sourceNode, outer, (source, bindings) => {
    const isPlain = source.kind === TypeKind.Class && primitiveParent(cx, source);
    return !isTableLike(source) || source === tableType || isPlain ? source : mapKeys(cx, node, bindings, source);
  });
}

/** Whether each value is the `T[P]` of the table that is mapped. */
function isCopy(node: MappedTypeNode): boolean {
  const { value, parameter } = node;
  return (
    value.kind === Kind.IndexedType &&
    textOf(value.key) === parameter.name.text &&
    textOf(value.object) === textOf(mappedSource(node) ?? value)
  );
}

function mapKeys(cx: Context, node: MappedTypeNode, outer: Bindings | undefined, source: Type | undefined): Type {
  const { types } = cx;
  const parameter = types.parameter(node.parameter);
  const keys = enumValues(cx, evaluate(cx, node.keys, outer));
  if (isUndecided(keys)) return keys === tooComplexType ? keys : tableType;
  const fields: ShapeField[] = [];
  const indexers: Indexer[] = [];
  for (const key of unionMembers(keys)) {
    const bindings = rebind(cx, outer, parameter, key);
    const literal = literalOf(key);
    const original = source && literal !== undefined ? findMember(cx, source, literal) : undefined;
    let value = substitute(types, resolveType(cx, node.value), bindings);
    // A value that names an alias stays unevaluated, so that the alias may be this very type.
    const copied = original && isCopy(node) && node.optional !== "remove" ? cx.typeOfMember(original) : undefined;
    if (copied && !(copied.holds & Holds.Self)) value = copied;
    else if (node.value.kind === Kind.IndexedType || node.optional === "remove") value = cx.expand(value);
    const wasOptional = original && node.keys.kind === Kind.KeyofType && hasNil(cx.expand(cx.typeOfMember(original)));
    if (node.optional === "remove") value = withoutNil(types, value);
    else if (literal !== undefined && (node.optional === "add" || wasOptional)) value = optional(types, value);
    for (const renamed of node.rename ? unionMembers(evaluate(cx, node.rename, bindings)) : [key]) {
      const name = literalOf(renamed);
      if (name === undefined) indexers.push({ key: renamed, value });
      else {
        const field = shapeField(name, value, name === literal ? (original?.declarations ?? []) : []);
        const isReadOnly = node.readonly ? node.readonly === "add" : original?.isReadOnly;
        fields.push(isReadOnly === undefined ? field : { ...field, isReadOnly });
      }
    }
  }
  const [only] = indexers;
  if (only && source?.kind === TypeKind.Array) return types.array(only.value);
  return only && source?.kind === TypeKind.Map && fields.length === 0 && indexers.length === 1
    ? types.map(only.key, only.value)
    : types.shape(fields, indexers);
}
