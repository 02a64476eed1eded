import { Kind } from "../../syntax/kind.ts";
import { catalogue } from "../catalogue/codes.ts";
import { isKnownCode } from "../catalogue/synonyms.ts";
import { defineRule } from "../rule.ts";
import { closestName, didYouMean } from "../suggest.ts";

export const unknownDiagCode = defineRule({
  code: "unknown-diag-code",
  visit: {
    [Kind.DiagnosticTag]({ codes }, { report }) {
      for (const code of codes) {
        if (isKnownCode(code.text)) continue;
        const suggestion = closestName(code.text, catalogue.keys());
        report(code, `There is no diagnostic code \`${code.text}\`.${didYouMean(suggestion)}`, { suggestion });
      }
    },
  },
});
