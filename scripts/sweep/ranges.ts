/** Finds the positions in an answer that lie outside their files. */
import { type Position, Range } from "vscode-languageserver-protocol/node";
import { isRecord } from "../../src/config/value-types.ts";
import type { LineIndex } from "../../src/syntax/line-index.ts";

/** Undefined for a file that does not exist. */
export type LinesOf = (uri: string) => LineIndex | undefined;

/** A semantic token is five numbers, of which the first three are its place. */
const TOKEN_SIZE = 5;

function isInside(lines: LineIndex | undefined, { line, character }: Position): boolean {
  if (!lines || line < 0 || line >= lines.lineCount) return false;
  return character >= 0 && character <= lines.lineEnd(line) - lines.lineStart(line);
}

function tokenEnds(data: readonly number[]): Position[] {
  const ends: Position[] = [];
  let [line, character] = [0, 0];
  for (let at = 0; at < data.length; at += TOKEN_SIZE) {
    const [down = 0, right = 0, length = 0] = data.slice(at, at + TOKEN_SIZE);
    line += down;
    character = down === 0 ? character + right : right;
    ends.push({ line, character: down < 0 || right < 0 || length <= 0 ? -1 : character + length });
  }
  return ends;
}

function positionsOf(value: Record<string, unknown>): Position[] {
  if (typeof value.line === "number" && typeof value.character === "number")
    return [{ line: value.line, character: value.character }];
  const foldLines = [value.startLine, value.endLine].filter((line) => typeof line === "number");
  const isTokens = Array.isArray(value.data) && Object.keys(value).every((key) => key === "data" || key === "resultId");
  return isTokens ? tokenEnds(value.data as number[]) : foldLines.map((line) => ({ line, character: 0 }));
}

/** The file that the ranges under one key of an object lie in. */
function uriUnder(holder: Record<string, unknown>, key: string, outer: string): string {
  if (key.includes("://")) return key;
  if (key === "originSelectionRange") return outer;
  // The calls that an outgoing call lists stand in the caller, which is the file that was asked about.
  const named = [holder, holder.textDocument, holder.from].find((each) => isRecord(each) && "uri" in each);
  return String(holder.targetUri ?? (isRecord(named) ? named.uri : outer));
}

export function strayRanges(value: unknown, uri: string, linesOf: LinesOf): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => strayRanges(item, uri, linesOf));
  if (!isRecord(value)) return [];
  const outside = positionsOf(value).filter((position) => !isInside(linesOf(uri), position));
  const faults = outside.map(({ line, character }) => `${line}:${character} lies outside ${uri}`);
  if (Range.is(value) && (value.end.line - value.start.line || value.end.character - value.start.character) < 0)
    faults.push(`${JSON.stringify(value)} ends before it starts`);
  // What the server keeps in `data` is its own affair.
  const parts = Object.entries(value).filter(([key]) => key !== "data");
  return [...faults, ...parts.flatMap(([key, part]) => strayRanges(part, uriUnder(value, key, uri), linesOf))];
}
