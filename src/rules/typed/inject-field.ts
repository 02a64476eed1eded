import type { Context } from "../../semantic/context.ts";
import { declaredTypeOfLocal } from "../../semantic/expressions/locals.ts";
import { hasAttribute } from "../../semantic/members/ancestry.ts";
import { annotationOf } from "../../semantic/members/declarations.ts";
import { findMember, findMembers } from "../../semantic/members/lookup.ts";
import { classOfObject } from "../../semantic/members/objects.ts";
import { isClosed } from "../../semantic/members/openness.ts";
import type { MemberExpression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { memberNameSpan } from "../../syntax/queries.ts";
import { isGuess } from "../../types/primitives.ts";
import type { Declaration } from "../../types/type.ts";
import { type Type, TypeKind } from "../../types/type.ts";
import { defineRule, type Scope } from "../rule.ts";
import { didYouMean } from "../suggest.ts";
import { memberNames, presentParts } from "./support/access.ts";
import { quoted } from "./support/mismatch.ts";
import { isInConstructor } from "./support/provided.ts";
import { wasTested } from "./support/tested.ts";

function exactClass(cx: Context, type: Type): Type | undefined {
  const own = type.kind === TypeKind.Object ? classOfObject(cx, type) : type;
  return own?.kind === TypeKind.Class && hasAttribute(own.symbol, "exact") ? own : undefined;
}

function refuses(cx: Context, type: Type, target: MemberExpression): boolean {
  const exact = exactClass(cx, type);
  const member = findMember(cx, exact ?? type, target.name);
  if (!member)
    return (
      type.kind !== TypeKind.Object &&
      type.kind >= TypeKind.Class &&
      type.kind !== TypeKind.Parameter &&
      isClosed(cx, type, target.name)
    );
  // What is assigned through a class's own variable or `self` is a member, unless the class is exact.
  const isStated = (each: Declaration): boolean =>
    each.kind === Kind.FieldTag || each.kind === Kind.TypeField || each.parent?.kind === Kind.FunctionStatement;
  return (
    exact !== undefined &&
    member.owner === (exact.kind === TypeKind.Class && exact.symbol) &&
    !member.declarations.some(isStated) &&
    !target.name.startsWith("__")
  );
}

function check(target: MemberExpression, scope: Scope): void {
  const { cx, bound, suggest, report } = scope;
  const object = cx.typeOf(target.object);
  const parts = presentParts(object);
  const [first] = parts;
  if (!first || target.name === "" || isGuess(object) || !parts.every((part) => refuses(cx, part, target))) return;
  const exact = exactClass(cx, first);
  // A test for the field may have left only those members of a union that lack it.
  const wasChosen = target.object.kind === Kind.Name && wasTested(bound, target) && wasTested(bound, target.object);
  const local = bound.localOf[target.object.id];
  const declared = local && declaredTypeOfLocal(cx, local);
  const isOfAnotherMember = declared && findMembers(cx, cx.expand(declared), target.name).length > 0;
  if (
    !exact &&
    (annotationOf(target) || wasChosen || isOfAnotherMember || isInConstructor(scope, target.object, target.name))
  )
    return;
  const suggestion = suggest(target.name, () => memberNames(cx, parts));
  const remedy = suggestion === undefined ? " Declare it with `---@field`." : didYouMean(suggestion);
  const message = `${quoted(cx, exact ?? first)} has no field \`${target.name}\` to assign${exact ? ", and it is exact" : ""}.${remedy}`;
  report(memberNameSpan(target), message, suggestion === undefined ? {} : { suggestion });
}

export const injectField = defineRule({
  code: "inject-field",
  visit: {
    [Kind.Assign]({ targets }, scope) {
      for (const target of targets) if (target.kind === Kind.Member) check(target, scope);
    },
    [Kind.FunctionStatement]({ target }, scope) {
      if (target.kind === Kind.Member) check(target, scope);
    },
  },
});
