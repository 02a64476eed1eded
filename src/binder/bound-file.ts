import type {
  AssignTarget,
  Binding,
  CallExpression,
  Expression,
  FunctionLike,
  FunctionStatement,
  GlobalStatement,
  NameExpression,
  ReturnStatement,
  SyntaxTree,
  TableExpression,
  VarargExpression,
} from "../syntax/ast.ts";
import type { MetaTag, TypeDeclaration } from "../syntax/doc-ast.ts";
import type { Key } from "../syntax/queries.ts";
import type { Flow, Reference } from "./flow.ts";

export interface Local {
  readonly name: string;
  readonly kind: "local" | "function" | "parameter" | "self" | "loop";
  readonly binding: Binding;
  /** Those of its binding. */
  readonly tree: SyntaxTree;
  readonly id: number;
  readonly func: FunctionLike;
  /** The visible local of the same name that this one hides. */
  readonly shadows: Local | undefined;
  /** In source order. */
  reads: readonly NameExpression[];
  /** The assignments after its declaration, in source order. */
  writes: readonly NameExpression[];
  readonly visibleFrom: number;
  visibleTo: number;
  /** The order of the last flow before its declaration. */
  readonly declaredAfter: number;
  reference: Reference | undefined;
  path: Path | undefined;
}

export interface FunctionFacts {
  readonly returns: ReturnStatement[];
  readonly varargs: VarargExpression[];
  /** The flow that falls off the end of the body. */
  end: Flow;
}

/** The target of an assignment, or a call of `rawset` with a literal key. */
export type Write = AssignTarget | CallExpression;

/**
 * What one file does with the table that a local, a global, a `require` or a member of those denotes. An alias and
 * `self` share the path of what they stand for.
 */
export interface Path {
  readonly parent: Path | undefined;
  readonly key: Key;
  /** `a.b.c` where the root is the global `a`; empty for the table of globals itself. */
  readonly globalName: string | undefined;
  children: Map<Key, Path> | undefined;
  /** Assignments to this path itself. */
  writes: readonly Write[];
  /** Assignments to `path[computed]`, and calls of `table.insert(path, ...)`. */
  computedWrites: readonly Write[];
  /** Calls of `setmetatable(path, ...)`. */
  metatableCalls: readonly CallExpression[];
  /** The other paths that this table was stored under. */
  aliases: readonly Path[];
  /** The objects that functions give this table as their metatable or `__index`. */
  instances: readonly Instance[];
  /** Whether the table is handed to code that could add to it. */
  escapes: boolean;
}

export interface Instance {
  readonly metatable: Expression;
  readonly literal: TableExpression | undefined;
  readonly path: Path | undefined;
}

export interface Require {
  readonly call: CallExpression;
  readonly name: string;
}

/** What can be known of a file from its tree alone. */
export interface BoundFile {
  readonly tree: SyntaxTree;
  /** In the order of their declarations. */
  readonly locals: readonly Local[];
  /** By node id: the local that a name, a binding or the root of a `@cast` denotes. */
  readonly localOf: readonly (Local | undefined)[];
  /** By node id: the flow that reaches a name, a function literal or a statement. */
  readonly flowAt: readonly (Flow | undefined)[];
  readonly functions: ReadonlyMap<FunctionLike, FunctionFacts>;
  /** The reads and writes of names that are no locals, by name, in source order. */
  readonly globalUses: ReadonlyMap<string, readonly NameExpression[]>;
  readonly globalReferences: Map<string, Reference>;
  /** The names that stand under a local `_ENV`, with that local. */
  readonly environments: ReadonlyMap<NameExpression, Local>;
  /** Lua 5.5: the declaration in force for a global name, or "undeclared" where one is needed and lacking. */
  readonly globalDeclarations: ReadonlyMap<NameExpression, GlobalStatement | FunctionStatement | "undeclared">;
  /** The table of globals. */
  readonly globals: Path;
  /** Calls of `require`, or of a name that `runtime.special` maps to it, with a literal name. */
  readonly requires: readonly Require[];
  /** The paths rooted at `require(name)`, by name. */
  readonly requirePaths: Map<string, Path>;
  /** By full name, which has the file's `@namespace` as a prefix. */
  readonly typeDeclarations: ReadonlyMap<string, readonly TypeDeclaration[]>;
  /** Those marked `(file)`, which no other file sees. */
  readonly fileTypes: ReadonlyMap<string, readonly TypeDeclaration[]>;
  /** The prefixes under which type names are looked up first: `@namespace`, then each `@using`. */
  readonly typePrefixes: readonly string[];
  readonly meta: MetaTag | undefined;
  /** `runtime.special`: the names that act as built-in functions. */
  readonly special: Readonly<Record<string, string>>;
}
