import type { Local } from "../../binder/bound-file.ts";
import type { Context } from "../../semantic/context.ts";
import { declaredTargetType } from "../../semantic/expressions/expected.ts";
import { declaredTypeOfLocal } from "../../semantic/expressions/locals.ts";
import { annotatedParameter } from "../../semantic/functions/parameters.ts";
import { accessedMembers } from "../../semantic/members/access.ts";
import { annotationOf, assignedValue } from "../../semantic/members/declarations.ts";
import { enumValues } from "../../semantic/members/enums.ts";
import { assignedType } from "../../semantic/members/member-type.ts";
import { isTableLike } from "../../semantic/relations/assignability.ts";
import type { AssignTarget, Binding, Expression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { contains } from "../../syntax/queries.ts";
import {
  booleanType,
  integerType,
  isFunctionLike,
  isGuess,
  neverType,
  nilType,
  numberType,
  someMember,
} from "../../types/primitives.ts";
import { type Type, TypeKind } from "../../types/type.ts";
import { mapUnion, withoutNil } from "../../types/unions.ts";
import { defineRule, type MultiScope } from "../rule.ts";
import { mention } from "./support/access.ts";
import { checkMapKey } from "./support/map-key.ts";
import { describeMismatch, mismatchToReport, spanOfValue } from "./support/mismatch.ts";

const codes = ["assign-type-mismatch", "cast-local-type"] as const;

type Scope = MultiScope<(typeof codes)[number]>;

/** A local without annotation may go on to hold a float, any value of its enum's kind, or, after a table, `nil`. */
function loosened(cx: Context, initial: Type): Type {
  return mapUnion(cx.types, enumValues(cx, initial), (member) => {
    const wide = member.kind === TypeKind.Literal ? member.base : member;
    return wide === integerType ? numberType : wide;
  });
}

function forgivesNil(
  cx: Context,
  target: AssignTarget | Binding,
  value: Expression | undefined,
  held: Type,
  inferred: Local | undefined,
): boolean {
  if (inferred)
    return value?.kind !== Kind.Nil || someMember(held, (part) => isTableLike(part) || isFunctionLike(part));
  if (target.kind === Kind.Index || (target.kind === Kind.Member && accessedMembers(cx, target).length === 0))
    return !cx.settings["type.strict"] || value?.kind === Kind.Nil;
  return value?.kind === Kind.Nil && (target.kind === Kind.Member || annotationOf(target) !== undefined);
}

function checkTarget(target: AssignTarget | Binding, { cx, bound, report }: Scope): void {
  const annotation = annotationOf(target);
  if (annotation?.kind === Kind.ClassTag || (target.kind === Kind.Binding && !annotation)) return;
  const declared = declaredTargetType(cx, target);
  if (!declared) return;
  const local = target.kind === Kind.Name && !annotation ? bound.localOf[target.id] : undefined;
  const inferred = local && !declaredTypeOfLocal(cx, local) ? local : undefined;
  if (
    local?.name === "_" ||
    (local && isGuess(declared)) ||
    (inferred && (declared === nilType || declared === neverType))
  )
    return;
  const value = assignedValue(target);
  const given = assignedType(cx, target);
  // A flag may collect any value that is true.
  const isFlag =
    inferred &&
    declared === booleanType &&
    value?.kind === Kind.Binary &&
    (value.operator === "or" || value.operator === "and");
  // So may a table that was only built to be turned into something else.
  const isConverted =
    declared.kind === TypeKind.Object && value && inferred?.reads.some((read) => contains(value, read));
  if (isFlag || isConverted || (!value && given === nilType)) return;
  const held = inferred ? loosened(cx, declared) : declared;
  const isBareParameter =
    local?.kind === "parameter" &&
    local.func.kind === Kind.Function &&
    !annotatedParameter(cx, local.func, local.binding);
  const isForgiven = forgivesNil(
    cx,
    target,
    value,
    held,
    isBareParameter && !cx.settings["type.strict"] ? local : inferred,
  );
  const checked = isForgiven ? withoutNil(cx.types, given) : given;
  const mismatch = mismatchToReport(cx, value, checked, held);
  if (!mismatch) return;
  const name = target.kind === Kind.Binding ? `\`${target.name}\`` : mention(target, "this field");
  const what = inferred ? `${name}, which began as one` : name;
  const wording = describeMismatch(cx, mismatch, { what, given, wanted: declared, value });
  const span = wording.suggestion && value ? spanOfValue(value) : target;
  report(local ? "cast-local-type" : "assign-type-mismatch", span, wording.message, wording);
}

function checkKey(target: Expression, { cx, report }: Scope): void {
  if (target.kind !== Kind.Member && target.kind !== Kind.Index) return;
  const table = withoutNil(cx.types, cx.typeOf(target.object));
  const fault = checkMapKey(cx, table, target.kind === Kind.Member ? target.name : target.key);
  if (fault) report("assign-type-mismatch", target.kind === Kind.Index ? target.key : target, fault.message, fault);
}

/** What is stored must fit the variable or the member that it is stored in. */
export const assignments = defineRule({
  codes,
  visit: {
    [Kind.Local](statement, scope) {
      if (statement.values.length > 0) for (const name of statement.names) checkTarget(name, scope);
    },
    [Kind.Assign](statement, scope) {
      if (statement.operator) return;
      for (const target of statement.targets) {
        if (target.kind === Kind.Name || target.kind === Kind.Member || target.kind === Kind.Index)
          checkTarget(target, scope);
        checkKey(target, scope);
      }
    },
  },
});
