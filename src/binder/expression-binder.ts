import type {
  AssignTarget,
  BinaryExpression,
  BinaryOperator,
  Binding,
  CallExpression,
  Expression,
  FunctionExpression,
  FunctionLike,
  NameExpression,
  SyntaxTree,
} from "../syntax/ast.ts";
import { Kind } from "../syntax/kind.ts";
import { appended } from "../syntax/lists.ts";
import { unparenthesized } from "../syntax/queries.ts";
import type { FunctionFacts, Local, Require } from "./bound-file.ts";
import { type Flow, FlowKind, type Reference, unreachableFlow } from "./flow.ts";
import { FlowBuilder } from "./flow-builder.ts";
import { collectTested, ensureReference, memberReference, variableReference } from "./references.ts";
import { type GlobalDeclaration, Scopes } from "./scopes.ts";
import { assertsPresence, builtinName } from "./special.ts";

/** The flows that leave a condition. */
export interface Outcomes {
  whenTrue: Flow[];
  whenFalse: Flow[];
}

function isLogical(expression: Expression): expression is BinaryExpression & { operator: "and" | "or" } {
  return expression.kind === Kind.Binary && (expression.operator === "and" || expression.operator === "or");
}

/** Resolves the names in expressions and adds their branches to the flow graph. */
export abstract class ExpressionBinder {
  readonly localOf: (Local | undefined)[];
  readonly flowAt: (Flow | undefined)[];
  readonly globalUses = new Map<string, NameExpression[]>();
  readonly globalReferences = new Map<string, Reference>();
  readonly environments = new Map<NameExpression, Local>();
  readonly globalDeclarations = new Map<NameExpression, GlobalDeclaration | "undeclared">();
  readonly requires: Require[] = [];
  /** These two become paths once it is known which locals are mere aliases. */
  readonly writes: AssignTarget[] = [];
  readonly tableCalls: { call: CallExpression; name: string }[] = [];
  readonly scopes = new Scopes();
  protected readonly flow = new FlowBuilder();
  protected func: FunctionLike;
  protected facts: FunctionFacts = { returns: [], varargs: [], end: unreachableFlow };
  private readonly hasEnvironment: boolean;
  private nextCast = 0;
  private nextCastStart: number;
  /** A stack of the chains being bound, which are too long for recursion. */
  private readonly chain: Expression[] = [];

  constructor(
    readonly tree: SyntaxTree,
    readonly special: Readonly<Record<string, string>>,
  ) {
    this.localOf = new Array(tree.nodes.length);
    this.flowAt = new Array(tree.nodes.length);
    this.func = tree.root;
    this.hasEnvironment = tree.dialect.version !== "Lua 5.1" && tree.dialect.version !== "LuaJIT";
    this.nextCastStart = tree.casts[0]?.start ?? tree.text.length;
  }

  protected abstract bindFunction(func: FunctionExpression): void;

  protected declare(binding: Binding, kind: Local["kind"], visibleFrom: number): void {
    this.localOf[binding.id] = this.scopes.declare(binding, kind, this.func, visibleFrom, this.flow.order);
  }

  protected bindCastsBefore(offset: number): void {
    while (this.nextCastStart < offset) {
      const cast = this.tree.casts[this.nextCast++];
      this.nextCastStart = this.tree.casts[this.nextCast]?.start ?? this.tree.text.length;
      if (!cast) return;
      const [root = "", ...members] = cast.name.text.split(".");
      const local = this.scopes.lookUp(root);
      this.localOf[cast.id] = local;
      this.flowAt[cast.id] = this.flow.current;
      this.flow.append(FlowKind.Cast, cast, members.reduce(memberReference, variableReference(this, local, root)));
    }
  }

  private bindName(name: NameExpression, isWrite: boolean): void {
    this.bindCastsBefore(name.start);
    this.flowAt[name.id] = this.flow.current;
    const local = this.scopes.lookUp(name.name);
    if (local) {
      this.localOf[name.id] = local;
      if (isWrite) local.writes = appended(local.writes, name);
      else local.reads = appended(local.reads, name);
      return;
    }
    const environment = this.hasEnvironment ? this.scopes.lookUp("_ENV") : undefined;
    if (environment) this.environments.set(name, environment);
    const declaration = this.scopes.globalDeclaration(name.name);
    if (declaration) this.globalDeclarations.set(name, declaration);
    const uses = this.globalUses.get(name.name);
    if (uses) uses.push(name);
    else this.globalUses.set(name.name, [name]);
  }

  /** Binds what a target reads; `assign` follows once the values are bound. */
  protected bindTarget(target: Expression): void {
    if (target.kind !== Kind.Name) this.bindExpression(target);
  }

  protected assign(target: Expression): void {
    if (target.kind === Kind.Name) this.bindName(target, true);
    else if (target.kind !== Kind.Member && target.kind !== Kind.Index) return;
    if (target.kind !== Kind.Name || !this.localOf[target.id]) this.writes.push(target);
    const reference = ensureReference(this, target);
    if (reference) this.flow.append(FlowKind.Assign, target, reference);
  }

  protected bindExpressions(expressions: readonly Expression[]): void {
    for (const expression of expressions) this.bindExpression(expression);
  }

