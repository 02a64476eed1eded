import type { SyntaxTree } from "./ast.ts";
import type { Dialect } from "./dialect.ts";
import { parseComments } from "./doc-blocks.ts";
import { featuresOf } from "./features.ts";
import { resolveJumps } from "./jumps.ts";
import { MAX_NODES, Parser } from "./parser.ts";
import { parseBlock, parseChunk } from "./statements.ts";
import { emptyTree } from "./tree-builder.ts";

/** Each repair parses the file again, and a file under edit seldom lacks more closers than this. */
const MAX_REPAIRS = 4;

/** Never fails: broken text gives a tree and problems. A tree of more than `MAX_NODES` is incomplete. */
export function parse(text: string, dialect: Dialect, fileId = 0): SyntaxTree {
  const parser = parseCode(text, dialect, fileId);
  const { tree } = parser;
  resolveJumps(parser);
  parseComments(parser);
  tree.problems.sort((a, b) => a.start - b.start);
  return tree;
}

/**
 * Indentation means nothing in correct code, so it is consulted only after a closer turns out to be missing: the
 * construct that it blames is cut short in another parse, and the reading with the fewest faults wins.
 */
function parseCode(text: string, dialect: Dialect, fileId: number): Parser {
  const features = featuresOf(dialect);
  const unclosed: number[] = [];
  let best: Parser | undefined;
  for (;;) {
    const parser = new Parser(emptyTree(text, dialect, fileId), features, parseBlock, unclosed);
    parser.tree.root = parseChunk(parser);
    if (parser.nextId > MAX_NODES) return parser;
    if (!best || faultCount(parser) <= faultCount(best)) best = parser;
    if (parser.suspect === undefined || unclosed.length === MAX_REPAIRS) return best;
    unclosed.push(parser.suspect);
  }
}

function faultCount({ tree, surprises }: Parser): number {
  return tree.problems.length + surprises;
}
