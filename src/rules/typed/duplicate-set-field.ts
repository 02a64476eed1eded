import { initialValue, pathOf, selfOwner } from "../../binder/paths.ts";
import { boundOf, type Context, fileOf } from "../../semantic/context.ts";
import { accessedMembers } from "../../semantic/members/access.ts";
import { definedFunction, isForThisVersion } from "../../semantic/members/declarations.ts";
import type { MemberExpression, Span } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { enclosingFunction, memberNameSpan } from "../../syntax/queries.ts";
import type { Declaration } from "../../types/type.ts";
import { defineRule, type Scope } from "../rule.ts";
import { Suppressions } from "../suppressions.ts";
import { placeOf } from "../wording.ts";

function isDefinition(cx: Context, declaration: Declaration): declaration is MemberExpression {
  if (declaration.kind !== Kind.Member || !definedFunction(declaration) || !isForThisVersion(declaration)) return false;
  const { origin, bound } = fileOf(cx, declaration);
  const local = bound.localOf[declaration.object.id];
  return origin === "workspace" && !bound.meta && !(local && selfOwner(local));
}

function isAtTop(target: MemberExpression): boolean {
  return target.parent?.parent?.parent?.kind === Kind.Chunk;
}

/** Files that each make a table under one class name share the class, not the table. */
function isOnOwnTable(cx: Context, { object }: MemberExpression): boolean {
  const local = boundOf(cx, object).localOf[object.id];
  const value = local && initialValue(local);
  return value?.kind === Kind.Table || (value?.kind === Kind.Call && value.args[0]?.kind === Kind.Table);
}

/** Both run, and nothing uses the first before the second replaces it. */
function clash(cx: Context, one: MemberExpression, other: MemberExpression): boolean {
  const [first, second] = one.start < other.start ? [one, other] : [other, one];
  if (one.tree !== other.tree) {
    const areTwoTables = isOnOwnTable(cx, one) && isOnOwnTable(cx, other);
    return !areTwoTables && isAtTop(one) && isAtTop(other) && !readsBefore(one) && !readsBefore(other);
  }
  const bound = boundOf(cx, one);
  if (one.parent?.parent !== other.parent?.parent || pathOf(bound, one) !== pathOf(bound, other)) return false;
  const isBetween = ({ start }: Span): boolean => start > first.start && start < second.start;
  if (bound.functions.get(enclosingFunction(one))?.returns.some(isBetween)) return false;
  return isAtTop(one) ? !readsBefore(second, first.parent?.end) : second.parent?.kind === Kind.FunctionStatement;
}

/** `local original = M.f`, after which a new `M.f` wraps it. */
function readsBefore(target: MemberExpression, from = 0): boolean {
  return new RegExp(`=\\s*[\\w.]+\\.${target.name}\\b(?!\\s*[(.:])`).test(target.tree.text.slice(from, target.start));
}

function check(target: MemberExpression, { cx, report }: Scope): void {
  if (!definedFunction(target)) return;
  const bound = boundOf(cx, target);
  const owner = pathOf(bound, target.object);
  const isOnModule = owner !== undefined && bound.requirePaths.get(String(owner.key)) === owner;
  const member = accessedMembers(cx, target).find(({ declarations }) =>
    declarations.includes(target) ? declarations.length > 1 : isOnModule,
  );
  if (!member || !isDefinition(cx, target)) return;
  const others = member.declarations.filter(
    (each) => each !== target && isDefinition(cx, each) && clash(cx, target, each),
  );
  const isExcused = (other: Declaration): boolean =>
    new Suppressions(fileOf(cx, other)).covers("duplicate-set-field", other.end - 1);
  if (others.length === 0 || others.some(isExcused)) return;
  report(
    memberNameSpan(target),
    `The function \`${target.name}\` is defined more than once; only the last to run counts.`,
    {
      related: others.map((other) => placeOf(cx, other, "Also defined here.")),
    },
  );
}

export const duplicateSetField = defineRule({
  code: "duplicate-set-field",
  visit: {
    [Kind.Assign]({ targets }, scope) {
      for (const target of targets) if (target.kind === Kind.Member) check(target, scope);
    },
    [Kind.FunctionStatement]({ target }, scope) {
      if (target.kind === Kind.Member) check(target, scope);
    },
  },
});
