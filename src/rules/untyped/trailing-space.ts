import { skipBlanksBack } from "../../syntax/chars.ts";
import { Kind } from "../../syntax/kind.ts";
import { commentAt, nodeAt } from "../../syntax/navigate.ts";
import { defineRule } from "../rule.ts";

export const trailingSpace = defineRule({
  code: "trailing-space",
  file({ file: { tree }, report }) {
    for (const { index } of tree.text.matchAll(/[ \t](?![^\r\n])/g)) {
      const end = index + 1;
      if ((commentAt(tree, index)?.end ?? 0) >= end) continue;
      const node = nodeAt(tree, index);
      if (node.kind === Kind.String && node.end > end) continue;
      report({ start: skipBlanksBack(tree.text, end), end }, "This line ends in white space.");
    }
  },
});
