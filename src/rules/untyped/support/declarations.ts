import { type Context, fileOf } from "../../../semantic/context.ts";
import type { TypeDeclaration } from "../../../syntax/doc-ast.ts";
import { Kind } from "../../../syntax/kind.ts";

function appliesToVersion({ parent }: TypeDeclaration): boolean {
  return parent?.kind !== Kind.DocBlock || parent.tags.every((tag) => tag.kind !== Kind.VersionTag || tag.applies);
}

/** The declarations of a type name that can clash. Built-in ones give way to the user's. */
export function rivalDeclarations(cx: Context, name: string): TypeDeclaration[] {
  return cx.program
    .typeDeclarations(name)
    .filter((declaration) => fileOf(cx, declaration).origin !== "builtin" && appliesToVersion(declaration));
}
