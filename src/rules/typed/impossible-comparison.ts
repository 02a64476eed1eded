import { initialValue } from "../../binder/paths.ts";
import { builtinName } from "../../binder/special.ts";
import { choiceOf } from "../../semantic/calls/resolve-call.ts";
import { fileOf } from "../../semantic/context.ts";
import { declaredTypeOfLocal, heldTypeOfLocal } from "../../semantic/expressions/locals.ts";
import { unnarrowedAccess } from "../../semantic/expressions/variables.ts";
import { equalityTest } from "../../semantic/flow/tests.ts";
import { accessedMembers } from "../../semantic/members/access.ts";
import type { Expression, Node } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import type { Key } from "../../syntax/queries.ts";
import { literalValue, textOf, unparenthesized } from "../../syntax/queries.ts";
import { integerType, isGuess, neverType, stringType } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { TypeKind } from "../../types/type.ts";
import { widen } from "../../types/unions.ts";
import { defineRule, type Scope } from "../rule.ts";
import { didYouMean } from "../suggest.ts";
import { capitalized, isGuessedValue, mention, presentParts } from "./support/access.ts";
import { literalsIn, quoted, suggestLiteral } from "./support/mismatch.ts";

/** Earlier tests do not count: a last `elseif` may repeat what is known, and a call may have changed a field. */
function declaredType({ cx, bound }: Scope, subject: Expression): Type | undefined {
  if (subject.kind === Kind.Call) return cx.typeOf(subject);
  if (subject.kind === Kind.Member || subject.kind === Kind.Index) return unnarrowedAccess(cx, subject);
  const local = subject.kind === Kind.Name ? bound.localOf[subject.id] : undefined;
  const held = local && heldTypeOfLocal(cx, local);
  return held && cx.expand(held);
}

/** A library's annotations may leave values out, which its users cannot mend; only a slip is reported there. */
function isOwnDeclaration({ cx, bound, file }: Pick<Scope, "cx" | "bound" | "file">, subject: Expression): boolean {
  if (subject.kind === Kind.Name) {
    const local = bound.localOf[subject.id];
    const value = local && !declaredTypeOfLocal(cx, local) ? initialValue(local) : undefined;
    return value ? value.kind !== Kind.Name && isOwnDeclaration({ cx, bound, file }, value) : true;
  }
  // A host may add to what `type` says, but not to the other words that the standard library gives.
  const isStandard =
    subject.kind === Kind.Call &&
    builtinName(bound, subject) !== "type" &&
    literalsIn(cx, cx.typeOf(subject)).some((each) => typeof each === "string");
  const isOwn = (node: Node): boolean =>
    fileOf(cx, node).origin === "builtin" ? isStandard : fileOf(cx, node).root === file.root;
  if (subject.kind === Kind.Call)
    return choiceOf(cx, subject).signatures.every(({ declaration }) => isOwn(declaration));
  if (subject.kind !== Kind.Member && subject.kind !== Kind.Index) return true;
  return accessedMembers(cx, subject).every(({ declarations }) => declarations.every(isOwn));
}

/** What other languages and annotations call a type. Any other name may be one that the host's `type` gives. */
const foreignTypeNames = new Set<Key>(["integer", "int", "float", "double", "bool", "str", "array", "list", "null"]);

function check(side: Expression, literal: Expression, operator: string, scope: Scope): void {
  const { cx, report } = scope;
  const value = literalValue(literal);
  // Testing for `false` or `true` is how code guards against what annotations leave out.
  if (value === undefined || typeof value === "boolean") return;
  const given = cx.typeOf(side);
  if (given.kind <= TypeKind.Unknown || given === (typeof value === "string" ? stringType : integerType)) return;
  const subject = unparenthesized(side);
  const canEqual = (type: Type): boolean =>
    equalityTest(cx, cx.types.literal(value), true)(widen(cx.types, type)) !== neverType;
  if (canEqual(given)) return;
  const declared = declaredType(scope, subject);
  if (
    !declared ||
    isGuess(declared) ||
    presentParts(declared).length === 0 ||
    canEqual(declared) ||
    isGuessedValue(cx, subject)
  )
    return;
  const suggestion = suggestLiteral(cx, literal, declared);
  const isConfused =
    subject.kind === Kind.Call && builtinName(scope.bound, subject) === "type" && foreignTypeNames.has(value);
  if (suggestion === undefined && !isConfused && (value === "" || !isOwnDeclaration(scope, subject))) return;
  const outcome = operator === "==" ? "never" : "always";
  const message = `${capitalized(mention(subject))} is ${quoted(cx, declared)}, so \`${operator} ${textOf(literal)}\` is ${outcome} true.`;
  report(literal, message + didYouMean(suggestion), suggestion === undefined ? {} : { suggestion });
}

export const impossibleComparison = defineRule({
  code: "impossible-comparison",
  visit: {
    [Kind.Binary]({ operator, left, right }, scope) {
      if (operator !== "==" && operator !== "~=") return;
      check(left, right, operator, scope);
      check(right, left, operator, scope);
    },
  },
});
