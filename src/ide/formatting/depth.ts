import type { Node, SyntaxTree } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";

/** StyLua recurses over the tree, and an overflow of its stack leaves its memory corrupt. */
const MAX_DEPTH = 400;

/** A block, a table or a call among arguments takes as much stack as this many links of a chain. */
const NESTING_WEIGHT = 6;

/** Once parentheses are too long for a line, StyLua's time multiplies with each further level. */
const PARENTHESIS_WEIGHT = 16;

function weightOf(node: Node): number {
  const { kind, parent } = node;
  if (kind === Kind.Paren) return PARENTHESIS_WEIGHT;
  const isArgument = parent?.kind === Kind.Call && parent.callee !== node;
  const nests = kind === Kind.Block || kind === Kind.Table || (kind === Kind.Call && isArgument);
  return nests ? NESTING_WEIGHT : 1;
}

/** The first node from the end that lies too deep to format. */
export function tooDeepNode({ nodes, root }: SyntaxTree): Node | undefined {
  const depths = new Uint16Array(root.id + 1);
  // A node comes after all that it holds.
  return nodes.slice(0, root.id).findLast((node) => {
    const depth = (depths[node.parent?.id ?? root.id] ?? 0) + weightOf(node);
    depths[node.id] = depth;
    return depth > MAX_DEPTH;
  });
}
