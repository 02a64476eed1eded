import { classTagOfMethod } from "../../semantic/annotations/scope.ts";
import { symbolOfTag } from "../../semantic/annotations/symbols.ts";
import { memo } from "../../semantic/context.ts";
import { accessedMembers } from "../../semantic/members/access.ts";
import { tagsOf } from "../../semantic/members/declarations.ts";
import { globalMember } from "../../semantic/members/globals.ts";
import type { Binding, Expression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { enclosingFunction } from "../../syntax/queries.ts";
import type { Declaration, Member } from "../../types/type.ts";
import { defineRule, type Scope } from "../rule.ts";
import { capitalized, mention } from "./support/access.ts";

function isReadOnly(declaration: Declaration | Binding): boolean {
  return tagsOf(declaration).some((tag) => tag.kind === Kind.FlagTag && tag.flag === "readonly");
}

const readOnlyDeclarations = memo((_cx, member: Member) => member.declarations.filter(isReadOnly));

function isForbidden(target: Expression, { cx, bound }: Scope): boolean {
  if (target.kind !== Kind.Name && target.kind !== Kind.Member && target.kind !== Kind.Index) return false;
  const local = bound.localOf[target.id];
  if (local) return isReadOnly(local.binding);
  const members = target.kind === Kind.Name ? [globalMember(cx, target.name)] : accessedMembers(cx, target);
  const member = members.find(
    (each) => each && (each.isReadOnly ?? readOnlyDeclarations(cx, each).some((declaration) => declaration !== target)),
  );
  if (!member) return false;
  // A class's own functions have to give a `@field` its value.
  const func = enclosingFunction(target);
  const tag =
    func.kind === Kind.Function && member.declarations[0]?.kind === Kind.FieldTag
      ? classTagOfMethod(cx, func)
      : undefined;
  return !tag || symbolOfTag(cx, tag) !== member.owner;
}

export const readOnly = defineRule({
  code: "read-only",
  visit: {
    [Kind.Assign]({ targets }, scope) {
      for (const target of targets) {
        if (isForbidden(target, scope))
          scope.report(target, `${capitalized(mention(target, "this field"))} is read-only.`);
      }
    },
  },
});
