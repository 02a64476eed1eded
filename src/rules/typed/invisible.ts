import { isVisible, type Reach, reachOf } from "../../semantic/members/access.ts";
import { Kind } from "../../syntax/kind.ts";
import { memberNameSpan } from "../../syntax/queries.ts";
import { TypeKind } from "../../types/type.ts";
import { defineRule } from "../rule.ts";
import { visitedMembers } from "./support/access.ts";

function audience(reach: Reach, owner: string): string {
  if (reach === "package") return "the file that declares it";
  if (reach === "internal") return "the library that declares it";
  return reach === "private" ? `the methods of \`${owner}\`` : `the methods of \`${owner}\` and its subclasses`;
}

export const invisible = defineRule({
  code: "invisible",
  visit: {
    [Kind.Member](access, { cx, report }) {
      const members = visitedMembers(cx, access);
      const member = members[0];
      if (
        !member ||
        reachOf(cx, member) === "public" ||
        members.some((each) => isVisible(cx, each, access, access.object))
      )
        return;
      // A table of the code is still in the hands of whoever made it.
      const object = cx.typeOf(access.object);
      if (object.kind === TypeKind.Object && member.owner && (object.literal?.tree ?? access.tree) === access.tree)
        return;
      const reach = reachOf(cx, member);
      report(
        memberNameSpan(access),
        `\`${access.name}\` is ${reach}: only ${audience(reach, member.owner?.name ?? "")} may use it.`,
      );
    },
  },
});
