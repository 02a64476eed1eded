/** The text of a baseline file: JSON with one entry on a line, sorted, so that it diffs and merges well. */
import { findNodeAtLocation, type ParseError, parse, parseTree } from "jsonc-parser";
import type { Problem } from "../config/problem.ts";
import { isRecord } from "../config/value-types.ts";
import { compareText } from "../project/paths.ts";
import { LineIndex } from "../syntax/line-index.ts";
import type { Entry } from "./entry.ts";

/** Rises when an older lcats would misread the file. Every earlier version stays readable. */
const VERSION = 1;

/** Keyed by the path from the root, with forward slashes. */
export type EntriesByFile = ReadonlyMap<string, readonly Entry[]>;

function compareEntries(a: Entry, b: Entry): number {
  return compareText(a.code, b.code) || compareText(a.line, b.line) || compareText(a.after, b.after);
}

export function formatEntries(entries: EntriesByFile): string {
  const quote = JSON.stringify;
  const formatEntry = ({ code, line, after }: Entry) =>
    `      { "code": ${quote(code)}, "line": ${quote(line)}, "after": ${quote(after)} }`;
  const files = [...entries]
    .filter(([, list]) => list.length > 0)
    .sort(([a], [b]) => compareText(a, b))
    .map(
      ([name, list]) => `    ${quote(name)}: [\n${list.toSorted(compareEntries).map(formatEntry).join(",\n")}\n    ]`,
    );
  const body = files.length > 0 ? `\n${files.join(",\n")}\n  ` : "";
  return `{\n  "version": ${VERSION},\n  "files": {${body}}\n}\n`;
}

function isEntry(value: unknown): value is Entry {
  return isRecord(value) && [value.code, value.line, value.after].every((part) => typeof part === "string");
}

export function parseEntries(path: string, text: string): EntriesByFile | Problem {
  const options = { allowTrailingComma: true };
  const broken = (offset: number, cause: string): Problem => {
    const { line, character } = new LineIndex(text).positionAt(offset);
    const message = `The baseline is broken: ${cause}. Mend it, or delete it and run \`lcats check --update-baseline\`.`;
    return { path, line: line + 1, column: character + 1, severity: "error", message };
  };
  const brokenAt = (at: (string | number)[], cause: string) => {
    const tree = parseTree(text, [], options);
    return broken((tree && findNodeAtLocation(tree, at)?.offset) ?? 0, cause);
  };

  const errors: ParseError[] = [];
  let value: unknown;
  try {
    value = parse(text, errors, options);
  } catch {
    return broken(0, "it is nested too deeply");
  }
  if (errors[0]) return broken(errors[0].offset, "it is not valid JSON");
  const { version, files }: Readonly<Record<string, unknown>> = isRecord(value) ? value : {};
  if (typeof version === "number" && version > VERSION) {
    const message = `The baseline has version ${version}, but this lcats reads only up to ${VERSION}. Update lcats.`;
    return { path, severity: "error", message };
  }
  if (version !== VERSION) return brokenAt(["version"], `\`version\` must be ${VERSION}`);
  if (!isRecord(files)) return brokenAt(["files"], "`files` must be an object");
  const entries = new Map<string, readonly Entry[]>();
  for (const [name, list] of Object.entries(files)) {
    if (!Array.isArray(list)) return brokenAt(["files", name], "a file must have a list of entries");
    const wrong = list.findIndex((entry) => !isEntry(entry));
    if (wrong >= 0) return brokenAt(["files", name, wrong], "an entry needs the strings `code`, `line` and `after`");
    entries.set(name, list);
  }
  return entries;
}
