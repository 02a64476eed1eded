import type { FunctionExpression, Node } from "../syntax/ast.ts";
import type { TypeParameterNode } from "../syntax/doc-ast.ts";
import { flatMapped } from "../syntax/lists.ts";
import type { Key } from "../syntax/queries.ts";
import {
  anyType,
  booleanType,
  integerType,
  nilType,
  numberType,
  primitiveCount,
  sameList,
  stringType,
} from "./primitives.ts";
import { SmallMap } from "./small-map.ts";
import {
  type AliasType,
  type ArrayType,
  type Bindings,
  type ClassType,
  type ClosureType,
  type DeferredNode,
  type DeferredType,
  type EnumMemberType,
  type EnumType,
  Holds,
  type Indexer,
  type IntersectionType,
  type LiteralType,
  type MapType,
  type ObjectType,
  type PackType,
  type SelfType,
  type ShapeField,
  type ShapeType,
  type Signature,
  type SignatureParts,
  type SpreadType,
  type TemplateType,
  type TupleType,
  type Type,
  TypeKind,
  type TypeParameter,
  type TypeSymbol,
  type UnionType,
} from "./type.ts";

const none: readonly never[] = [];

/** Keeps a hash a small integer, which V8 does not allocate. */
const HASH_MASK = 0x3fffffff;

/** A step in the tree of everything interned. Following parts spares building a key for each type. */
class Branch {
  value: unknown = undefined;
  private next: SmallMap<unknown, Branch> | undefined = undefined;
  /** For a branch that `through` made: its list, and another branch whose list has the same hash. */
  private parts: readonly Type[] = none;
  private sibling: Branch | undefined = undefined;

  to(part: unknown): Branch {
    this.next ??= new SmallMap();
    let branch = this.next.get(part);
    if (!branch) {
      branch = new Branch();
      this.next.set(part, branch);
    }
    return branch;
  }

  /** One step for a whole list, which must not change afterwards. */
  through(parts: readonly Type[]): Branch {
    if (parts.length === 0) return this;
    let hash = 0;
    for (let index = 0; index < parts.length; index++) hash = (hash * 1021 + (parts[index] as Type).id) & HASH_MASK;
    let branch = this.to(hash);
    while (branch.parts !== none && !sameList(branch.parts, parts)) {
      branch.sibling ??= new Branch();
      branch = branch.sibling;
    }
    if (branch.parts === none) branch.parts = parts;
    return branch;
  }
}

function holdsOf(parts: readonly Type[]): Holds {
  let holds = Holds.Nothing;
  for (const part of parts) holds |= part.holds;
  return holds;
}

function depthOver(parts: readonly Type[]): number {
  let depth = 0;
  for (const part of parts) if (part.depth > depth) depth = part.depth;
  return depth + 1;
}

export type ObjectParts = Pick<ObjectType, "literal" | "place" | "bases" | "metatable" | "bindings">;

/** Makes each type once, so that equal types are identical. It lives as long as one generation of the project. */
export class TypeFactory {
  private count = primitiveCount;
  private readonly roots: Branch[] = [];
  private readonly bindingsRoot = new Branch();
  private readonly literals = [new Map<Key, LiteralType>(), new Map<Key, LiteralType>()] as const;
  private readonly byNode = new Map<Node, Type>();

  nextId(): number {
    return ++this.count;
  }

  private root(kind: TypeKind): Branch {
    this.roots[kind] ??= new Branch();
    return this.roots[kind];
  }

  /** Completes and keeps a type whose own fields are given. The commonest kinds are spelled out, which is quicker. */
  private make<T extends Type>(
    branch: Branch,
    kind: T["kind"],
    parts: readonly Type[],
    fields: Omit<T, "kind" | "id" | "holds" | "depth">,
    holds = Holds.Nothing,
  ): T {
    branch.value = Object.assign(
      { kind, id: ++this.count, holds: holds | holdsOf(parts), depth: depthOver(parts) },
      fields,
    );
    return branch.value as T;
  }

