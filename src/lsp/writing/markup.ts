import type { MarkupContent, MarkupKind } from "vscode-languageserver-protocol/node";
import type { Linker } from "../../ide/documentation/links.ts";
import { plainText } from "../../ide/documentation/markdown.ts";
import type { Converters } from "../feature.ts";

/** `formats` are those that the client lists, the one that it prefers first. */
export function markup(markdown: string, formats: readonly MarkupKind[] | undefined): MarkupContent {
  const isPlain = formats?.[0] === "plaintext";
  return isPlain ? { kind: "plaintext", value: plainText(markdown) } : { kind: "markdown", value: markdown };
}

/** Without formats a client takes only a string, which is plain text everywhere but in a hover. */
export function documentationOf(markdown: string, formats: readonly MarkupKind[] | undefined): MarkupContent | string {
  return formats?.length ? markup(markdown, formats) : plainText(markdown);
}

export function linkerOf(converters: Converters): Linker {
  return (file, offset) => {
    const { uri, range } = converters.location(file, { start: offset, end: offset });
    return `${uri}#L${range.start.line + 1}`;
  };
}
