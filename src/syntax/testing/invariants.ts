import type { Node, SyntaxTree } from "../ast.ts";
import { Kind } from "../kind.ts";
import { childrenOf } from "../navigate.ts";
import { contains } from "../queries.ts";

/** The promises of `SyntaxTree` that a tree breaks. Tests and the fuzzer use this. */
export function brokenInvariants(tree: SyntaxTree): string[] {
  const broken: string[] = [];
  const expect = (holds: boolean, node: Node, what: string) => {
    if (!holds) broken.push(`${Kind[node.kind]} at ${node.start}-${node.end}: ${what}`);
  };
  const reached: Node[] = [tree.root, ...tree.docBlocks];
  for (const node of reached) {
    expect(tree.nodes[node.id] === node, node, "is not at its id");
    expect(0 <= node.start && node.start <= node.end && node.end <= tree.text.length, node, "has a bad span");
    expect((node.parent === undefined) === (node === tree.root), node, "has no parent");
    expect(node.id > tree.root.id || (tree.nodes[node.id - 1]?.end ?? 0) <= node.end, node, "ends out of order");
    let previous: Node | undefined;
    for (const child of childrenOf(node)) {
      expect(child.parent === node, child, "has another parent");
      expect(contains(node, child), child, `leaves its ${Kind[node.kind]}`);
      // A function statement's name lies inside its function.
      expect(!previous || previous.end <= child.start || child.kind === Kind.Function, child, "overlaps a sibling");
      reached.push(child);
      previous = child;
    }
  }
  expect(reached.length === tree.nodes.length, tree.root, "does not reach every node once");
  tree.docBlocks.forEach((block, index) => {
    expect((tree.docBlocks[index - 1]?.end ?? 0) <= block.start, block, "overlaps the block before it");
  });
  for (const { start, end, code } of tree.problems) {
    expect(0 <= start && start <= end && end <= tree.text.length, tree.root, `${code} has a bad span`);
  }
  return broken;
}
