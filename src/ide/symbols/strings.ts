import type { Node, Span } from "../../syntax/ast.ts";

/** What stands between the quotes or long brackets of a string, which may lack its end. */
export function stringContent({ tree: { text }, start, end }: Node): Span {
  const written = text.slice(start, end);
  const [opening = "", level] = /^(?:\[(=*)\[(?:\r\n?|\n)?|["'`])/.exec(written) ?? [];
  const closing = level === undefined ? opening : `]${level}]`;
  const isClosed = written.length >= opening.length + closing.length && written.endsWith(closing);
  return { start: start + opening.length, end: isClosed ? end - closing.length : end };
}
