/**
 * What may be written at a place. The checker settles on one overload or one member of a union; while the code is
 * half typed, every one that it can still become counts.
 */

import { parameterAt } from "../../semantic/annotations/packs.ts";
import { bindingsOf, boundOfParameter } from "../../semantic/annotations/resolve.ts";
import type { Context } from "../../semantic/context.ts";
import { ancestryOf } from "../../semantic/members/ancestry.ts";
import { annotationOf } from "../../semantic/members/declarations.ts";
import { indexersOf } from "../../semantic/members/indexing.ts";
import { isTableLike } from "../../semantic/relations/assignability.ts";
import { declaredSlot, keyOfField, valueFits } from "../../semantic/relations/values.ts";
import type { Expression, TableExpression, TableField } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import type { Key } from "../../syntax/queries.ts";
import { targetOf } from "../../syntax/queries.ts";
import { isFunctionLike, literalOf, unionMembers } from "../../types/primitives.ts";
import { substitute } from "../../types/substitute.ts";
import { type Signature, type Type, TypeKind } from "../../types/type.ts";
import { mapUnion } from "../../types/unions.ts";
import { comparedWith } from "../documentation/expected-values.ts";
import { inheritedMembers } from "../navigation/overrides.ts";
import { instanceSoFar, type OpenCall, openCall, possibleSignatures } from "../signature-help/open-call.ts";
import { memberOfTypes } from "../symbols/members.ts";

/** They are kept apart, since in a union `any` would swallow the others. */
export type Alternatives = readonly Type[];

export function alternativesOf(cx: Context, type: Type | undefined): Alternatives {
  return type ? unionMembers(cx.expand(type)) : [];
}

/** The bound of a method's type parameter may name those of its class. */
function seenThroughObject(cx: Context, { site: { callee } }: OpenCall, bound: Type): Type {
  const objects = callee.kind === Kind.Member ? unionMembers(cx.typeOf(callee.object)) : [];
  const classes = objects.flatMap((object) => (object.kind === TypeKind.Class ? ancestryOf(cx, object) : []));
  return classes.reduce(
    (type, each) => (each.kind === TypeKind.Class ? substitute(cx.types, type, bindingsOf(cx, each)) : type),
    bound,
  );
}

function argumentAlternatives(cx: Context, open: OpenCall, signature: Signature): Alternatives {
  const parameter = parameterAt(signature, open.index);
  if (!parameter) return [];
  const type = mapUnion(cx.types, parameter.type, (member) => {
    const bound = member.kind === TypeKind.Parameter ? boundOfParameter(cx, member) : undefined;
    return bound ? seenThroughObject(cx, open, bound) : member;
  });
  const widened = { ...parameter, type };
  const probe =
    parameter === signature.rest ? { rest: widened } : { parameters: signature.parameters.with(open.index, widened) };
  const instance = instanceSoFar(cx, open, cx.types.signature({ ...signature, ...probe }));
  const templates = unionMembers(type).filter(({ kind }) => kind === TypeKind.Template);
  return [...templates, ...alternativesOf(cx, parameterAt(instance, open.index)?.type)];
}

export function expectedArgument(cx: Context, open: OpenCall): Alternatives {
  return possibleSignatures(cx, open).flatMap((signature) => argumentAlternatives(cx, open, signature));
}

function contradicts(cx: Context, field: TableField, target: Type): boolean {
  const type = cx.typeOf(field.value);
  const slot = literalOf(type) === undefined ? undefined : declaredSlot(cx, target, keyOfField(cx, field));
  return slot !== undefined && !valueFits(cx, field.value, type, slot);
}

/** The table types that a constructor can still become; `open` is the field that is being written. */
export function tableTargets(cx: Context, table: TableExpression, open: TableField | undefined): Alternatives {
  const targets = [...new Set(expectedAt(cx, table))].filter(isTableLike);
  if (targets.length < 2) return targets;
  const others = table.fields.filter((field) => field !== open);
  const fitting = targets.filter((target) => !others.some((field) => contradicts(cx, field, target)));
  return fitting.length > 0 ? fitting : targets;
}

export function slotAlternatives(cx: Context, targets: Alternatives, key: Key | Type): Alternatives {
  return targets.flatMap((target) => alternativesOf(cx, declaredSlot(cx, target, key)));
}

/** The key types of the `[K]: V` parts of tables. */
export function indexKeys(cx: Context, tables: Alternatives): Alternatives {
  return tables.flatMap((table) => indexersOf(cx, table)).flatMap(({ key }) => alternativesOf(cx, key));
}

function expectedInField(cx: Context, field: TableField, part: Expression): Alternatives {
  const targets = field.parent?.kind === Kind.Table ? tableTargets(cx, field.parent, field) : [];
  return part === field.key ? indexKeys(cx, targets) : slotAlternatives(cx, targets, keyOfField(cx, field));
}

/** A literal that a variable happens to hold is no choice that its type offers. */
function comparedAlternatives(cx: Context, other: Expression): Alternatives {
  return unionMembers(cx.typeOf(other)).map((member) => ("isFresh" in member && member.isFresh ? member.base : member));
}

/** After `Child.method =`, the function of the parent. */
function replacedMethod(cx: Context, value: Expression): Type | undefined {
  const target = targetOf(value);
  if (target?.kind !== Kind.Member) return undefined;
  const inherited = inheritedMembers(cx, memberOfTypes(cx, [cx.typeOf(target.object)], target.name));
  return inherited.map((member) => cx.expand(cx.typeOfMember(member))).find(isFunctionLike);
}

export function expectedAt(cx: Context, expression: Expression): Alternatives {
  const { parent, tree } = expression;
  const other = comparedWith(expression);
  if (other) return comparedAlternatives(cx, other);
  if (tree.asTags.has(expression.end)) return alternativesOf(cx, cx.expectedType(expression));
  if (parent?.kind === Kind.Call && parent.callee !== expression)
    return expectedArgument(cx, openCall(cx, parent, parent.args.indexOf(expression)));
  if (parent?.kind === Kind.TableField && !annotationOf(parent)) return expectedInField(cx, parent, expression);
  if (parent?.kind === Kind.Index && parent.key === expression)
    return indexKeys(cx, unionMembers(cx.typeOf(parent.object)));
  if (parent?.kind === Kind.Paren) return expectedAt(cx, parent);
  if (parent?.kind === Kind.Binary && parent.right === expression && parent.operator === "and")
    return expectedAt(cx, parent);
  if (parent?.kind === Kind.Binary && parent.operator === "or") {
    const outer = expectedAt(cx, parent);
    return outer.length > 0 || parent.left === expression ? outer : comparedAlternatives(cx, parent.left);
  }
  return alternativesOf(cx, cx.expectedType(expression) ?? replacedMethod(cx, expression));
}
