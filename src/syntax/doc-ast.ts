import type { FunctionExpression, Node, NodeBase, Span } from "./ast.ts";
import type { Kind } from "./kind.ts";

/** What the comments of one node say: its leading block and its trailing one together. */
export interface Doc {
  readonly blocks: readonly DocBlock[];
  readonly tags: readonly Tag[];
}

/** Comments that belong together. Its parent is its owner or, if it has none, the innermost Lua node round it. */
export interface DocBlock extends NodeBase<Kind.DocBlock> {
  readonly tags: readonly Tag[];
  /** The statement, keyed constructor field, binding or function that it documents. */
  owner: Node | undefined;
  /** The function that takes its `@param`, `@return`, `@generic` and `@overload` tags. */
  func: FunctionExpression | undefined;
}

/** A word of an annotation. */
export interface Word extends Span {
  readonly text: string;
}

/** Built-in names too: `string`, `self`, `table<K, V>`. The name starts where the node starts. */
export interface NamedTypeNode extends NodeBase<Kind.NamedType> {
  readonly name: string;
  readonly args: readonly TypeNode[];
}

export interface LiteralTypeNode extends NodeBase<Kind.LiteralType> {
  readonly value: string | number | boolean;
}

/** `` prefix`name`suffix `` */
export interface TemplateTypeNode extends NodeBase<Kind.TemplateType> {
  readonly prefix: string;
  readonly name: string;
  readonly suffix: string;
}

export interface UnionTypeNode extends NodeBase<Kind.UnionType> {
  readonly members: readonly TypeNode[];
  /** By member, where `---|` lines describe any. */
  readonly descriptions: readonly (string | undefined)[] | undefined;
}

export interface IntersectionTypeNode extends NodeBase<Kind.IntersectionType> {
  readonly members: readonly TypeNode[];
}

/** `T?` and `T +?` */
export interface OptionalTypeNode extends NodeBase<Kind.OptionalType> {
  readonly type: TypeNode;
}

/** `T -?` */
export interface RequiredTypeNode extends NodeBase<Kind.RequiredType> {
  readonly type: TypeNode;
}

export interface ArrayTypeNode extends NodeBase<Kind.ArrayType> {
  readonly element: TypeNode;
}

export interface TupleTypeNode extends NodeBase<Kind.TupleType> {
  readonly elements: readonly TypeNode[];
}

export interface TableTypeNode extends NodeBase<Kind.TableType> {
  readonly fields: readonly TypeField[];
}

/** `name: T` or `[K]: T`, in a table type or after `@field`. */
export interface FieldSyntax {
  readonly name: Word | undefined;
  readonly key: TypeNode | undefined;
  readonly isOptional: boolean;
  readonly type: TypeNode | undefined;
}

export interface TypeField extends NodeBase<Kind.TypeField>, FieldSyntax {}

/** A parameter or a result. A variadic one is named `...`; a bare `...` has that name and no type. */
export interface Slot extends NodeBase<Kind.Slot> {
  readonly name: Word | undefined;
  readonly isOptional: boolean;
  readonly type: TypeNode | undefined;
}

export interface FunctionTypeNode extends NodeBase<Kind.FunctionType> {
  readonly modifier: "async" | "sync" | "new" | undefined;
  readonly typeParameters: readonly TypeParameterNode[];
  readonly parameters: readonly Slot[];
  readonly results: readonly Slot[];
}

/** `T...` and `...T`; a bare `...` among tuple elements or type arguments has no type. */
export interface SpreadTypeNode extends NodeBase<Kind.SpreadType> {
  readonly type: TypeNode | undefined;
}

export interface KeyofTypeNode extends NodeBase<Kind.KeyofType> {
  readonly type: TypeNode;
}

export interface IndexedTypeNode extends NodeBase<Kind.IndexedType> {
  readonly object: TypeNode;
  readonly key: TypeNode;
}

