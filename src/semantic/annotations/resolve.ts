import type {
  FieldSyntax,
  FunctionTypeNode,
  NamedTypeNode,
  Slot,
  TableTypeNode,
  TypeNode,
  TypeParameterNode,
} from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import type { Key } from "../../syntax/queries.ts";
import {
  anyType,
  integerType,
  primitivesByName,
  tableType,
  unknownType,
  yieldingPrimitives,
} from "../../types/primitives.ts";
import { substitute } from "../../types/substitute.ts";
import {
  type Bindings,
  type Declaration,
  type DeferredNode,
  Holds,
  type Indexer,
  type PackType,
  type Parameter,
  type ShapeField,
  type Type,
  TypeKind,
  type TypeParameter,
  type TypeSymbol,
} from "../../types/type.ts";
import { optional, unionOf } from "../../types/unions.ts";
import { type Context, nodeMemo } from "../context.ts";
import { enclosingClassTag, findTypeParameter } from "./scope.ts";
import { classOfTag, memberPathOf, symbolOfTag, symbolSeenFrom } from "./symbols.ts";

/** The type that an annotation spells. Nothing is evaluated: aliases and type operators stay as they are. */
export function resolveType(cx: Context, node: TypeNode): Type {
  const primitive = node.kind === Kind.NamedType && node.args.length === 0 && primitivesByName.get(node.name);
  return primitive || resolveCompound(cx, node);
}

const resolveCompound = nodeMemo((cx, node: TypeNode): Type => {
  const { types } = cx;
  switch (node.kind) {
    case Kind.NamedType:
      return resolveNamed(cx, node);
    case Kind.LiteralType:
      return types.literal(node.value);
    case Kind.TemplateType: {
      const parameter = findTypeParameter(cx, node, ({ name }) => name.text === node.name);
      // Any other text in backticks is a snippet for completion.
      return parameter ? types.template(typeParameterOf(cx, parameter), node.prefix, node.suffix) : unknownType;
    }
    case Kind.UnionType:
      return unionOf(types, withPlainParameters(resolveAll(cx, node.members)));
    case Kind.IntersectionType:
      return types.intersection(resolveAll(cx, node.members));
    case Kind.OptionalType:
      return optional(types, resolveType(cx, node.type));
    case Kind.ArrayType:
      return types.array(resolveType(cx, node.element));
    case Kind.TupleType:
      return types.tuple(packOf(cx, resolveAll(cx, node.elements)));
    case Kind.TableType:
      return resolveShape(cx, node);
    case Kind.FunctionType:
      return resolveFunction(cx, node);
    case Kind.SpreadType:
      return types.spread(node.type ? resolveType(cx, node.type) : unknownType);
    case Kind.InferType:
      return types.parameter(node.parameter);
    case Kind.MissingType:
      return unknownType;
    default:
      return defer(cx, node);
  }
});

/** In `` `T`|T[] `` the backticks are a habit, and one `T` is meant. */
function withPlainParameters(members: readonly Type[]): Type[] {
  const isListed = (parameter: Type): boolean =>
    members.some((each) => each.kind === TypeKind.Array && each.element === parameter);
  return members.map((each) => (each.kind === TypeKind.Template && isListed(each.parameter) ? each.parameter : each));
}

function defer(cx: Context, node: DeferredNode): Type {
  return cx.types.deferred(node, Holds.Parameter | Holds.Self | Holds.Computed);
}

export function resolveAll(cx: Context, nodes: readonly TypeNode[]): Type[] {
  return nodes.map((node) => resolveType(cx, node));
}

/** Every declaration of a class shares the type parameters of the first. */
export function typeParameterOf(cx: Context, node: TypeParameterNode): TypeParameter {
  const { parent } = node;
  if (parent?.kind !== Kind.ClassTag) return cx.types.parameter(node);
  return symbolOfTag(cx, parent)?.typeParameters[parent.typeParameters.indexOf(node)] ?? cx.types.parameter(node);
}

export function boundOfParameter(cx: Context, parameter: TypeParameter): Type | undefined {
  return parameter.node.bound && resolveType(cx, parameter.node.bound);
}

/** What a type name means: a type parameter, a declared type, or nothing. Built-in names are not looked at. */
export function meaningOf(cx: Context, node: NamedTypeNode): TypeParameterNode | TypeSymbol | undefined {
  return findTypeParameter(cx, node, ({ name }) => name.text === node.name) ?? symbolSeenFrom(cx, node.name, node);
}

function resolveNamed(cx: Context, node: NamedTypeNode): Type {
  const { types } = cx;
  const args = resolveAll(cx, node.args);
  const primitive = primitivesByName.get(node.name);
  if (primitive) {
    const [key, value] = args;
    if (primitive !== tableType || !key) return primitive;
    // Authors write `table<T>` for lists and for maps alike.
    return value ? types.map(key, value) : tableType;
  }
  if (node.name === "self") {
    const tag = enclosingClassTag(cx, node);
    return types.self((tag && classOfTag(cx, tag)) ?? unknownType);
  }
  const meaning = meaningOf(cx, node);
  if (meaning) return "declarations" in meaning ? instantiateSymbol(cx, meaning, args) : typeParameterOf(cx, meaning);
  return yieldingPrimitives.get(node.name) ?? (memberPathOf(cx, node.name, node) ? defer(cx, node) : unknownType);
}

