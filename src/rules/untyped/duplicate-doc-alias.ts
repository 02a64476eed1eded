import type { TypeDeclaration } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { defineRule } from "../rule.ts";
import { placeOf } from "../wording.ts";
import { rivalDeclarations } from "./support/declarations.ts";

const articles = { [Kind.ClassTag]: "a class", [Kind.AliasTag]: "an alias", [Kind.EnumTag]: "an enum" };

function isPartial({ attributes }: TypeDeclaration): boolean {
  return attributes.includes("partial");
}

export const duplicateDocAlias = defineRule({
  code: "duplicate-doc-alias",
  file({ cx, file, bound, report }) {
    for (const [name, own] of bound.typeDeclarations) {
      if (own.every(({ kind }) => kind === Kind.ClassTag)) continue;
      const rivals = rivalDeclarations(cx, name);
      if (rivals.some(isPartial)) continue;
      for (const declaration of rivals) {
        const other = rivals[rivals[0] === declaration ? 1 : 0];
        if (!other || declaration.tree.fileId !== file.id || declaration.kind === Kind.ClassTag) continue;
        const related = [placeOf(cx, other, "Also declared here.", other.name)];
        const remedy =
          other.kind === declaration.kind ? "Rename one, or mark them `(partial)` to merge them." : "Rename one.";
        report(declaration.name, `\`${name}\` is also declared as ${articles[other.kind]}. ${remedy}`, { related });
      }
    }
  },
});