/** `{ [parameter in keys as rename]?: value }` */
export interface MappedTypeNode extends NodeBase<Kind.MappedType> {
  readonly parameter: TypeParameterNode;
  readonly keys: TypeNode;
  readonly rename: TypeNode | undefined;
  readonly optional: "add" | "remove" | undefined;
  readonly readonly: "add" | "remove" | undefined;
  readonly value: TypeNode;
}

/** `subject extends pattern and whenTrue or whenFalse`, or `if subject : pattern then whenTrue else whenFalse` */
export interface ConditionalTypeNode extends NodeBase<Kind.ConditionalType> {
  readonly subject: TypeNode;
  readonly pattern: TypeNode;
  /** Declared by `infer` in the pattern. */
  readonly inferred: readonly TypeParameterNode[];
  readonly whenTrue: TypeNode;
  readonly whenFalse: TypeNode;
}

export interface InferTypeNode extends NodeBase<Kind.InferType> {
  readonly parameter: TypeParameterNode;
}

export type MissingTypeNode = NodeBase<Kind.MissingType>;

export interface TypeParameterNode extends NodeBase<Kind.TypeParameter> {
  readonly name: Word;
  readonly bound: TypeNode | undefined;
  readonly default: TypeNode | undefined;
  readonly isConst: boolean;
  /** Declared as `T...`. */
  readonly isPack: boolean;
}

/** A tag starts at its `@` and ends with its grammar. Its parent is its block. */
export interface TagBase<K extends Kind> extends NodeBase<K> {
  /** Where the rest of its last line ends: the text from `end` to here is its description. */
  readonly descriptionEnd: number;
}

interface TypeDeclarationBase<K extends Kind> extends TagBase<K> {
  readonly name: Word;
  /** The names in parentheses: `exact`, `partial`, `key` and so on. */
  readonly attributes: readonly string[];
}

/** `@class` and `@interface`. Its members stay in the block's tags too. */
export interface ClassTag extends TypeDeclarationBase<Kind.ClassTag> {
  readonly typeParameters: readonly TypeParameterNode[];
  readonly parents: readonly TypeNode[];
  readonly fields: readonly FieldTag[];
  readonly operators: readonly OperatorTag[];
  readonly overloads: readonly OverloadTag[];
}

export type Visibility = "public" | "protected" | "private" | "package";

export interface FieldTag extends TagBase<Kind.FieldTag>, FieldSyntax {
  readonly visibility: Visibility | undefined;
  readonly owner: ClassTag | undefined;
  /** The `@deprecated`, flag and attribute tags between the field before it and this one. */
  readonly modifiers: readonly Tag[];
}

export interface AliasTag extends TypeDeclarationBase<Kind.AliasTag> {
  readonly typeParameters: readonly TypeParameterNode[];
  readonly type: TypeNode;
}

export interface EnumTag extends TypeDeclarationBase<Kind.EnumTag> {
  readonly base: TypeNode | undefined;
  /** From `---|` lines, in an enum without a table. */
  readonly members: readonly Word[];
}

export type TypeDeclaration = ClassTag | AliasTag | EnumTag;

export interface TypeTag extends TagBase<Kind.TypeTag> {
  readonly types: readonly TypeNode[];
}

/** `@vararg T` is stored as `@param ... T`. */
export interface ParamTag extends TagBase<Kind.ParamTag> {
  readonly name: Word;
  readonly isOptional: boolean;
  readonly type: TypeNode;
}

export interface ReturnTag extends TagBase<Kind.ReturnTag> {
  readonly results: readonly Slot[];
}

export interface ReturnOverloadTag extends TagBase<Kind.ReturnOverloadTag> {
  readonly results: readonly Slot[];
}

/** `Type`, `+Type` or `-Type`; `+?` and `-?` have no type. */
export interface CastStep {
  readonly mode: "replace" | "add" | "remove";
  readonly type: TypeNode | undefined;
}

export interface ReturnCastTag extends TagBase<Kind.ReturnCastTag> {
  readonly name: Word;
  readonly whenTrue: CastStep;
  readonly whenFalse: CastStep | undefined;
}

export interface GenericTag extends TagBase<Kind.GenericTag> {
  readonly typeParameters: readonly TypeParameterNode[];
}

