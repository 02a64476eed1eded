import type { Node, SyntaxTree } from "../syntax/ast.ts";
import type { Store, Tentative } from "./solver.ts";
/** Facts about nodes, in one array for each file: cheaper than a map where most nodes have one. */
export class NodeStore<V> implements Store<Node, V> {
  private readonly files = new Map<SyntaxTree, (V | Tentative<V> | undefined)[]>();
  /** Questions come in runs about one file. */
  private tree: SyntaxTree | undefined = undefined;
  private facts: (V | Tentative<V> | undefined)[] = [];

  get({ tree, id }: Node): V | Tentative<V> | undefined {
    if (tree !== this.tree) this.turnTo(tree);
    return this.facts[id];
  }

  set({ tree, id }: Node, value: V | Tentative<V> | undefined): void {
    if (tree !== this.tree) this.turnTo(tree);
    this.facts[id] = value;
  }

  delete(node: Node): void {
    this.set(node, undefined);
  }

  private turnTo(tree: SyntaxTree): void {
    this.tree = tree;
    this.facts = this.files.get(tree) ?? new Array(tree.root.id);
    this.files.set(tree, this.facts);
  }
}
