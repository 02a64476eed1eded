import { declaredTypeOfLocal } from "../../semantic/expressions/locals.ts";
import { castOperand } from "../../semantic/flow/casts.ts";
import { isAssignable } from "../../semantic/relations/assignability.ts";
import { Kind } from "../../syntax/kind.ts";
import { someMember } from "../../types/primitives.ts";
import { defineRule } from "../rule.ts";
import { quoted } from "./support/mismatch.ts";

export const castTypeMismatch = defineRule({
  code: "cast-type-mismatch",
  visit: {
    [Kind.CastTag](tag, { cx, bound, report }) {
      const local = tag.name.text.includes(".") ? undefined : bound.localOf[tag.id];
      const declared = local && declaredTypeOfLocal(cx, local);
      const step = tag.steps.find(({ mode }) => mode === "replace");
      if (!declared || !step?.type) return;
      const cast = castOperand(cx, step);
      const overlaps =
        someMember(cast, (part) => isAssignable(cx, part, declared)) ||
        someMember(cx.expand(declared), (part) => isAssignable(cx, part, cast));
      if (!overlaps)
        report(
          step.type,
          `\`${tag.name.text}\` is declared as ${quoted(cx, declared)}, which is never ${quoted(cx, cast)}.`,
        );
    },
  },
});
