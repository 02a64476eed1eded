import type { SourceFile } from "../../project/program.ts";
import { counted } from "../../rules/wording.ts";
import type { Context } from "../../semantic/context.ts";
import type { Span } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { symbolAt } from "../symbols/symbol-at.ts";
import { valueEntry } from "./entries.ts";
import { nameOfFunction } from "./functions.ts";
import { references } from "./references.ts";

/** The names of the functions, which are found without evaluating anything. */
export function lensSpans({ tree }: SourceFile): Span[] {
  return tree.nodes
    .flatMap((node) => (node.kind === Kind.Function && nameOfFunction(node)) || [])
    .filter((name) => !("key" in name) || name.key === undefined || name.key.kind === Kind.String)
    .map((name) => valueEntry(name).nameSpan)
    .filter(({ start, end }) => start < end)
    .sort((left, right) => left.start - right.start);
}

export function lensTitle(cx: Context, file: SourceFile, offset: number): string {
  const origin = symbolAt(cx, file, offset);
  const others = origin ? references(cx, origin, false).filter((use) => use.node !== origin.node) : [];
  return counted(others.length, "reference");
}
