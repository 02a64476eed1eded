import { referenceOf } from "../../binder/references.ts";
import { builtinName } from "../../binder/special.ts";
import type {
  Binding,
  Expression,
  FunctionExpression,
  ReturnStatement,
  TableExpression,
  TableField,
} from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { flatMapped } from "../../syntax/lists.ts";
import { accessKey, enclosingFunction, targetOf, textOf } from "../../syntax/queries.ts";
import { itemAt, mergeRows } from "../../types/packs.ts";
import {
  isFalsy,
  isGuess,
  isOpaque,
  literalOf,
  stringType,
  unionMembers,
  unknownType,
} from "../../types/primitives.ts";
import type { ClassType } from "../../types/type.ts";
import { type Type, TypeKind } from "../../types/type.ts";
import { unionOf } from "../../types/unions.ts";
import { resolveType } from "../annotations/resolve.ts";
import { expectedArgument } from "../calls/resolve-call.ts";
import { boundOf, type Context, nodeQuery } from "../context.ts";
import { expectationOf, signaturesIn } from "../functions/expectation.ts";
import { annotatedResults, hasDeclaredResults } from "../functions/signatures.ts";
import { annotationIn, annotationOf } from "../members/declarations.ts";
import { enumValues } from "../members/enums.ts";
import { annotatedGlobalMember, globalSeenFrom } from "../members/globals.ts";
import { annotatedType, declaredMemberType } from "../members/member-type.ts";
import { prototypeFrom } from "../members/objects.ts";
import { chooseTargets, declaredSlot, expectedSlot, keyOfField } from "../relations/values.ts";
import { declaredTypeOfLocal, heldTypeOfLocal } from "./locals.ts";
import { asTagOf } from "./type-of.ts";

/** The declared type of the member or item that an assignment stores into. */
function declaredAccess(cx: Context, target: Expression): Type | undefined {
  if (target.kind !== Kind.Member && target.kind !== Kind.Index) return undefined;
  const object = cx.typeOf(target.object);
  const annotated = target.kind === Kind.Member ? annotatedGlobalMember(cx, target, object) : undefined;
  if (annotated) return declaredMemberType(cx, annotated);
  const computed = target.kind === Kind.Index ? enumValues(cx, cx.typeOf(target.key)) : unknownType;
  const key = accessKey(target) ?? (computed.kind === TypeKind.Literal ? computed.value : computed);
  const owners = unionMembers(object).filter((owner) => !isFalsy(owner));
  const slots = owners.map((owner) => {
    // An unknown key of a class may name any of its fields.
    const isVague = typeof key === "object" && isOpaque(key) && owner.kind === TypeKind.Class;
    return isVague ? undefined : declaredSlot(cx, owner, key);
  });
  if (slots.every((slot) => slot === undefined)) return undefined;
  // Assigning a tag may turn a value into another member of its declared union.
  const bound = boundOf(cx, target);
  const local = bound.localOf[target.object.id];
  const reference = referenceOf(bound, target);
  const isTested = reference !== undefined && reference.mentions.length > reference.assignments.length;
  const isTag = isTested || slots.some((slot) => slot && literalOf(slot) !== undefined);
  const held = local && isTag ? heldTypeOfLocal(cx, local) : undefined;
  if (held) slots.push(...flatMapped(unionMembers(cx.expand(held)), (owner) => declaredSlot(cx, owner, key) ?? []));
  return unionOf(
    cx.types,
    slots.map((slot) => slot ?? unknownType),
    isGuess(object) && slots.length > 1,
  );
}

/** The type that the value for a variable or a member is held to. */
export function declaredTargetType(cx: Context, target: Expression | Binding): Type | undefined {
  const isVariable = target.kind === Kind.Binding || target.kind === Kind.Name;
  if (!isVariable && target.kind !== Kind.Member && target.kind !== Kind.Index) return undefined;
  const annotation = annotationOf(target);
  if (annotation) return annotation.kind === Kind.ModuleTag ? undefined : annotatedType(cx, annotation);
  if (!isVariable) return declaredAccess(cx, target);
  const local = boundOf(cx, target).localOf[target.id];
  if (local) return target.kind === Kind.Binding ? declaredTypeOfLocal(cx, local) : heldTypeOfLocal(cx, local);
  const global = globalSeenFrom(cx, target.name, target);
  return global && declaredMemberType(cx, global);
}

/** `_G.name = function() end` stands in for a global, as tests do, and gives what its callers happen to need. */
function isStandIn(cx: Context, func: FunctionExpression): boolean {
  const target = targetOf(func);
  return target?.kind === Kind.Member && /^_G\./.test(textOf(target)) && !cx.settings["type.strict"];
}

