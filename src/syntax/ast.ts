import type { Dialect } from "./dialect.ts";
import type { AsTag, CastTag, Doc, DocBlock, DocNode, TypeArgumentsTag } from "./doc-ast.ts";
import type { Kind } from "./kind.ts";

/** Offsets in UTF-16 code units; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface SyntaxProblem extends Span {
  readonly code: string;
  readonly message: string;
}

export interface SyntaxTree {
  /** The caller's number for the file, which leads from any node back to it. */
  readonly fileId: number;
  readonly text: string;
  readonly dialect: Dialect;
  readonly root: Chunk;
  /**
   * Every node of the tree, annotations included, at the index of its `id`. In a chain such as `a.b().c` or
   * `a + b + c` the inner node comes first.
   */
  readonly nodes: readonly Node[];
  /** Every comment in source order, as pairs of start and end offsets. */
  readonly comments: readonly number[];
  /** The blocks that hold a tag or that document a node, in source order. */
  readonly docBlocks: readonly DocBlock[];
  /** In source order. */
  readonly casts: readonly CastTag[];
  /** By the end offset of the expression that the tag retypes. */
  readonly asTags: ReadonlyMap<number, AsTag>;
  /** Faults of the Lua code and of its annotations, in source order. */
  readonly problems: readonly SyntaxProblem[];
}

export interface NodeBase<K extends Kind> extends Span {
  readonly kind: K;
  readonly id: number;
  readonly tree: SyntaxTree;
  /** Undefined for the chunk alone. */
  parent: Node | undefined;
}

/** A node that comments can document. */
export interface Documented {
  doc: Doc | undefined;
}

export type NilLiteral = NodeBase<Kind.Nil>;

export interface BooleanLiteral extends NodeBase<Kind.Boolean> {
  readonly value: boolean;
}

export interface NumberLiteral extends NodeBase<Kind.Number> {
  readonly value: number;
  /** `cdata` is one of LuaJIT's `1LL`, `1ULL` and `2i`. */
  readonly form: "integer" | "float" | "cdata";
}

export interface StringLiteral extends NodeBase<Kind.String> {
  /** With escapes decoded. */
  readonly value: string;
}

export type VarargExpression = NodeBase<Kind.Vararg>;

export interface NameExpression extends NodeBase<Kind.Name> {
  readonly name: string;
}

/** `object.name`, or `object:name` as a callee or a function's name. The name ends where the node ends. */
export interface MemberExpression extends NodeBase<Kind.Member> {
  readonly object: Expression;
  /** Empty in the half-typed `a.`, which ends right after its dot. */
  readonly name: string;
  readonly isMethod: boolean;
  /** Written with `?.`. */
  readonly isSafe: boolean;
}

export interface IndexExpression extends NodeBase<Kind.Index> {
  readonly object: Expression;
  readonly key: Expression;
  readonly isSafe: boolean;
}

export interface CallExpression extends NodeBase<Kind.Call> {
  readonly callee: Expression;
  readonly args: readonly Expression[];
  /** The offset of the `(`, or of the lone string or table argument. */
  readonly argsStart: number;
  readonly isSafe: boolean;
  typeArguments: TypeArgumentsTag | undefined;
}

export interface ParenExpression extends NodeBase<Kind.Paren> {
  readonly inner: Expression;
}

/** Starts at `function`, also in a statement. The body of a short `|x| x + 1` is a block with one `return`. */
export interface FunctionExpression extends NodeBase<Kind.Function>, Documented {
  /** The implicit first parameter of `function a:b()`: an empty span at the `(`. */
  readonly self: Binding | undefined;
  readonly parameters: readonly Binding[];
  /** Named `...`, or `rest` in Lua 5.5's `...rest`. */
  readonly vararg: Binding | undefined;
  /** The offset after the `)` of the parameter list. */
  readonly headerEnd: number;
  readonly body: Block;
}

export interface TableExpression extends NodeBase<Kind.Table> {
  readonly fields: readonly TableField[];
}

/** `name = value`, `[key] = value` or a positional `value`. A name starts where the field starts. */
export interface TableField extends NodeBase<Kind.TableField>, Documented {
  readonly name: string | undefined;
  readonly key: Expression | undefined;
  /** The index of a positional item, from 1; otherwise 0. */
  readonly position: number;
  readonly value: Expression;
}

/** Nonstandard spellings (`!`, `!=`, `&&`, `||`) are stored as the standard ones. */
export type UnaryOperator = "not" | "-" | "#" | "~";
export type ArithmeticOperator = "+" | "-" | "*" | "/" | "//" | "%" | "^";
export type BitwiseOperator = "&" | "|" | "~" | "<<" | ">>" | "~>>";
export type ComparisonOperator = "==" | "~=" | "<" | "<=" | ">" | ">=";
export type BinaryOperator = ArithmeticOperator | BitwiseOperator | ComparisonOperator | ".." | "and" | "or" | "??";

export interface UnaryExpression extends NodeBase<Kind.Unary> {
  readonly operator: UnaryOperator;
  readonly operand: Expression;
}

