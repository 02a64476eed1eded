import type {
  Block,
  Expression,
  FunctionExpression,
  FunctionLike,
  GenericForStatement,
  GlobalStatement,
  IfStatement,
  LabelStatement,
  NumericForStatement,
  RepeatStatement,
  Statement,
  WhileStatement,
} from "../syntax/ast.ts";
import { Kind } from "../syntax/kind.ts";
import type { FunctionFacts } from "./bound-file.ts";
import { ExpressionBinder } from "./expression-binder.ts";
import { type Flow, FlowKind, unreachableFlow } from "./flow.ts";
import type { Fork } from "./flow-builder.ts";

interface LoopExits {
  readonly breaks: Flow[];
  readonly continues: Flow[];
}

/** Opens scopes, declares locals and links the flow graph, statement by statement. */
export class StatementBinder extends ExpressionBinder {
  readonly functions = new Map<FunctionLike, FunctionFacts>();
  private loop: LoopExits | undefined;
  /** The gotos that no join has taken yet. */
  private readonly jumps = new Map<LabelStatement, Flow[]>();

  bindChunk(): void {
    this.bindBody(this.tree.root);
  }

  protected bindFunction(func: FunctionExpression): void {
    this.bindCastsBefore(func.start);
    this.flowAt[func.id] = this.flow.current;
    this.bindBody(func);
  }

  private bindBody(func: FunctionLike): void {
    const outer = { func: this.func, facts: this.facts, loop: this.loop, flow: this.flow.current };
    this.func = func;
    this.facts = { returns: [], varargs: [], end: unreachableFlow };
    this.loop = undefined;
    this.functions.set(func, this.facts);
    this.flow.append(FlowKind.Start, func);
    const scope = this.scopes.enter();
    if (func.kind === Kind.Function) {
      if (func.self) this.declare(func.self, "self", func.headerEnd);
      for (const parameter of func.parameters) this.declare(parameter, "parameter", func.headerEnd);
      if (func.vararg && func.vararg.name !== "...") this.declare(func.vararg, "parameter", func.headerEnd);
    }
    this.bindStatements(func.body);
    this.scopes.leave(scope, func.body.end);
    this.facts.end = this.flow.current;
    this.func = outer.func;
    this.facts = outer.facts;
    this.loop = outer.loop;
    this.flow.current = outer.flow;
  }

  private bindBlock(block: Block): void {
    const scope = this.scopes.enter();
    this.bindStatements(block);
    this.scopes.leave(scope, block.end);
  }

  private bindStatements(block: Block): void {
    const entry = this.flow.fork();
    let backwardTargets: [LabelStatement, Flow][] | undefined;
    for (const statement of block.statements) {
      this.bindCastsBefore(statement.start);
      if (statement.kind === Kind.Label) {
        const join = this.bindLabel(statement, entry);
        backwardTargets ??= [];
        if (join) backwardTargets.push([statement, join]);
      }
      this.flowAt[statement.id] = this.flow.current;
      this.bindStatement(statement);
    }
    this.bindCastsBefore(block.end);
    if (backwardTargets) for (const [label, join] of backwardTargets) this.flow.closeJoin(join, this.takeJumps(label));
  }

  /** Gives the join that later gotos lead back to, if there are any. */
  private bindLabel(label: LabelStatement, blockEntry: Fork): Flow | undefined {
    const branches = [this.flow.current, ...this.takeJumps(label)];
    if (label.gotos.every((jump) => jump.start < label.start)) {
      this.flow.join(blockEntry, branches);
      return undefined;
    }
    this.flow.current = this.flow.openJoin(blockEntry, branches);
    return this.flow.current;
  }

  private takeJumps(label: LabelStatement): Flow[] {
    const jumps = this.jumps.get(label) ?? [];
    this.jumps.delete(label);
    return jumps;
  }

  private leaveTo(exits: Flow[] | undefined): void {
    if (!exits) return;
    exits.push(this.flow.current);
    this.flow.current = unreachableFlow;
  }

