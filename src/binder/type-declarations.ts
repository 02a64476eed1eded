import type { SyntaxTree } from "../syntax/ast.ts";
import type { MetaTag, TypeDeclaration } from "../syntax/doc-ast.ts";
import { Kind } from "../syntax/kind.ts";
import type { BoundFile } from "./bound-file.ts";

/** What the annotations of a file declare for the whole project. */
export function collectTypeDeclarations(
  tree: SyntaxTree,
): Pick<BoundFile, "typeDeclarations" | "typePrefixes" | "meta"> {
  const typeDeclarations = new Map<string, TypeDeclaration[]>();
  const typePrefixes: string[] = [];
  let namespace = "";
  let meta: MetaTag | undefined;
  for (const block of tree.docBlocks) {
    for (const tag of block.tags) {
      if (tag.kind === Kind.ClassTag || tag.kind === Kind.AliasTag || tag.kind === Kind.EnumTag) {
        if (tag.name.text === "") continue;
        const name = namespace + tag.name.text;
        const known = typeDeclarations.get(name);
        if (known) known.push(tag);
        else typeDeclarations.set(name, [tag]);
      } else if (tag.kind === Kind.NamespaceTag) {
        namespace = `${tag.name.text}.`;
        typePrefixes.unshift(namespace);
      } else if (tag.kind === Kind.UsingTag) typePrefixes.push(`${tag.name.text}.`);
      else if (tag.kind === Kind.MetaTag) meta ??= tag;
    }
  }
  return { typeDeclarations, typePrefixes, meta };
}
