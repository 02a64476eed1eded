import { isListedGlobal } from "../../config/name-patterns.ts";
import { deprecationOf, isDeprecationMark } from "../../semantic/members/access.ts";
import { globalSeenFrom } from "../../semantic/members/globals.ts";
import type { MemberExpression, NameExpression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { isAssignTarget, targetOf } from "../../syntax/queries.ts";
import { unknownType } from "../../types/primitives.ts";
import type { Member } from "../../types/type.ts";
import { defineRule, type Scope } from "../rule.ts";
import { mention, nameSpanOf, visitedMembers } from "./support/access.ts";
import { isPortableUse, isTested, isUnderReleaseTest } from "./support/tested.ts";

function check(
  use: NameExpression | MemberExpression,
  members: readonly Member[],
  { cx, bound, settings, report }: Scope,
): void {
  const first = members[0];
  const reason = first && deprecationOf(cx, first);
  if (!reason || !members.every((member) => deprecationOf(cx, member)) || isAssignTarget(use)) return;
  const target = targetOf(use);
  if ((target?.kind === Kind.Member || target?.kind === Kind.Name) && isDeprecationMark(target)) return;
  const name = mention(use, `\`${use.name}\``);
  if (reason === "version") {
    // What is indexed is not the function that Lua has dropped, but something of that name from the host.
    const isSupplied = use.kind === Kind.Name && use.parent?.kind === Kind.Member && cx.typeOf(use) === unknownType;
    if (!isSupplied && !isPortableUse(bound, use))
      report(nameSpanOf(use), `${name} does not exist in ${settings["runtime.version"]}.`);
    return;
  }
  // `new or old` is how code keeps working with an earlier release.
  const isFallback = use.parent?.kind === Kind.Binary && use.parent.operator === "or";
  if (!isFallback && !isTested(bound, use) && !isUnderReleaseTest(bound, use))
    report(nameSpanOf(use), `${name} is deprecated.${reason.message && ` ${reason.message}`}`);
}

export const deprecated = defineRule({
  code: "deprecated",
  visit: { [Kind.Member]: (access, scope) => check(access, visitedMembers(scope.cx, access), scope) },
  file(scope) {
    const { cx, bound, settings } = scope;
    for (const [name, uses] of bound.globalUses) {
      const global = uses[0] && globalSeenFrom(cx, name, uses[0]);
      if (!global || !deprecationOf(cx, global) || isListedGlobal(settings, name)) continue;
      for (const use of uses) if (!bound.environments.has(use)) check(use, [global], scope);
    }
  },
});