/** The defaults that are being resolved, since one may name the type that it belongs to. */
const openDefaults = new Set<TypeParameterNode>();

export function defaultOfParameter(cx: Context, { node }: TypeParameter): Type | undefined {
  if (!node.default || openDefaults.has(node)) return undefined;
  openDefaults.add(node);
  try {
    return resolveType(cx, node.default);
  } finally {
    openDefaults.delete(node);
  }
}

/** A declared type with one argument for each of its parameters. */
export function instantiateSymbol(cx: Context, symbol: TypeSymbol, given: readonly Type[] = []): Type {
  const { types } = cx;
  if (symbol.kind === "enum") return types.enum(symbol);
  const args: Type[] = [];
  symbol.typeParameters.forEach((parameter, index) => {
    if (parameter.node.isPack && given.length > index) args.push(packOf(cx, given.slice(index)));
    else {
      const fallback = given[index] ? undefined : defaultOfParameter(cx, parameter);
      const earlier = fallback && types.bindings(symbol.typeParameters.slice(0, index), [...args]);
      args.push(given[index] ?? (fallback ? substitute(types, fallback, earlier) : unknownType));
    }
  });
  return symbol.kind === "class" ? types.class(symbol, args) : types.alias(symbol, args);
}

export function bindingsOf(cx: Context, type: { symbol: TypeSymbol; args: readonly Type[] }): Bindings | undefined {
  return type.args.length > 0 ? cx.types.bindings(type.symbol.typeParameters, type.args) : undefined;
}

function packOf(cx: Context, items: readonly Type[]): PackType {
  const last = items.at(-1);
  return last?.kind === TypeKind.Spread ? cx.types.pack(items.slice(0, -1), last) : cx.types.pack(items);
}

/** The type after the colon of a field, parameter or result, with `nil` if it is marked optional. */
export function slotType(cx: Context, slot: Pick<Slot, "type" | "isOptional">, unstated: Type = anyType): Type {
  const type = slot.type ? resolveType(cx, slot.type) : unstated;
  return slot.isOptional ? optional(cx.types, type) : type;
}

/** The key of `name: T`, `["name"]: T` or `[1]: T`. */
export function literalKeyOf(field: FieldSyntax): Key | undefined {
  return field.name?.text ?? (field.key?.kind === Kind.LiteralType ? field.key.value : undefined);
}

export function indexerOf(cx: Context, field: FieldSyntax): Indexer | undefined {
  if (!field.key || literalKeyOf(field) !== undefined) return undefined;
  return { key: resolveType(cx, field.key), value: slotType(cx, field) };
}

export function shapeField(key: Key, type: Type, declarations: readonly Declaration[]): ShapeField {
  return { key, declarations, type, owner: undefined, place: undefined, origin: undefined, bindings: undefined };
}

function resolveShape(cx: Context, node: TableTypeNode): Type {
  const fields: ShapeField[] = [];
  const indexers: Indexer[] = [];
  for (const field of node.fields) {
    const key = literalKeyOf(field);
    const indexer = indexerOf(cx, field);
    if (indexer) indexers.push(indexer);
    // Authors write `{ string }` for a list of strings.
    else if (!field.type && primitivesByName.has(String(key))) indexers.push({ key: integerType, value: unknownType });
    else if (key !== undefined) fields.push(shapeField(key, slotType(cx, field), [field]));
  }
  // The fields after a fault were not read.
  if (node.tree.text[node.end - 1] !== "}") indexers.push({ key: unknownType, value: unknownType });
  return cx.types.shape(fields, indexers);
}

/** The results of a `fun` type or of `@return` tags. */
export function resultPack(cx: Context, slots: readonly Slot[]): PackType {
  const items = slots.map((slot) => slotType(cx, slot, unknownType));
  const variadic = slots.findIndex((slot) => slot.name?.text === "...");
  return variadic < 0 ? packOf(cx, items) : cx.types.pack(items.slice(0, variadic), items[variadic]);
}

function resolveFunction(cx: Context, node: FunctionTypeNode): Type {
  const parameters: Parameter[] = [];
  let rest: Parameter | undefined;
  for (const slot of node.parameters) {
    const name = slot.name?.text ?? "_";
    const isRest = name === "..." || slot.type?.kind === Kind.SpreadType;
    const type = isRest ? slotType(cx, { type: slot.type, isOptional: false }) : slotType(cx, slot);
    const parameter = { name, type, isDeclared: slot.type !== undefined, declaration: slot };
    if (isRest) rest ??= parameter;
    // A pack that other parameters follow has no known end, so it stands for anything.
    else if (rest) rest = { ...rest, type: anyType };
    else parameters.push(parameter);
  }
  const typeParameters = node.typeParameters.map((parameter) => cx.types.parameter(parameter));
  return cx.types.signature({
    declaration: node,
    typeParameters,
    parameters,
    rest,
    results: resultPack(cx, node.results),
  });
}
