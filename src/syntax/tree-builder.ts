import type { Chunk, Node, SyntaxProblem, SyntaxTree } from "./ast.ts";
import type { SyntaxCode } from "./codes.ts";
import type { Dialect } from "./dialect.ts";
import type { AsTag, CastTag, DocBlock } from "./doc-ast.ts";

/** A tree while it is being built. */
export interface DraftTree extends SyntaxTree {
  root: Chunk;
  readonly nodes: Node[];
  readonly comments: number[];
  readonly docBlocks: DocBlock[];
  readonly casts: CastTag[];
  readonly asTags: Map<number, AsTag>;
  readonly problems: SyntaxProblem[];
}

export function emptyTree(text: string, dialect: Dialect, fileId: number): DraftTree {
  return {
    fileId,
    text,
    dialect,
    // Nodes point to their tree, so it has to exist before its root does.
    root: undefined as unknown as Chunk,
    nodes: [],
    comments: [],
    docBlocks: [],
    casts: [],
    asTags: new Map(),
    problems: [],
  };
}

/** Numbers nodes and links them to their parents. Children are added before their parent. */
export class TreeBuilder {
  readonly tree: DraftTree;
  readonly text: string;
  /** The nodes that wait for a parent. */
  protected readonly orphans: Node[] = [];

  constructor(tree: DraftTree) {
    this.tree = tree;
    this.text = tree.text;
  }

  get nextId(): number {
    return this.tree.nodes.length;
  }

  /** Taken before a node's children are parsed, and given to `add` with the node. */
  mark(): number {
    return this.orphans.length;
  }

  /** Makes the node the parent of all that were added since `mark` and have none. */
  add<T extends Node>(mark: number, node: T): T {
    const { orphans } = this;
    while (orphans.length > mark) (orphans.pop() as Node).parent = node;
    return this.leaf(node);
  }

  leaf<T extends Node>(node: T): T {
    this.tree.nodes.push(node);
    this.orphans.push(node);
    return node;
  }

  report(code: SyntaxCode, message: string, start: number, end: number): void {
    this.tree.problems.push({ code, message, start, end });
  }
}
