import { Kind } from "../../syntax/kind.ts";
import { defineRule } from "../rule.ts";

export const unusedLabel = defineRule({
  code: "unused-label",
  visit: {
    [Kind.Label](label, { report }) {
      if (label.gotos.length === 0 && label.name !== "")
        report(label, `No \`goto\` leads to the label \`${label.name}\`.`);
    },
  },
});
