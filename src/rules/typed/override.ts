import { resultRows } from "../../semantic/annotations/packs.ts";
import { classTagOfMethod } from "../../semantic/annotations/scope.ts";
import { classOfTag } from "../../semantic/annotations/symbols.ts";
import type { Context } from "../../semantic/context.ts";
import { overriddenMember } from "../../semantic/functions/overrides.ts";
import { annotatedResults, hasDeclaredResults } from "../../semantic/functions/signatures.ts";
import { ancestryOf, hasUnknownAncestor } from "../../semantic/members/ancestry.ts";
import type { Mismatch } from "../../semantic/relations/assignability.ts";
import { findMismatch } from "../../semantic/relations/assignability.ts";
import type { FunctionExpression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { hasFlag, memberNameSpan, targetOf } from "../../syntax/queries.ts";
import { valueAt } from "../../types/packs.ts";
import type { Signature } from "../../types/type.ts";
import { defineRule } from "../rule.ts";
import { closestName, didYouMean } from "../suggest.ts";
import { placeOf } from "../wording.ts";
import { memberNames } from "./support/access.ts";
import { describeMismatch } from "./support/mismatch.ts";

/** Function values are forgiven a wider result than is asked for; a stated override is not. */
function widerResult(cx: Context, func: FunctionExpression, base: Signature): Mismatch | undefined {
  const stated = annotatedResults(cx, func);
  if (!stated || !hasDeclaredResults(base)) return undefined;
  const mismatch = findMismatch(
    cx,
    valueAt(cx.types, cx.expand(stated), 0),
    valueAt(cx.types, resultRows(cx, base), 0),
  );
  return mismatch && { ...mismatch, path: ["the result", ...mismatch.path] };
}

export const override = defineRule({
  codes: ["override-without-base", "override-mismatch"],
  visit: {
    [Kind.Function](func, { cx, report }) {
      const target = hasFlag(func.doc, "override") ? targetOf(func) : undefined;
      if (target?.kind !== Kind.Member) return;
      const span = memberNameSpan(target);
      const base = overriddenMember(cx, func);
      if (!base) {
        const tag = classTagOfMethod(cx, func);
        const owner = tag && classOfTag(cx, tag);
        if (!owner || hasUnknownAncestor(cx, owner)) return;
        const suggestion = closestName(target.name, memberNames(cx, ancestryOf(cx, owner).slice(1)));
        const message = `No parent of \`${owner.symbol.name}\` has a \`${target.name}\` to override.${didYouMean(suggestion)}`;
        report("override-without-base", span, message, suggestion === undefined ? {} : { suggestion });
        return;
      }
      const given = cx.types.closure(func);
      const signatures = cx.signaturesOf(cx.expand(cx.typeOfMember(base)));
      const mismatches = signatures.map(
        (signature) => findMismatch(cx, given, signature) ?? widerResult(cx, func, signature),
      );
      const [wanted] = signatures;
      const [mismatch] = mismatches;
      if (!wanted || !mismatch || mismatches.includes(undefined)) return;
      const { message } = describeMismatch(cx, mismatch, {
        what: `the override of \`${target.name}\``,
        given,
        wanted,
        value: undefined,
      });
      report("override-mismatch", span, message, {
        related: base.declarations.slice(0, 1).map((each) => placeOf(cx, each, "The overridden member.")),
      });
    },
  },
});
