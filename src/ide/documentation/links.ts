import type { SourceFile } from "../../project/program.ts";
import { type Context, fileOf } from "../../semantic/context.ts";
import type { Node } from "../../syntax/ast.ts";
import type { SeeTag, Tag } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { describeTag } from "../../syntax/prose.ts";
import type { NamedSymbol } from "../symbols/symbol.ts";
import { symbolOf } from "../symbols/symbol-at.ts";
import { link, listItem, section } from "./markdown.ts";

/** The address of a place in a file. */
export type Linker = (file: SourceFile, offset: number) => string;

export function firstDeclarationOf(symbol: NamedSymbol | undefined): Node | undefined {
  if (symbol?.kind === "local") return symbol.local.binding;
  if (symbol?.kind === "member") return symbol.members[0]?.declarations[0];
  return symbol?.kind === "type" ? symbol.type.declarations[0] : undefined;
}

function seeItem(cx: Context, tag: SeeTag, linkTo: Linker): string {
  const target = firstDeclarationOf(symbolOf(cx, tag));
  if (target && tag.name)
    return listItem(link(tag.name.text, linkTo(fileOf(cx, target), target.start)), describeTag(tag));
  const written = tag.tree.text.slice(tag.start + "@see".length, tag.descriptionEnd).trim();
  return written && listItem(written, "");
}

export function describeSeeTags(cx: Context, tags: readonly Tag[], linkTo: Linker): string {
  const items = tags.flatMap((tag) => (tag.kind === Kind.SeeTag && seeItem(cx, tag, linkTo)) || []);
  return section("See", [...new Set(items)]);
}
