import { defineRule } from "../rule.ts";
import { placeOf } from "../wording.ts";

/** Names that code declares again and again on purpose. */
const reusedName = /^(_*|_ENV|self)$/;

export const redefinedLocal = defineRule({
  code: "redefined-local",
  file({ cx, bound, report }) {
    for (const { name, binding, shadows } of bound.locals) {
      if (!shadows || reusedName.test(name)) continue;
      const related = [placeOf(cx, shadows.binding, "The hidden one is declared here.")];
      report(binding, `This \`${name}\` hides an earlier local of the same name.`, { related });
    }
  },
});
