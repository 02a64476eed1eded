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

/** The same in one map for each file, where few nodes have one. Small maps by number stay in the processor's cache. */
export class NodeMap<V> implements Store<Numbered, V> {
  private readonly files = new Map<SyntaxTree, Map<number, V | Tentative<V>>>();
  private tree: SyntaxTree | undefined = undefined;
  private facts = new Map<number, V | Tentative<V>>();

  get({ tree, id }: Numbered): V | Tentative<V> | undefined {
    if (tree !== this.tree) this.turnTo(tree);
    return this.facts.get(id);
  }

  set({ tree, id }: Numbered, value: V | Tentative<V>): void {
    if (tree !== this.tree) this.turnTo(tree);
    this.facts.set(id, value);
  }

  delete({ tree, id }: Numbered): void {
    this.files.get(tree)?.delete(id);
  }

  private turnTo(tree: SyntaxTree): void {
    const known = this.files.get(tree);
    this.tree = tree;
    this.facts = known ?? new Map();
    if (!known) this.files.set(tree, this.facts);
  }
}

/** A node, or a local by the node that declares it. */
export type Numbered = Pick<Node, "tree" | "id">;
