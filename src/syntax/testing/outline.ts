import type { Node } from "../ast.ts";
import { Kind } from "../kind.ts";
import { childrenOf } from "../navigate.ts";
import { textOf } from "../queries.ts";

/** A node's structure in one line: `Binary(a, Call(f, 1))`. A leaf is its source, and `_` where that is empty. */
export function outline(node: Node): string {
  const children = childrenOf(node).map(outline).join(", ");
  const name = "name" in node && !(typeof node.name === "object" && "kind" in node.name) ? node.name : undefined;
  const label = typeof name === "string" ? name : name?.text;
  if (node.kind === Kind.Block) return `{${children}}`;
  if (!children) return textOf(node) || "_";
  if (node.kind === Kind.ExpressionStatement || (node.kind === Kind.Slot && !label)) return children;
  return `${Kind[node.kind].replace(/(?<=.)(?:Type|Tag)$/, "")}${label === undefined ? "" : `:${label}`}(${children})`;
}
