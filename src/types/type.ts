import type { Path, Write } from "../binder/bound-file.ts";
import type { Binding, FunctionExpression, TableExpression, TableField } from "../syntax/ast.ts";
import type {
  ConditionalTypeNode,
  FieldTag,
  FunctionTypeNode,
  IndexedTypeNode,
  KeyofTypeNode,
  MappedTypeNode,
  NamedTypeNode,
  ParamTag,
  RequiredTypeNode,
  Slot,
  TypeDeclaration,
  TypeField,
  TypeParameterNode,
} from "../syntax/doc-ast.ts";
import type { Key } from "../syntax/queries.ts";

export enum TypeKind {
  Any,
  Unknown,
  Never,
  Nil,
  Boolean,
  Number,
  Integer,
  String,
  Table,
  Function,
  Thread,
  Userdata,
  LightUserdata,
  Literal,
  EnumMember,
  Enum,
  Class,
  Array,
  Map,
  Tuple,
  Shape,
  Object,
  Signature,
  Closure,
  Union,
  Intersection,
  Parameter,
  Self,
  Template,
  Pack,
  Spread,
  Alias,
  Deferred,
}

/** What a type holds at any depth. */
export enum Holds {
  Nothing = 0,
  Parameter = 1,
  Self = 2,
  /** A function or table of the code, which may have type parameters in its members. */
  Inferred = 4,
  /** An alias with arguments or a type operator, whose result may depend on a literal. */
  Computed = 8,
}

interface TypeBase<K extends TypeKind> {
  readonly kind: K;
  readonly id: number;
  readonly holds: Holds;
  /** How deeply other types nest in it. */
  readonly depth: number;
}

type PrimitiveKind = Exclude<TypeKind, CompoundType["kind"]>;

export interface PrimitiveType extends TypeBase<PrimitiveKind> {
  readonly name: string;
}

/** A fresh literal comes from the code, not from an annotation: it is shown and stored as its base. */
export interface LiteralType extends TypeBase<TypeKind.Literal> {
  readonly value: Key;
  readonly base: PrimitiveType;
  readonly isFresh: boolean;
}

/** All declarations of one type name. */
export interface TypeSymbol {
  readonly id: number;
  readonly name: string;
  readonly kind: "class" | "alias" | "enum";
  readonly declarations: readonly TypeDeclaration[];
  readonly typeParameters: readonly TypeParameter[];
}

export interface EnumType extends TypeBase<TypeKind.Enum> {
  readonly symbol: TypeSymbol;
}

export interface EnumMemberType extends TypeBase<TypeKind.EnumMember> {
  readonly base: EnumType;
  readonly key: Key;
  readonly value: Type;
  readonly isFresh: boolean;
}

export interface ClassType extends TypeBase<TypeKind.Class> {
  readonly symbol: TypeSymbol;
  readonly args: readonly Type[];
}

/** Stands for its body until it is expanded, so that it may be recursive and messages can name it. */
export interface AliasType extends TypeBase<TypeKind.Alias> {
  readonly symbol: TypeSymbol;
  readonly args: readonly Type[];
}

export interface ArrayType extends TypeBase<TypeKind.Array> {
  readonly element: Type;
}

export interface Indexer {
  readonly key: Type;
  readonly value: Type;
}

export interface MapType extends TypeBase<TypeKind.Map>, Indexer {}

export interface TupleType extends TypeBase<TypeKind.Tuple> {
  readonly elements: PackType;
}

export type Declaration = FieldTag | TypeField | TableField | Write;

/** The paths of all files that denote one table. */
export interface Place {
  readonly id: number;
  readonly paths: readonly Path[];
  readonly globalNames: readonly string[];
}

/** A field, a method or a global. */
export interface Member {
  readonly key: Key;
  readonly declarations: readonly Declaration[];
  /** Where it is known without evaluating the declarations. */
  readonly type: Type | undefined;
  /** The class or enum that declares it. */
  readonly owner: TypeSymbol | undefined;
  /** Where writes into its value are found. */
  readonly place: Place | undefined;
  /** For a member seen through type arguments or through another table: the member as declared. */
  readonly origin: Member | undefined;
  readonly bindings: Bindings | undefined;
  /** Where a mapped type says so, or says otherwise than the declarations do. */
  readonly isReadOnly?: boolean;
}

