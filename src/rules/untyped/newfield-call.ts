import { Kind } from "../../syntax/kind.ts";
import { defineRule } from "../rule.ts";
import { hasArgumentsOnLaterLine } from "./support/line-breaks.ts";

export const newfieldCall = defineRule({
  code: "newfield-call",
  visit: {
    [Kind.TableField]({ position, value }, { report }) {
      if (position === 0 || value.kind !== Kind.Call || !hasArgumentsOnLaterLine(value)) return;
      report(
        value,
        "This item is called with the next line as its argument. If they are two items, put `,` between them.",
      );
    },
  },
});
