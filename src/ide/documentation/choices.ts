import { meaningOf } from "../../semantic/annotations/resolve.ts";
import type { Context } from "../../semantic/context.ts";
import type { TypeNode } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { textOf } from "../../syntax/queries.ts";
import { primitivesByName } from "../../types/primitives.ts";
import { inlineCode, listItem } from "./markdown.ts";

/** One alternative of an annotated type, with what its `---|` line says. */
export interface Choice {
  readonly node: TypeNode;
  readonly description: string;
}

/** More values than these push the rest of the documentation out of sight. */
const MAX_LISTED_CHOICES = 40;

/** The alternatives that an annotation spells, also through its aliases. */
export function choicesOf(cx: Context, root: TypeNode | undefined): Choice[] {
  const choices: Choice[] = [];
  const seen = new Set<TypeNode>();
  const visit = (node: TypeNode, description: string): void => {
    if (seen.has(node)) return;
    seen.add(node);
    const isNamed = node.kind === Kind.NamedType && !primitivesByName.has(node.name);
    const meaning = isNamed ? meaningOf(cx, node) : undefined;
    if (node.kind === Kind.OptionalType) visit(node.type, description);
    else if (node.kind === Kind.UnionType) {
      for (const [index, member] of node.members.entries()) visit(member, node.descriptions?.[index] ?? "");
    } else if (meaning?.kind === "alias" && !description) {
      for (const tag of meaning.declarations) if (tag.kind === Kind.AliasTag) visit(tag.type, "");
    } else choices.push({ node, description });
  };
  if (root) visit(root, "");
  return choices;
}

/** Markdown list items for the alternatives, if any of them is described. */
export function describeChoices(cx: Context, root: TypeNode | undefined): string[] {
  const choices = choicesOf(cx, root);
  if (choices.every(({ description }) => !description)) return [];
  const listed = choices.filter(({ node, description }) => description || node.kind === Kind.LiteralType);
  const items = listed
    .slice(0, MAX_LISTED_CHOICES)
    .map(({ node, description }) => listItem(inlineCode(textOf(node)), description));
  return listed.length > items.length ? [...items, `- and ${listed.length - items.length} more`] : items;
}