export interface ShapeField extends Member {
  readonly type: Type;
}

/** A table type such as `{ a: T, [K]: V }`. An optional field has `nil` in its type. */
export interface ShapeType extends TypeBase<TypeKind.Shape> {
  readonly fields: ReadonlyMap<Key, ShapeField>;
  readonly indexers: readonly Indexer[];
}

/** A table of the code that no annotation describes. Its members are found on demand. */
export interface ObjectType extends TypeBase<TypeKind.Object> {
  readonly literal: TableExpression | undefined;
  readonly place: Place | undefined;
  /** The values that it began as, where those are no constructors. */
  readonly bases: readonly Type[];
  /** Given by `setmetatable` where neither the literal nor the place shows it. */
  readonly metatable: Type | undefined;
  readonly bindings: Bindings | undefined;
}

export interface Parameter {
  readonly name: string;
  /** Has `nil` in it if the parameter is optional. */
  readonly type: Type;
  /** False where the type is only a guess, which callers are not held to. */
  readonly isDeclared: boolean;
  readonly declaration: Binding | Slot | ParamTag | undefined;
}

export interface SignatureParts {
  readonly declaration: FunctionExpression | FunctionTypeNode;
  readonly typeParameters: readonly TypeParameter[];
  /** The implicit `self` of a method comes first. */
  readonly parameters: readonly Parameter[];
  readonly rest: Parameter | undefined;
  /** A pack, a union of packs (one for each row), or the deferred results of an unannotated function. */
  readonly results: Type;
  /** What has been substituted into it, which the bounds and defaults of its own type parameters may mention too. */
  readonly outer?: Bindings | undefined;
}

export interface Signature extends TypeBase<TypeKind.Signature>, SignatureParts {}

/** A function of the code. Its signatures are found on demand. */
export interface ClosureType extends TypeBase<TypeKind.Closure> {
  readonly node: FunctionExpression;
  readonly bindings: Bindings | undefined;
}

/** Members stand in the order in which they were given, `nil` last. */
export interface UnionType extends TypeBase<TypeKind.Union> {
  readonly members: readonly Type[];
  /** A guess draws a warning only where every member would. */
  readonly isGuess: boolean;
}

/** Of functions: their overloads. */
export interface IntersectionType extends TypeBase<TypeKind.Intersection> {
  readonly members: readonly Type[];
}

export interface TypeParameter extends TypeBase<TypeKind.Parameter> {
  readonly node: TypeParameterNode;
}

/** `self`: the type of the object that a member is reached through. */
export interface SelfType extends TypeBase<TypeKind.Self> {
  readonly fallback: Type;
}

/** A string that names a class. */
export interface TemplateType extends TypeBase<TypeKind.Template> {
  readonly parameter: TypeParameter;
  readonly prefix: string;
  readonly suffix: string;
}

/** A list of values: arguments, results or the slots of a tuple. */
export interface PackType extends TypeBase<TypeKind.Pack> {
  readonly items: readonly Type[];
  /** The type of each further value, or a spread. */
  readonly rest: Type | undefined;
}

/** `T...` */
export interface SpreadType extends TypeBase<TypeKind.Spread> {
  readonly type: Type;
}

export type DeferredNode =
  | KeyofTypeNode
  | IndexedTypeNode
  | MappedTypeNode
  | ConditionalTypeNode
  | RequiredTypeNode
  | NamedTypeNode
  | FunctionExpression;

/** A type operator, a `Class.field`, or the results of a function, not yet evaluated. */
export interface DeferredType extends TypeBase<TypeKind.Deferred> {
  readonly node: DeferredNode;
  readonly bindings: Bindings | undefined;
}

/** Values for type parameters and for `self`. */
export interface Bindings {
  readonly id: number;
  readonly parameters: readonly TypeParameter[];
  readonly values: readonly Type[];
  readonly self: Type | undefined;
}

type CompoundType =
  | LiteralType
  | EnumMemberType
  | EnumType
  | ClassType
  | ArrayType
  | MapType
  | TupleType
  | ShapeType
  | ObjectType
  | Signature
  | ClosureType
  | UnionType
  | IntersectionType
  | TypeParameter
  | SelfType
  | TemplateType
  | PackType
  | SpreadType
  | AliasType
  | DeferredType;

export type Type = PrimitiveType | CompoundType;