export interface OverloadTag extends TagBase<Kind.OverloadTag> {
  readonly type: TypeNode;
  /** The class that it makes callable, if it stands in a class's block. */
  readonly owner: ClassTag | undefined;
}

export interface OperatorTag extends TagBase<Kind.OperatorTag> {
  readonly name: Word;
  readonly operands: readonly TypeNode[];
  readonly result: TypeNode | undefined;
  readonly owner: ClassTag | undefined;
}

export interface CastTag extends TagBase<Kind.CastTag> {
  /** A variable, or a dotted path from one. */
  readonly name: Word;
  readonly steps: readonly CastStep[];
}

export interface AsTag extends TagBase<Kind.AsTag> {
  readonly type: TypeNode;
}

/** The `--[[@<A, B>]]` between a callee and its arguments. */
export interface TypeArgumentsTag extends TagBase<Kind.TypeArgumentsTag> {
  readonly types: readonly TypeNode[];
}

export interface ModuleTag extends TagBase<Kind.ModuleTag> {
  /** Without its quotes. */
  readonly name: Word;
}

export interface MetaTag extends TagBase<Kind.MetaTag> {
  /** `no-require` is stored as `_`. */
  readonly name: string | undefined;
}

export interface VersionTag extends TagBase<Kind.VersionTag> {
  /** Whether any of the listed ranges holds the version that the file was parsed for. */
  readonly applies: boolean;
}

export type Flag = Visibility | "nodiscard" | "async" | "override" | "readonly" | "internal";

/** A tag without arguments. */
export interface FlagTag extends TagBase<Kind.FlagTag> {
  readonly flag: Flag;
}

/** Also stands for the attribute `---@[deprecated("message")]`. */
export interface DeprecatedTag extends TagBase<Kind.DeprecatedTag> {
  readonly isFinal: boolean;
  readonly message: string;
}

export interface SeeTag extends TagBase<Kind.SeeTag> {
  /** Undefined where the text does not start with a name. */
  readonly name: Word | undefined;
}

export interface SourceTag extends TagBase<Kind.SourceTag> {
  readonly path: string;
  /** From 1. */
  readonly line: number | undefined;
  /** From 0. */
  readonly column: number | undefined;
}

export interface DiagnosticTag extends TagBase<Kind.DiagnosticTag> {
  readonly mode: "disable" | "enable" | "disable-line" | "disable-next-line";
  readonly codes: readonly Word[];
}

export interface NamespaceTag extends TagBase<Kind.NamespaceTag> {
  readonly name: Word;
}

export interface UsingTag extends TagBase<Kind.UsingTag> {
  readonly name: Word;
}

/** One entry of `---@[name(args), other]`. */
export interface AttributeTag extends TagBase<Kind.AttributeTag> {
  readonly name: Word;
  readonly args: readonly (string | number | boolean | undefined)[];
}

export type TypeNode =
  | NamedTypeNode
  | LiteralTypeNode
  | TemplateTypeNode
  | UnionTypeNode
  | IntersectionTypeNode
  | OptionalTypeNode
  | RequiredTypeNode
  | ArrayTypeNode
  | TupleTypeNode
  | TableTypeNode
  | FunctionTypeNode
  | SpreadTypeNode
  | KeyofTypeNode
  | IndexedTypeNode
  | MappedTypeNode
  | ConditionalTypeNode
  | InferTypeNode
  | MissingTypeNode;

export type Tag =
  | TypeDeclaration
  | FieldTag
  | TypeTag
  | ParamTag
  | ReturnTag
  | ReturnOverloadTag
  | ReturnCastTag
  | GenericTag
  | OverloadTag
  | OperatorTag
  | CastTag
  | AsTag
  | TypeArgumentsTag
  | ModuleTag
  | MetaTag
  | VersionTag
  | FlagTag
  | DeprecatedTag
  | SeeTag
  | SourceTag
  | DiagnosticTag
  | NamespaceTag
  | UsingTag
  | AttributeTag;

export type DocNode = DocBlock | TypeNode | TypeField | TypeParameterNode | Slot | Tag;
