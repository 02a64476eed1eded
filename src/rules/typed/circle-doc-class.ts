import { classOfTag } from "../../semantic/annotations/symbols.ts";
import { descendsFrom, isRooted, parentsOf } from "../../semantic/members/ancestry.ts";
import { Kind } from "../../syntax/kind.ts";
import { TypeKind } from "../../types/type.ts";
import { defineRule } from "../rule.ts";

export const circleDocClass = defineRule({
  code: "circle-doc-class",
  visit: {
    [Kind.ClassTag](tag, { cx, report }) {
      const type = tag.parents.length > 0 ? classOfTag(cx, tag) : undefined;
      const parent =
        type &&
        !isRooted(cx, type.symbol) &&
        parentsOf(cx, type).find((each) => each.kind === TypeKind.Class && descendsFrom(cx, each.symbol, type.symbol));
      if (!parent || parent.kind !== TypeKind.Class) return;
      const route = parent.symbol === type?.symbol ? "" : ` through \`${parent.symbol.name}\``;
      report(tag.name, `\`${tag.name.text}\` inherits from itself${route}.`);
    },
  },
});
