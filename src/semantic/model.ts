import type { BoundFile, Local } from "../binder/bound-file.ts";
import type { Settings } from "../config/settings.ts";
import type { Program } from "../project/program.ts";
import type { Expression, FunctionLike } from "../syntax/ast.ts";
import type { Key } from "../syntax/queries.ts";
import { TypeFactory } from "../types/factory.ts";
import type { Member, Signature, Type } from "../types/type.ts";
import { TypeKind } from "../types/type.ts";
import type { Context } from "./context.ts";
import { expectedType } from "./expressions/expected.ts";
import { typeOfLocal } from "./expressions/locals.ts";
import { expressionType, valuesOf } from "./expressions/type-of.ts";
import { inferredResults } from "./functions/results.ts";
import { signaturesOf } from "./functions/signatures.ts";
import { findMember } from "./members/lookup.ts";
import { typeOfMember } from "./members/member-type.ts";
import { NodeStore } from "./node-store.ts";
import { isSubtype } from "./relations/assignability.ts";
import { expand } from "./relations/expand.ts";
import { isFinal, Solver } from "./solver.ts";

/** Ties the parts of the evaluator together. */
class Model implements Context {
  readonly settings: Settings;
  readonly generation: number;
  readonly types = new TypeFactory();
  readonly solver: Solver<Context> = new Solver<Context>(this);
  readonly stores = [];
  readonly nodeStores = [];
  lastBound: BoundFile | undefined = undefined;
  private readonly expressionTypes = new NodeStore<Type>();

  constructor(readonly program: Program) {
    this.settings = program.settings;
    this.generation = program.generation;
  }

  typeOf(expression: Expression): Type {
    const known = this.expressionTypes.get(expression);
    return isFinal<Type>(known)
      ? known
      : this.solver.answer<Expression, Type>(expressionType, this.expressionTypes, expression, known);
  }

  valuesOf(expression: Expression): Type {
    return valuesOf(this, expression);
  }

  typeOfLocal(local: Local): Type {
    return typeOfLocal(this, local);
  }

  expectedType(expression: Expression): Type | undefined {
    return expectedType(this, expression);
  }

  expand(type: Type): Type {
    return type.kind < TypeKind.Union ? type : expand(this, type);
  }

  typeOfMember(member: Member): Type {
    return typeOfMember(this, member);
  }

  findMember(type: Type, key: Key): Member | undefined {
    return findMember(this, type, key);
  }

  isSubtype(source: Type, target: Type): boolean {
    return isSubtype(this, source, target);
  }

  signaturesOf(type: Type): readonly Signature[] {
    return signaturesOf(this, type);
  }

  inferredResults(func: FunctionLike): Type {
    return inferredResults(this, func);
  }
}

const models = new WeakMap<Program, Model>();

/** The context for the program as it is now. An edit keeps the trees and drops every type. */
export function contextOf(program: Program): Context {
  let model = models.get(program);
  if (model?.generation !== program.generation) {
    model = new Model(program);
    models.set(program, model);
  }
  return model;
}
