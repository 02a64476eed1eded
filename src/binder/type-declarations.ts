import type { SyntaxTree } from "../syntax/ast.ts";
import type { MetaTag, TypeDeclaration } from "../syntax/doc-ast.ts";
import { Kind } from "../syntax/kind.ts";
import type { BoundFile } from "./bound-file.ts";

/** What the annotations of a file declare for the whole project. */
export function collectTypeDeclarations(
  tree: SyntaxTree,
): Pick<BoundFile, "typeDeclarations" | "fileTypes" | "typePrefixes" | "meta"> {
  const typeDeclarations = new Map<string, TypeDeclaration[]>();
  const fileTypes = new Map<string, TypeDeclaration[]>();
  const typePrefixes: string[] = [];
  let namespace = "";
  let meta: MetaTag | undefined;
  for (const block of tree.docBlocks) {
    for (const tag of block.tags) {
      if (tag.kind === Kind.ClassTag || tag.kind === Kind.AliasTag || tag.kind === Kind.EnumTag) {
        if (tag.name.text === "") continue;
        const isOwn = tag.attributes.includes("file");
        const name = isOwn ? tag.name.text : namespace + tag.name.text;
        const declarations = isOwn ? fileTypes : typeDeclarations;
        const known = declarations.get(name);
        if (known) known.push(tag);
        else declarations.set(name, [tag]);
      } else if (tag.kind === Kind.NamespaceTag) {
        namespace = `${tag.name.text}.`;
        typePrefixes.unshift(namespace);
      } else if (tag.kind === Kind.UsingTag) typePrefixes.push(`${tag.name.text}.`);
      else if (tag.kind === Kind.MetaTag) meta ??= tag;
    }
  }
  return { typeDeclarations, fileTypes, typePrefixes, meta };
}