  literal(value: Key, isFresh = false): LiteralType {
    const known = this.literals[isFresh ? 1 : 0];
    let type = known.get(value);
    if (!type) {
      const numeric = Number.isInteger(value) ? integerType : numberType;
      const base = typeof value === "string" ? stringType : typeof value === "number" ? numeric : booleanType;
      type = { kind: TypeKind.Literal, id: ++this.count, holds: Holds.Nothing, depth: 0, value, base, isFresh };
      known.set(value, type);
    }
    return type;
  }

  enum(symbol: TypeSymbol): EnumType {
    const at = this.root(TypeKind.Enum).to(symbol);
    return (at.value as EnumType) ?? this.make<EnumType>(at, TypeKind.Enum, none, { symbol });
  }

  enumMember(base: EnumType, key: Key, value: Type, isFresh: boolean): EnumMemberType {
    const at = this.root(TypeKind.EnumMember).to(base).to(isFresh).to(key).to(value);
    return (
      (at.value as EnumMemberType) ??
      this.make<EnumMemberType>(at, TypeKind.EnumMember, none, { base, key, value, isFresh })
    );
  }

  class(symbol: TypeSymbol, args: readonly Type[] = none): ClassType {
    const at = this.root(TypeKind.Class).to(symbol).through(args);
    return (at.value as ClassType) ?? this.make<ClassType>(at, TypeKind.Class, args, { symbol, args });
  }

  alias(symbol: TypeSymbol, args: readonly Type[] = none): AliasType {
    const at = this.root(TypeKind.Alias).to(symbol).through(args);
    const holds = args.length > 0 ? Holds.Computed : Holds.Nothing;
    return (at.value as AliasType) ?? this.make<AliasType>(at, TypeKind.Alias, args, { symbol, args }, holds);
  }

  array(element: Type): ArrayType {
    const at = this.root(TypeKind.Array).to(element);
    return (at.value as ArrayType) ?? this.make<ArrayType>(at, TypeKind.Array, [element], { element });
  }

  map(key: Type, value: Type): MapType {
    const at = this.root(TypeKind.Map).to(key).to(value);
    return (at.value as MapType) ?? this.make<MapType>(at, TypeKind.Map, [key, value], { key, value });
  }

  tuple(elements: PackType): TupleType {
    const at = this.root(TypeKind.Tuple).to(elements);
    return (at.value as TupleType) ?? this.make<TupleType>(at, TypeKind.Tuple, [elements], { elements });
  }

  pack(items: readonly Type[], rest?: Type): PackType {
    const at = this.root(TypeKind.Pack).to(rest).through(items);
    if (at.value) return at.value as PackType;
    const parts = rest ? [...items, rest] : items;
    at.value = {
      kind: TypeKind.Pack,
      id: ++this.count,
      holds: holdsOf(parts),
      depth: depthOver(parts),
      items,
      rest,
    } satisfies PackType;
    return at.value as PackType;
  }

  spread(type: Type): SpreadType {
    const at = this.root(TypeKind.Spread).to(type);
    return (at.value as SpreadType) ?? this.make<SpreadType>(at, TypeKind.Spread, [type], { type });
  }

  shape(fields: readonly ShapeField[], indexers: readonly Indexer[] = none): ShapeType {
    const parts = flatMapped(indexers, ({ key, value }) => [key, value]);
    let at = this.root(TypeKind.Shape).through([...parts]);
    for (const field of fields) {
      at = at.to(field.declarations[0]).to(field.key).to(field.type);
      if (field.isReadOnly !== undefined) at = at.to(field.isReadOnly);
      parts.push(field.type);
    }
    if (at.value) return at.value as ShapeType;
    const byKey = new Map(fields.map((field) => [field.key, field]));
    return this.make<ShapeType>(at, TypeKind.Shape, parts, { fields: byKey, indexers });
  }

  object({ literal, place, bases, metatable, bindings }: ObjectParts): ObjectType {
    const create = (): ObjectType => ({
      kind: TypeKind.Object,
      id: ++this.count,
      holds: Holds.Inferred,
      depth: Math.max(depthOver(bases), depthOver(bindings?.values ?? none), (metatable?.depth ?? 0) + 1),
      literal,
      place,
      bases,
      metatable,
      bindings,
    });
    if (literal && bases.length === 0 && !metatable && !bindings) return this.once(literal, create);
    const at = this.root(TypeKind.Object).to(place).to(literal).to(metatable).to(bindings).through(bases);
    at.value ??= create();
    return at.value as ObjectType;
  }

