import type { SourceFile } from "../../project/program.ts";
import type { Context } from "../../semantic/context.ts";
import type { Node, Span } from "../../syntax/ast.ts";
import { isWordChar } from "../../syntax/chars.ts";
import type { Reader } from "../documentation/describe.ts";
import type { Linker } from "../documentation/links.ts";

/** Where completion is asked for. The span is what an item replaces. */
export interface Cursor extends Span {
  readonly cx: Context;
  readonly file: SourceFile;
  /** From `start` to the cursor. */
  readonly typed: string;
  /** The innermost node round it. */
  readonly node: Node;
  readonly hasSnippets: boolean;
}

export function wordStart({ text, tree }: SourceFile, offset: number): number {
  const isPart = (char: number) => isWordChar(char) || (tree.dialect.unicodeNames && char > LAST_ASCII);
  let start = offset;
  while (start > 0 && isPart(text.charCodeAt(start - 1))) start--;
  return start;
}

const LAST_ASCII = 0x7f;

export function readerAt({ cx, node }: Cursor, linkTo: Linker): Reader {
  return { cx, from: node, linkTo };
}
