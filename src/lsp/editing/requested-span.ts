import type { Range } from "vscode-languageserver-protocol/node";
import type { Span } from "../../syntax/ast.ts";
import type { DocumentContext } from "../feature.ts";

/** The span of a request's range; without one, the whole file. */
export function requestedSpan({ file, spanOf }: DocumentContext, range: Range | undefined): Span {
  return range ? spanOf(file, range) : { start: 0, end: file.text.length };
}
