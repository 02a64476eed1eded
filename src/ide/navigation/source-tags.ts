/** `@source` sends a reader from a definition file to the code that it describes. */
import { parentOf, resolvePath } from "../../project/paths.ts";
import { type Context, fileOf } from "../../semantic/context.ts";
import { docOf } from "../../semantic/members/declarations.ts";
import type { SourceTag, Tag } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { findTag } from "../../syntax/queries.ts";
import type { Declarer } from "../symbols/identity.ts";

/** A place in a file of any language. The line and the column count from 0. */
export interface SourcePlace {
  readonly address: { readonly uri: string } | { readonly path: string };
  readonly line: number;
  readonly column: number;
}

export function sourcePlace(cx: Context, tag: SourceTag): SourcePlace {
  // One letter before the colon is a drive.
  const isUri = /^[a-z][\w+.-]+:/i.test(tag.path);
  const address = isUri ? { uri: tag.path } : { path: resolvePath(parentOf(fileOf(cx, tag).path), tag.path) };
  return { address, line: Math.max((tag.line ?? 1) - 1, 0), column: tag.column ?? 0 };
}

/** A `@source` belongs to the tag after it; at the end of a block, to the type that the block declares. */
function sourceOfTag(tag: Tag): SourceTag | undefined {
  const tags = tag.parent?.kind === Kind.DocBlock ? tag.parent.tags : [];
  const candidates = [tags[tags.indexOf(tag) - 1], tag.kind === Kind.FieldTag ? undefined : tags.at(-1)];
  return candidates.find((each) => each?.kind === Kind.SourceTag);
}

export function sourceTagOf(declarer: Declarer): SourceTag | undefined {
  switch (declarer.kind) {
    case Kind.FieldTag:
    case Kind.ClassTag:
    case Kind.AliasTag:
    case Kind.EnumTag:
      return sourceOfTag(declarer);
    case Kind.TypeParameter:
    case Kind.Label:
      return undefined;
    default:
      return findTag(docOf(declarer), Kind.SourceTag);
  }
}
