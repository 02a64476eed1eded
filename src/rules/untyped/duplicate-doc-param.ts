import type { Tag } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { defineRule } from "../rule.ts";
import { placeOf } from "../wording.ts";
import { findRepeats } from "./support/repeats.ts";

function isParam(tag: Tag) {
  return tag.kind === Kind.ParamTag;
}

export const duplicateDocParam = defineRule({
  code: "duplicate-doc-param",
  visit: {
    [Kind.DocBlock]({ tags }, { cx, report }) {
      if (tags.length < 2) return;
      // Several parameters may be called `_`.
      const repeats = findRepeats(tags.filter(isParam), ({ name }) => (name.text !== "_" && name.text) || undefined);
      for (const { item, key, other } of repeats) {
        const related = [placeOf(cx, other, "Also annotated here.", other.name)];
        report(item.name, `The parameter \`${key}\` has more than one \`@param\`.`, { related });
      }
    },
  },
});
