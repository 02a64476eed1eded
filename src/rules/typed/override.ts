import { classTagOfMethod } from "../../semantic/annotations/scope.ts";
import { classOfTag } from "../../semantic/annotations/symbols.ts";
import { overriddenMember } from "../../semantic/functions/overrides.ts";
import { ancestryOf, hasUnknownAncestor } from "../../semantic/members/ancestry.ts";
import { findMismatch } from "../../semantic/relations/assignability.ts";
import { Kind } from "../../syntax/kind.ts";
import { hasFlag, memberNameSpan, targetOf } from "../../syntax/queries.ts";
import { defineRule } from "../rule.ts";
import { closestName, didYouMean } from "../suggest.ts";
import { placeOf } from "../wording.ts";
import { memberNames } from "./support/access.ts";
import { describeMismatch } from "./support/mismatch.ts";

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
      const mismatches = signatures.map((signature) => findMismatch(cx, given, signature));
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
