/** Finds, without parsing, which modules a file may require. */
import type { ProjectFile } from "./project-file.ts";

/** The part of a module's name that all its spellings share. */
export function lastWordOf(name: string, end = name.length): string {
  let start = end;
  while (start > 0 && /[\w-]/.test(name.charAt(start - 1))) start--;
  return name.slice(start, end);
}

/** A superset of the last words of the names that the file requires: any function may stand for `require`. */
export function requiredLastWords(file: ProjectFile): ReadonlySet<string> {
  const { text } = file;
  if (file.isParsed && file.tree.problems.length === 0) {
    return new Set(file.bound.requires.map(({ name }) => lastWordOf(name)));
  }
  return new Set(Array.from(text.matchAll(/["']|\]=*\]/g), (end) => lastWordOf(text, end.index)));
}

/** The first parts of the names in plain calls of `require`, also through `pcall`. */
export function requiredHeads({ text }: ProjectFile): ReadonlySet<string> {
  return new Set(Array.from(text.matchAll(/require[\s(,]*["']([^"'./\s]+)/g), (match) => match[1] ?? ""));
}