/** The rows that a function's `return` statements are held to: its own, or those that its place expects. */
export const expectedResults = nodeQuery((cx, func: FunctionExpression): Type | null => {
  const annotated = annotatedResults(cx, func);
  // The fallback in `standard or function() end` may cover just the forms that its file uses.
  if (!annotated && func.parent?.kind === Kind.Binary && !cx.expectedType(func.parent)) return null;
  const { source, signatures: expected } = annotated ? { source: undefined, signatures: [] } : expectationOf(cx, func);
  const call = func.parent?.kind === Kind.Call ? func.parent : undefined;
  // A type parameter in the results is only settled once the function itself has been looked into.
  const signatures = call && !annotated ? signaturesIn(cx, func, expectedArgument(cx, call, func, true)) : expected;
  const overloads = func.doc?.tags.some((tag) => tag.kind === Kind.OverloadTag)
    ? cx.signaturesOf(cx.types.closure(func))
    : [];
  const isUnbound = source === "usage" || (source === "member" && isStandIn(cx, func));
  const stated = [...(isUnbound ? [] : signatures), ...overloads];
  if (!annotated && !(stated.length > 0 && stated.every(hasDeclaredResults))) return null;
  const rows = [...(annotated ? [annotated] : []), ...stated.map(({ results }) => results)];
  return unionOf(
    cx.types,
    rows.map((each) => cx.expand(each)),
  );
}, null);

function expectedResult(cx: Context, statement: ReturnStatement, value: Expression): Type | undefined {
  const index = statement.values.indexOf(value);
  const annotation = annotationIn(statement.doc, index);
  if (annotation && !(value.kind === Kind.Function && annotation.kind === Kind.ClassTag))
    return annotatedType(cx, annotation);
  const func = enclosingFunction(statement);
  const rows = func.kind === Kind.Function ? expectedResults(cx, func) : undefined;
  return rows ? itemAt(mergeRows(cx.types, rows), index) : undefined;
}

function expectedField(cx: Context, field: TableField): Type | undefined {
  const annotation = annotationOf(field);
  if (annotation) return annotation.kind === Kind.ModuleTag ? undefined : annotatedType(cx, annotation);
  const table = field.parent;
  const expected = table?.kind === Kind.Table ? cx.expectedType(table) : undefined;
  if (table?.kind !== Kind.Table || !expected) return undefined;
  const targets = chooseTargets(cx, table, expected);
  const slot = expectedSlot(cx, asTagOf(table) ? { ...targets, isFree: true } : targets, keyOfField(cx, field));
  if (slot || field.value.kind !== Kind.Function || targets.targets[0]?.kind !== TypeKind.Class) return slot;
  const method = field.name === undefined ? undefined : cx.findMember(targets.targets[0], field.name);
  if (method && !method.declarations.includes(field)) return cx.typeOfMember(method);
  // In a class's own constructor the function is itself the member, and only an index signature can describe it.
  return declaredSlot(cx, targets.targets[0], stringType);
}

/** The `C` of `setmetatable({ ... }, C)` in a function, where the constructor gives an instance its first fields. */
export function instanceClassOf(cx: Context, table: TableExpression): ClassType | undefined {
  const call = table.parent;
  if (call?.kind !== Kind.Call || call.args[0] !== table || !call.args[1] || table.fields.length === 0)
    return undefined;
  if (builtinName(boundOf(cx, call), call) !== "setmetatable" || enclosingFunction(call).kind === Kind.Chunk)
    return undefined;
  const prototype = prototypeFrom(cx, cx.typeOf(call.args[1]));
  return prototype.kind === TypeKind.Class && prototype.args.length === 0 ? prototype : undefined;
}

function findExpectedType(cx: Context, expression: Expression): Type | undefined {
  const tag = asTagOf(expression);
  if (tag) return resolveType(cx, tag.type);
  const { parent } = expression;
  switch (parent?.kind) {
    case Kind.Paren:
    case Kind.Ternary:
      return parent.kind === Kind.Ternary && parent.condition === expression ? undefined : cx.expectedType(parent);
    case Kind.Binary: {
      if (parent.operator !== "or" && (parent.operator !== "and" || parent.left === expression)) return undefined;
      const isDefault = parent.operator === "or" && parent.right === expression && expression.kind === Kind.Function;
      return cx.expectedType(parent) ?? (isDefault ? cx.typeOf(parent.left) : undefined);
    }
    case Kind.Call:
      if (parent.callee === expression) return undefined;
      return (
        (expression.kind === Kind.Table ? instanceClassOf(cx, expression) : undefined) ??
        expectedArgument(cx, parent, expression)
      );
    case Kind.Return:
      return expectedResult(cx, parent, expression);
    case Kind.TableField:
      return parent.value === expression ? expectedField(cx, parent) : undefined;
    default: {
      const target = targetOf(expression);
      if (!target || target.kind === Kind.TableField) return undefined;
      // What a function stored as a member has to be is a matter of overriding.
      const isMethod = expression.kind === Kind.Function && target.kind === Kind.Member && !annotationOf(target);
      return isMethod && cx.findMember(cx.typeOf(target.object), target.name)
        ? undefined
        : declaredTargetType(cx, target);
    }
  }
}

const expectedOrNull = nodeQuery((cx, expression: Expression) => findExpectedType(cx, expression) ?? null, null);

export function expectedType(cx: Context, expression: Expression): Type | undefined {
  return expectedOrNull(cx, expression) ?? undefined;
}
