import { Kind } from "../../syntax/kind.ts";
import { defineRule } from "../rule.ts";
import { closestName, didYouMean } from "../suggest.ts";

const operators =
  "add sub mul div mod pow idiv band bor bxor shl shr sar concat unm bnot len eq lt le index call".split(" ");

export const unknownOperator = defineRule({
  code: "unknown-operator",
  visit: {
    [Kind.OperatorTag]({ name }, { report }) {
      if (name.text === "" || operators.includes(name.text)) return;
      const suggestion = closestName(name.text, operators);
      const remedy =
        didYouMean(suggestion) || ` The operators are ${operators.map((each) => `\`${each}\``).join(", ")}.`;
      report(name, `There is no operator \`${name.text}\`.${remedy}`, { suggestion });
    },
  },
});
