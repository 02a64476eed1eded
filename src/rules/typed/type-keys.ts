import { meaningOf, resolveType } from "../../semantic/annotations/resolve.ts";
import { type Context, fileOf } from "../../semantic/context.ts";
import { readKey } from "../../semantic/members/indexing.ts";
import { isClosed } from "../../semantic/members/openness.ts";
import type { LiteralTypeNode, NamedTypeNode, TypeNode } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { Holds, type Type, TypeKind } from "../../types/type.ts";
import { defineRule, type Scope } from "../rule.ts";
import { didYouMean } from "../suggest.ts";
import { memberNames, presentParts } from "./support/access.ts";
import { quoted } from "./support/mismatch.ts";

function literalsIn(node: TypeNode): readonly LiteralTypeNode[] {
  if (node.kind === Kind.UnionType) return node.members.flatMap(literalsIn);
  return node.kind === Kind.LiteralType ? [node] : [];
}

function hasNamedFields(type: Type): boolean {
  return type.kind === TypeKind.Class || type.kind === TypeKind.Shape;
}

function checkKeys(owner: TypeNode, keys: TypeNode, { cx, report, suggest }: Scope): void {
  const written = resolveType(cx, owner);
  if (written.holds & Holds.Parameter) return;
  const parts = presentParts(cx.expand(written));
  if (parts.length === 0 || !parts.every(hasNamedFields)) return;
  for (const literal of literalsIn(keys)) {
    const key = literal.value;
    if (typeof key !== "string" || parts.some((part) => readKey(cx, part, key) || !isClosed(cx, part, key))) continue;
    const suggestion = suggest(key, () => memberNames(cx, parts));
    report(literal, `${quoted(cx, written)} has no field \`${key}\`.${didYouMean(suggestion)}`);
  }
}

function isBuiltinPick(cx: Context, node: NamedTypeNode): boolean {
  const meaning = node.name === "Pick" ? meaningOf(cx, node) : undefined;
  if (!meaning || !("declarations" in meaning)) return false;
  return meaning.declarations.every((tag) => fileOf(cx, tag).origin === "builtin");
}

/** A key that the type lacks would silently make `T["key"]` unknown, and with it all that is checked against it. */
export const typeKeys = defineRule({
  code: "undefined-doc-name",
  visit: {
    [Kind.IndexedType]: ({ object, key }, scope) => checkKeys(object, key, scope),
    [Kind.NamedType](node, scope) {
      const [owner, keys] = node.args;
      if (owner && keys && isBuiltinPick(scope.cx, node)) checkKeys(owner, keys, scope);
    },
  },
});