  protected bindExpression(expression: Expression): void {
    const { chain } = this;
    const base = chain.length;
    let first = expression;
    for (;;) {
      const link = first;
      if (link.kind === Kind.Member || link.kind === Kind.Index) first = link.object;
      else if (link.kind === Kind.Call) first = link.callee;
      else if (link.kind === Kind.Binary && link.operator !== "and" && link.operator !== "or") first = link.left;
      else break;
      if (link.kind !== Kind.Member) chain.push(link);
    }
    this.bindOperand(first);
    while (chain.length > base) {
      const link = chain.pop();
      if (link?.kind === Kind.Index) this.bindExpression(link.key);
      else if (link?.kind === Kind.Call) this.bindArguments(link);
      else if (link?.kind === Kind.Binary) this.bindExpression(link.right);
    }
  }

  private bindOperand(expression: Expression): void {
    switch (expression.kind) {
      case Kind.Name:
        this.bindName(expression, false);
        break;
      case Kind.Vararg:
        this.facts.varargs.push(expression);
        break;
      case Kind.Paren:
        this.bindExpression(expression.inner);
        break;
      case Kind.Unary:
        this.bindExpression(expression.operand);
        break;
      case Kind.Function:
        this.bindFunction(expression);
        break;
      case Kind.Table:
        for (const { key, value } of expression.fields) {
          if (key) this.bindExpression(key);
          this.bindExpression(value);
        }
        break;
      case Kind.Binary: {
        const fork = this.flow.fork();
        const { whenTrue, whenFalse } = this.bindCondition(expression);
        this.flow.join(fork, [...whenTrue, ...whenFalse]);
        break;
      }
      case Kind.Ternary: {
        const fork = this.flow.fork();
        const outcomes = this.bindCondition(expression.condition);
        const ends = (["whenTrue", "whenFalse"] as const).map((arm) => {
          this.flow.join(fork, outcomes[arm]);
          this.bindExpression(expression[arm]);
          return this.flow.current;
        });
        this.flow.join(fork, ends);
        break;
      }
    }
  }

  private bindArguments(call: CallExpression): void {
    const name = builtinName(this, call);
    const first = call.args[0];
    if (first && (name === "assert" || assertsPresence(call))) {
      const fork = this.flow.fork();
      const { whenTrue, whenFalse } = this.bindCondition(first);
      this.flow.join(fork, [...whenTrue, ...whenFalse]);
      this.bindExpressions(call.args.slice(1));
      this.flow.join(fork, whenTrue);
      return;
    }
    this.bindExpressions(call.args);
    if (name === "require" && first?.kind === Kind.String) this.requires.push({ call, name: first.value });
    else if (name === "setmetatable" || name === "rawset" || name === "table.insert")
      this.tableCalls.push({ call, name });
  }

  protected bindCondition(condition: Expression): Outcomes {
    const operations: BinaryExpression[] = [];
    let first = unparenthesized(condition);
    for (; isLogical(first); first = unparenthesized(first.left)) operations.push(first);
    const fork = this.flow.fork();
    const outcomes = this.bindTest(first, undefined);
    for (const { operator, right } of operations.reverse()) {
      const [goesOn, stops] =
        operator === "and" ? (["whenTrue", "whenFalse"] as const) : (["whenFalse", "whenTrue"] as const);
      this.flow.join(fork, outcomes[goesOn]);
      const inner = unparenthesized(right);
      const next = isLogical(inner) ? this.bindCondition(inner) : this.bindTest(inner, operator);
      outcomes[goesOn] = next[goesOn];
      for (const flow of next[stops]) outcomes[stops].push(flow);
    }
    return outcomes;
  }

  private bindTest(test: Expression, rightOf: BinaryOperator | undefined): Outcomes {
    if (test.kind === Kind.Unary && test.operator === "not") {
      const { whenTrue, whenFalse } = this.bindCondition(test.operand);
      return { whenTrue: whenFalse, whenFalse: whenTrue };
    }
    this.bindExpression(test);
    // As in `value or error("no value")`.
    if (rightOf === "or" && test.kind === Kind.Call) this.flow.append(FlowKind.Call, test);
    const { current } = this.flow;
    switch (test.kind) {
      case Kind.Nil:
        return { whenTrue: [], whenFalse: [current] };
      case Kind.Boolean:
        return test.value ? { whenTrue: [current], whenFalse: [] } : { whenTrue: [], whenFalse: [current] };
      case Kind.Number:
      case Kind.String:
      case Kind.Table:
      case Kind.Function:
        return { whenTrue: [current], whenFalse: [] };
    }
    const tested: Reference[] = [];
    collectTested(this, test, tested);
    // Even where no variable is narrowed, the type of `b` in `a and b or c` may rule one outcome out.
    if (current === unreachableFlow || (tested.length === 0 && rightOf !== "and")) {
      return { whenTrue: [current], whenFalse: [current] };
    }
    const whenTrue = this.flow.next(FlowKind.True, test);
    const whenFalse = this.flow.next(FlowKind.False, test);
    for (const reference of tested) {
      if (reference.mentions.at(-1) === whenFalse.order) continue;
      reference.mentions = appended(appended(reference.mentions, whenTrue.order), whenFalse.order);
    }
    return { whenTrue: [whenTrue], whenFalse: [whenFalse] };
  }
}