/** A run of `..` nests to the left like the other operators, so that every long chain has one shape. */
export interface BinaryExpression extends NodeBase<Kind.Binary> {
  readonly operator: BinaryOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface TernaryExpression extends NodeBase<Kind.Ternary> {
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

/** Stands where an expression is lacking. */
export type MissingExpression = NodeBase<Kind.Missing>;

/** The name of a new local, parameter or loop variable. The span is the name's. */
export interface Binding extends NodeBase<Kind.Binding>, Documented {
  readonly name: string;
  readonly attribute: "const" | "close" | undefined;
}

/** Spans all the text between the keywords round it, so that an offset in an empty block finds it. */
export interface Block extends NodeBase<Kind.Block> {
  readonly statements: readonly Statement[];
}

export interface Chunk extends NodeBase<Kind.Chunk> {
  readonly body: Block;
}

export interface LocalStatement extends NodeBase<Kind.Local>, Documented {
  readonly names: readonly Binding[];
  readonly values: readonly Expression[];
}

export interface LocalFunctionStatement extends NodeBase<Kind.LocalFunction>, Documented {
  readonly name: Binding;
  readonly func: FunctionExpression;
}

/** Lua 5.5's `global a, b = ...`; `global *` has no targets. */
export interface GlobalStatement extends NodeBase<Kind.Global>, Documented {
  readonly targets: readonly NameExpression[];
  /** For each target, or for the `*`, whether it is `<const>`. */
  readonly constant: readonly boolean[];
  readonly values: readonly Expression[];
}

export type AssignTarget = NameExpression | MemberExpression | IndexExpression;

export interface AssignStatement extends NodeBase<Kind.Assign>, Documented {
  /** Only broken code has a target that is no `AssignTarget`. */
  readonly targets: readonly Expression[];
  readonly values: readonly Expression[];
  /** The `+` of a nonstandard `+=`. */
  readonly operator: BinaryOperator | undefined;
}

export interface FunctionStatement extends NodeBase<Kind.FunctionStatement>, Documented {
  readonly target: NameExpression | MemberExpression;
  readonly func: FunctionExpression;
  /** Lua 5.5's `global function f`. */
  readonly declaresGlobal: boolean;
}

/** A call; or, with a syntax error, any other expression, which is kept so that half-typed code has types. */
export interface ExpressionStatement extends NodeBase<Kind.ExpressionStatement>, Documented {
  readonly expression: Expression;
}

export interface DoStatement extends NodeBase<Kind.Do> {
  readonly body: Block;
}

export interface WhileStatement extends NodeBase<Kind.While> {
  readonly condition: Expression;
  readonly body: Block;
}

export interface RepeatStatement extends NodeBase<Kind.Repeat> {
  readonly body: Block;
  readonly condition: Expression;
}

/** An `if` or `elseif` with its condition, or an `else` without. */
export interface IfClause extends NodeBase<Kind.IfClause> {
  readonly condition: Expression | undefined;
  readonly body: Block;
}

export interface IfStatement extends NodeBase<Kind.If> {
  readonly clauses: readonly IfClause[];
}

export interface NumericForStatement extends NodeBase<Kind.NumericFor>, Documented {
  readonly name: Binding;
  readonly from: Expression;
  readonly to: Expression;
  readonly step: Expression | undefined;
  readonly body: Block;
}

export interface GenericForStatement extends NodeBase<Kind.GenericFor>, Documented {
  readonly names: readonly Binding[];
  readonly values: readonly Expression[];
  readonly body: Block;
}

export interface ReturnStatement extends NodeBase<Kind.Return>, Documented {
  readonly values: readonly Expression[];
}

export type BreakStatement = NodeBase<Kind.Break>;
export type ContinueStatement = NodeBase<Kind.Continue>;

/** The name ends where the node ends. */
export interface GotoStatement extends NodeBase<Kind.Goto> {
  readonly name: string;
  label: LabelStatement | undefined;
}

export interface LabelStatement extends NodeBase<Kind.Label> {
  readonly name: string;
  readonly nameStart: number;
  readonly gotos: GotoStatement[];
}

export type Expression =
  | NilLiteral
  | BooleanLiteral
  | NumberLiteral
  | StringLiteral
  | VarargExpression
  | NameExpression
  | MemberExpression
  | IndexExpression
  | CallExpression
  | ParenExpression
  | FunctionExpression
  | TableExpression
  | UnaryExpression
  | BinaryExpression
  | TernaryExpression
  | MissingExpression;

export type Statement =
  | LocalStatement
  | LocalFunctionStatement
  | GlobalStatement
  | AssignStatement
  | FunctionStatement
  | ExpressionStatement
  | DoStatement
  | WhileStatement
  | RepeatStatement
  | IfStatement
  | NumericForStatement
  | GenericForStatement
  | ReturnStatement
  | BreakStatement
  | ContinueStatement
  | GotoStatement
  | LabelStatement;

/** What has its own parameters, results and flow of control. */
export type FunctionLike = FunctionExpression | Chunk;

export type Node = Expression | Statement | Binding | TableField | IfClause | Block | Chunk | DocNode;

export type NodeOf<K extends Kind> = Extract<Node, { kind: K }>;
