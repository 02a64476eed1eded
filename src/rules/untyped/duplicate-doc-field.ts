import { type Context, memo } from "../../semantic/context.ts";
import type { FieldTag, TypeNode } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { textOf } from "../../syntax/queries.ts";
import { defineRule } from "../rule.ts";
import { placeOf } from "../wording.ts";
import { rivalDeclarations } from "./support/declarations.ts";
import { findRepeats } from "./support/repeats.ts";

function isFunction(type: TypeNode | undefined): boolean {
  return (type?.kind === Kind.OptionalType ? type.type : type)?.kind === Kind.FunctionType;
}

/** Undefined for a function, whose repeats are overloads. */
function keyOf({ name, key, type }: FieldTag): string | undefined {
  if (isFunction(type)) return undefined;
  if (key?.kind === Kind.LiteralType && typeof key.value === "string") return key.value;
  return key ? `[${textOf(key)}]` : name?.text || undefined;
}

const repeatedFields = memo((cx: Context, className: string) => {
  const fields = rivalDeclarations(cx, className).flatMap((tag) => (tag.kind === Kind.ClassTag ? tag.fields : []));
  return findRepeats(fields, keyOf);
});

export const duplicateDocField = defineRule({
  code: "duplicate-doc-field",
  file({ cx, file, bound, report }) {
    for (const [className, declarations] of bound.typeDeclarations) {
      if (!declarations.some((tag) => tag.kind === Kind.ClassTag && tag.fields.length > 0)) continue;
      for (const { item, key, other } of repeatedFields(cx, className)) {
        if (item.tree.fileId !== file.id) continue;
        const related = [placeOf(cx, other, "Also declared here.", other.name ?? other.key)];
        report(item.name ?? item.key ?? item, `\`${className}\` declares the field \`${key}\` more than once.`, {
          related,
        });
      }
    }
  },
});
