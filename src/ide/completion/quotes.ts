import type { SourceFile } from "../../project/program.ts";
import { Kind } from "../../syntax/kind.ts";

/** The quote that most of the file's strings have. */
export function usualQuote({ tree, text }: SourceFile): string {
  let singles = 0;
  for (const { kind, start } of tree.nodes)
    if (kind === Kind.String) singles += text[start] === "'" ? 1 : text[start] === '"' ? -1 : 0;
  return singles > 0 ? "'" : '"';
}

const shortEscapes: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** The text as it is written between quotes. */
export function escapeString(value: string, quote: string): string {
  return value.replace(/[\\"']|[^ -\uffff]/g, (char) => {
    if (char >= " ") return char === quote || char === "\\" ? `\\${char}` : char;
    return shortEscapes[char] ?? `\\${String(char.charCodeAt(0)).padStart(3, "0")}`;
  });
}

export function quoted(value: string, quote: string): string {
  return quote + escapeString(value, quote) + quote;
}