  private bindStatement(statement: Statement): void {
    switch (statement.kind) {
      case Kind.Local:
        this.bindExpressions(statement.values);
        for (const name of statement.names) this.declare(name, "local", statement.end);
        break;
      case Kind.LocalFunction:
        this.declare(statement.name, "function", statement.name.end);
        this.bindFunction(statement.func);
        break;
      case Kind.Global:
        this.bindGlobal(statement);
        break;
      case Kind.Assign:
        for (const target of statement.targets) this.bindTarget(target);
        this.bindExpressions(statement.values);
        for (const target of statement.targets) this.assign(target);
        break;
      case Kind.FunctionStatement:
        if (statement.declaresGlobal) this.scopes.declareGlobal(statement.target.name, statement);
        this.bindTarget(statement.target);
        // A definition tells nothing that the type of its member does not.
        if (statement.target.kind === Kind.Member) this.writes.push(statement.target);
        else this.assign(statement.target);
        this.bindFunction(statement.func);
        break;
      case Kind.ExpressionStatement:
        this.bindExpression(statement.expression);
        if (statement.expression.kind === Kind.Call) this.flow.append(FlowKind.Call, statement.expression);
        break;
      case Kind.Do:
        this.bindBlock(statement.body);
        break;
      case Kind.If:
        this.bindIf(statement);
        break;
      case Kind.While:
      case Kind.Repeat:
      case Kind.NumericFor:
      case Kind.GenericFor:
        this.bindLoop(statement);
        break;
      case Kind.Return:
        this.bindExpressions(statement.values);
        this.facts.returns.push(statement);
        this.flow.current = unreachableFlow;
        break;
      case Kind.Break:
        this.leaveTo(this.loop?.breaks);
        break;
      case Kind.Continue:
        this.leaveTo(this.loop?.continues);
        break;
      case Kind.Goto:
        if (!statement.label) break;
        if (!this.jumps.has(statement.label)) this.jumps.set(statement.label, []);
        this.leaveTo(this.jumps.get(statement.label));
        break;
    }
  }

  private bindGlobal(statement: GlobalStatement): void {
    this.bindExpressions(statement.values);
    if (statement.targets.length === 0) this.scopes.declareGlobal("*", statement);
    for (const target of statement.targets) {
      this.scopes.declareGlobal(target.name, statement);
      if (statement.values.length > 0) this.assign(target);
      else this.globalDeclarations.set(target, statement);
    }
  }

  private bindIf(statement: IfStatement): void {
    const fork = this.flow.fork();
    const ends: Flow[] = [];
    for (const { condition, body } of statement.clauses) {
      const test = this.flow.fork();
      const outcomes = condition && this.bindCondition(condition);
      if (outcomes) this.flow.join(test, outcomes.whenTrue);
      this.bindBlock(body);
      ends.push(this.flow.current);
      this.flow.join(test, outcomes?.whenFalse ?? []);
    }
    this.flow.join(fork, [...ends, this.flow.current]);
  }

  private bindLoop(statement: WhileStatement | RepeatStatement | NumericForStatement | GenericForStatement): void {
    if (statement.kind === Kind.GenericFor) this.bindExpressions(statement.values);
    else if (statement.kind === Kind.NumericFor) {
      this.bindExpressions([statement.from, statement.to, ...(statement.step ? [statement.step] : [])]);
    }
    const outerLoop = this.loop;
    const loop: LoopExits = { breaks: [], continues: [] };
    const fork = this.flow.fork();
    const head = this.flow.openJoin(fork, [this.flow.current]);
    const scope = this.scopes.enter();

    if (statement.kind === Kind.While) this.bindLoopTest(statement.condition, loop, "whenTrue");
    else if (statement.kind !== Kind.Repeat) {
      loop.breaks.push(this.flow.current);
      const names = statement.kind === Kind.GenericFor ? statement.names : [statement.name];
      for (const name of names) this.declare(name, "loop", statement.body.start);
    }
    const body = this.flow.fork();
    this.loop = loop;
    this.bindStatements(statement.body);
    this.loop = outerLoop;
    this.flow.join(body, [this.flow.current, ...loop.continues]);
    if (statement.kind === Kind.Repeat) this.bindLoopTest(statement.condition, loop, "whenFalse");

    this.scopes.leave(scope, statement.kind === Kind.Repeat ? statement.end : statement.body.end);
    this.flow.closeJoin(head, [this.flow.current]);
    this.flow.join(fork, loop.breaks);
  }

  private bindLoopTest(condition: Expression, loop: LoopExits, goesOn: "whenTrue" | "whenFalse"): void {
    const fork = this.flow.fork();
    const outcomes = this.bindCondition(condition);
    loop.breaks.push(...outcomes[goesOn === "whenTrue" ? "whenFalse" : "whenTrue"]);
    this.flow.join(fork, outcomes[goesOn]);
  }
}