  closure(node: FunctionExpression, bindings?: Bindings): ClosureType {
    const create = (): ClosureType => {
      const depth = depthOver(bindings?.values ?? none);
      return { kind: TypeKind.Closure, id: ++this.count, holds: Holds.Inferred, depth, node, bindings };
    };
    if (!bindings) return this.once(node, create);
    const at = this.root(TypeKind.Closure).to(bindings).to(node);
    at.value ??= create();
    return at.value as ClosureType;
  }

  signature({ declaration, typeParameters, parameters, rest, results, outer }: SignatureParts): Signature {
    const parts = parameters.map((parameter) => parameter.type);
    parts.push(results);
    if (rest) parts.push(rest.type);
    // The last two tell apart signatures that have the same types in other roles.
    const declared = this.root(TypeKind.Signature).to(declaration);
    const leaf = (outer ? declared.to(outer) : declared).through([
      ...parts,
      rest ? anyType : nilType,
      this.literal(typeParameters.length),
    ]);
    leaf.value ??= {
      kind: TypeKind.Signature,
      id: ++this.count,
      holds: holdsOf(parts),
      depth: depthOver(parts),
      declaration,
      typeParameters,
      parameters,
      rest,
      results,
      outer,
    } satisfies Signature;
    return leaf.value as Signature;
  }

  /** The members must be flat and distinct already; `unionOf` makes them so. */
  rawUnion(members: readonly Type[], isGuess: boolean): UnionType {
    const at = this.root(TypeKind.Union).to(isGuess).through(members);
    at.value ??= {
      kind: TypeKind.Union,
      id: ++this.count,
      holds: holdsOf(members),
      depth: depthOver(members),
      members,
      isGuess,
    } satisfies UnionType;
    return at.value as UnionType;
  }

  intersection(given: readonly Type[]): Type {
    if (given.length === 1 && given[0]) return given[0];
    const members = [
      ...new Set(flatMapped(given, (type) => (type.kind === TypeKind.Intersection ? type.members : type))),
    ];
    if (members.length === 1 && members[0]) return members[0];
    const at = this.root(TypeKind.Intersection).through(members);
    return (
      (at.value as IntersectionType) ?? this.make<IntersectionType>(at, TypeKind.Intersection, members, { members })
    );
  }

  parameter(node: TypeParameterNode): TypeParameter {
    return this.once(node, () => ({
      kind: TypeKind.Parameter,
      id: ++this.count,
      holds: Holds.Parameter,
      depth: 0,
      node,
    }));
  }

  self(fallback: Type): SelfType {
    const at = this.root(TypeKind.Self).to(fallback);
    return (at.value as SelfType) ?? this.make<SelfType>(at, TypeKind.Self, [fallback], { fallback }, Holds.Self);
  }

  template(parameter: TypeParameter, prefix: string, suffix: string): TemplateType {
    const at = this.root(TypeKind.Template).to(parameter).to(prefix).to(suffix);
    return (
      (at.value as TemplateType) ??
      this.make<TemplateType>(at, TypeKind.Template, [parameter], { parameter, prefix, suffix })
    );
  }

  /** `holds` tells what the node may mention, since it is not looked into. */
  deferred(node: DeferredNode, holds: Holds, bindings?: Bindings): DeferredType {
    const at = this.root(TypeKind.Deferred).to(bindings).to(node);
    const parts = bindings?.values ?? none;
    return (
      (at.value as DeferredType) ?? this.make<DeferredType>(at, TypeKind.Deferred, parts, { node, bindings }, holds)
    );
  }

  bindings(parameters: readonly TypeParameter[], values: readonly Type[], self?: Type): Bindings {
    const at = this.bindingsRoot.through(parameters).to(self).through(values);
    at.value ??= { id: ++this.count, parameters, values, self };
    return at.value as Bindings;
  }

  private once<T extends Type>(node: Node, create: () => T): T {
    let type = this.byNode.get(node);
    if (!type) {
      type = create();
      this.byNode.set(node, type);
    }
    return type as T;
  }
}
