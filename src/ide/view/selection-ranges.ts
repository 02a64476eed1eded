import type { Node, Span, SyntaxTree } from "../../syntax/ast.ts";
import { isWordChar, longBracketLevel } from "../../syntax/chars.ts";
import { Kind } from "../../syntax/kind.ts";
import { commentAt, nodeAt } from "../../syntax/navigate.ts";
import { contains } from "../../syntax/queries.ts";

function wordAt(text: string, offset: number): Span {
  let [start, end] = [offset, offset];
  while (isWordChar(text.charCodeAt(start - 1))) start--;
  while (isWordChar(text.charCodeAt(end))) end++;
  return { start, end };
}

function spanOfList(items: readonly (Span | undefined)[]): Span[] {
  const present = items.filter((item) => item !== undefined);
  const [first, last] = [present[0], present.at(-1)];
  return first && last ? [{ start: first.start, end: last.end }] : [];
}

/** The parts of a node that are worth selecting but are no nodes, and the node itself; the smaller first. */
function stepsWithin(node: Node): Span[] {
  switch (node.kind) {
    case Kind.String: {
      const quote = longBracketLevel(node.tree.text, node.start) + 2;
      return [{ start: node.start + quote, end: node.end - quote }, node];
    }
    case Kind.Call:
      return [...spanOfList(node.args), { start: node.argsStart, end: node.end }, node];
    case Kind.Table:
      return [...spanOfList(node.fields), node];
    case Kind.Function:
      return [...spanOfList([...node.parameters, node.vararg]), node];
    case Kind.Local:
      return [...spanOfList(node.names), ...spanOfList(node.values), node];
    case Kind.Assign:
      return [...spanOfList(node.targets), ...spanOfList(node.values), node];
    case Kind.Return:
      return [...spanOfList(node.values), node];
    case Kind.Block:
      return spanOfList(node.statements);
    default:
      return [node];
  }
}

function withComments(node: Node): Span[] {
  const blocks = ("doc" in node && node.doc?.blocks) || [];
  const own = blocks.filter((block) => block.owner === node);
  return own.length > 0 ? spanOfList([node, ...own].sort((a, b) => a.start - b.start)) : [];
}

/** What a selection grows to from the offset, step by step. Each span holds the one before it. */
export function selectionRanges(tree: SyntaxTree, offset: number): Span[] {
  const candidates = [wordAt(tree.text, offset)];
  let comment = commentAt(tree, offset);
  for (let node: Node | undefined = nodeAt(tree, offset); node; node = node.parent) {
    if (comment && contains(node, comment)) {
      candidates.push(comment);
      comment = undefined;
    }
    candidates.push(...stepsWithin(node), ...withComments(node));
  }
  candidates.push({ start: 0, end: tree.text.length });

  const steps: Span[] = [];
  let last: Span = { start: offset, end: offset };
  for (const { start, end } of candidates) {
    if (!contains({ start, end }, last) || end - start === last.end - last.start) continue;
    last = { start, end };
    steps.push(last);
  }
  return steps;
}
