import { Kind } from "../../syntax/kind.ts";
import { defineRule } from "../rule.ts";

export const docFieldNoClass = defineRule({
  code: "doc-field-no-class",
  visit: {
    [Kind.FieldTag](field, { report }) {
      if (field.owner) return;
      report(field, "This `@field` belongs to no class. Put it below a `@class`, with no blank line between them.");
    },
  },
});
