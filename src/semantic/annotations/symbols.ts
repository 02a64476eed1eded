import type { BoundFile } from "../../binder/bound-file.ts";
import type { Node } from "../../syntax/ast.ts";
import type { TypeDeclaration } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import type { ClassType, TypeSymbol } from "../../types/type.ts";
import { boundOf, type Context, fileOf, memo, memo2 } from "../context.ts";

const symbolKinds = { [Kind.ClassTag]: "class", [Kind.AliasTag]: "alias", [Kind.EnumTag]: "enum" } as const;

/** A user's type hides a built-in one of its name, but classes merge. */
function declarationsInForce(cx: Context, all: readonly TypeDeclaration[]): readonly TypeDeclaration[] {
  if (all.length === 1) return all;
  const own = all.filter((tag) => fileOf(cx, tag).origin !== "builtin");
  const kind = (own.find((tag) => fileOf(cx, tag).origin === "workspace") ?? own[0] ?? all[0])?.kind;
  return (own.length > 0 && kind !== Kind.ClassTag ? own : all).filter((tag) => tag.kind === kind);
}

function symbolOf(cx: Context, name: string, all: readonly TypeDeclaration[]): TypeSymbol | undefined {
  const declarations = declarationsInForce(cx, all);
  const first = declarations[0];
  if (!first) return undefined;
  const parameters = declarations.map((tag) => (tag.kind === Kind.EnumTag ? [] : tag.typeParameters));
  const typeParameters = (parameters.find((list) => list.length > 0) ?? []).map((node) => cx.types.parameter(node));
  return { id: cx.types.nextId(), name, kind: symbolKinds[first.kind], declarations, typeParameters };
}

/** The class, alias or enum of this full name. */
export const symbolNamed = memo((cx, name: string) => symbolOf(cx, name, cx.program.typeDeclarations(name)));

/** A library keeps its own type where the workspace declares one of another kind under that name. */
const hiddenBy = memo((cx, { name, declarations }: TypeSymbol) => {
  const others = cx.program.typeDeclarations(name).filter((tag) => fileOf(cx, tag).origin === "library");
  return others.some((tag) => tag.kind === declarations[0]?.kind) ? undefined : symbolOf(cx, name, others);
});

const fileSymbolNamed = memo2((cx, { fileTypes }: BoundFile, name: string) =>
  symbolOf(cx, name, fileTypes.get(name) ?? []),
);

/** The type that a name means in the file of `from`, which may have a namespace and types of its own. */
export function symbolSeenFrom(cx: Context, name: string, from: Node): TypeSymbol | undefined {
  const bound = boundOf(cx, from);
  if (bound.fileTypes.has(name)) return fileSymbolNamed(cx, bound, name);
  for (const prefix of bound.typePrefixes) {
    const symbol = symbolNamed(cx, prefix + name);
    if (symbol) return symbol;
  }
  const symbol = symbolNamed(cx, name);
  return symbol && fileOf(cx, from).origin === "library" ? (hiddenBy(cx, symbol) ?? symbol) : symbol;
}

export function symbolOfTag(cx: Context, tag: TypeDeclaration): TypeSymbol | undefined {
  return symbolSeenFrom(cx, tag.name.text, tag);
}

/** A class as its own members see it: with its type parameters as arguments. */
export function classOfTag(cx: Context, tag: TypeDeclaration): ClassType | undefined {
  const symbol = symbolOfTag(cx, tag);
  return symbol?.kind === "class" ? cx.types.class(symbol, symbol.typeParameters) : undefined;
}

/** Splits `Order.GUARD` into the type and the members that follow it. */
export function memberPathOf(
  cx: Context,
  name: string,
  from: Node,
): { symbol: TypeSymbol; keys: string[] } | undefined {
  for (let dot = name.lastIndexOf("."); dot > 0; dot = name.lastIndexOf(".", dot - 1)) {
    const symbol = symbolSeenFrom(cx, name.slice(0, dot), from);
    if (symbol) return { symbol, keys: name.slice(dot + 1).split(".") };
  }
  return undefined;
}
