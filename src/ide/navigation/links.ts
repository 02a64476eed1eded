import type { SourceFile } from "../../project/program.ts";
import type { Context } from "../../semantic/context.ts";
import type { Span } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { occurrencesNamed } from "../symbols/search.ts";
import { spanFrom } from "../symbols/symbol.ts";
import { type SourcePlace, sourcePlace } from "./source-tags.ts";

export interface Link extends Span {
  readonly address: SourcePlace["address"];
}

/** The module names and `@source` paths that lead to a file. */
export function links(cx: Context, file: SourceFile): Link[] {
  const modules = occurrencesNamed(cx, file, { kind: "module", name: "" }).flatMap(({ start, end, symbol }) => {
    const [target] = symbol.kind === "module" ? symbol.files : [];
    return target ? { start, end, address: { path: target.path } } : [];
  });
  const sources = file.tree.docBlocks
    .flatMap(({ tags }) => tags.filter((tag) => tag.kind === Kind.SourceTag))
    .filter(({ path }) => path !== "")
    .map((tag) => ({
      ...spanFrom(file.text.indexOf(tag.path, tag.start + "@source".length), tag.path),
      address: sourcePlace(cx, tag).address,
    }));
  return [...modules, ...sources].sort((left, right) => left.start - right.start);
}
