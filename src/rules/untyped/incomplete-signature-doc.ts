import { Kind } from "../../syntax/kind.ts";
import { defineRule } from "../rule.ts";
import { reportSignatureGaps } from "./support/signature-docs.ts";

export const incompleteSignatureDoc = defineRule({
  code: "incomplete-signature-doc",
  visit: {
    [Kind.Function](func, scope) {
      const isAnnotated = func.doc?.tags.some(({ kind }) => kind === Kind.ParamTag || kind === Kind.ReturnTag);
      if (isAnnotated) reportSignatureGaps(func, "This function", scope);
    },
  },
});
