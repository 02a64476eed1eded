import { resolveType } from "../../semantic/annotations/resolve.ts";
import { MAX_TYPE_DEPTH } from "../../semantic/relations/expand.ts";
import { MAX_UNION_WIDTH } from "../../semantic/relations/type-operators.ts";
import type { Node } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { tooComplexType } from "../../types/primitives.ts";
import { defineRule } from "../rule.ts";

/** Inside an alias the type is only a step of its expansion; inside another type, that one is reported. */
function isUse(node: Node): boolean {
  for (let at = node.parent; at && at.kind !== Kind.DocBlock; at = at.parent) {
    if (at.kind === Kind.NamedType || (at.kind === Kind.AliasTag && at.typeParameters.length > 0)) return false;
  }
  return true;
}

export const typeTooComplex = defineRule({
  code: "type-too-complex",
  visit: {
    [Kind.NamedType](node, { cx, report }) {
      if (node.args.length === 0 || !isUse(node) || cx.expand(resolveType(cx, node)) !== tooComplexType) return;
      const limits = `${MAX_TYPE_DEPTH} levels deep or ${MAX_UNION_WIDTH} members wide`;
      report(node, `\`${node.name}\` expands to a type more than ${limits} here, so it is taken as \`unknown\`.`);
    },
  },
});
