/** The diagnostics that a project has put off mending. */
import type { Problem } from "../config/problem.ts";
import type { FileSystem } from "../project/file-system.ts";
import { childPath, isWithin, relativeTo } from "../project/paths.ts";
import type { SourceFile } from "../project/program.ts";
import { readText } from "../project/read-text.ts";
import type { Diagnostic } from "../rules/diagnostic.ts";
import { type Entry, entryOf, unmatched } from "./entry.ts";
import { type EntriesByFile, formatEntries, parseEntries } from "./format.ts";

export const BASELINE_FILE = ".lcats-baseline.json";

/** A fault of lcats is never the project's to accept. */
const isRecordable = ({ code }: Diagnostic) => code !== "internal-error";

export class Baseline {
  constructor(
    readonly root: string,
    private readonly entries: EntriesByFile = new Map(),
  ) {}

  get path(): string {
    return childPath(this.root, BASELINE_FILE);
  }

  /** Leaves out the recorded ones. Offsets are in `file.text`. */
  newDiagnostics(file: SourceFile, diagnostics: readonly Diagnostic[]): Diagnostic[] {
    const recorded = isWithin(file.path, this.root) ? this.entries.get(relativeTo(this.root, file.path)) : undefined;
    if (!recorded) return [...diagnostics];
    const isNew = unmatched(
      diagnostics.map((diagnostic) => entryOf(file, diagnostic)),
      recorded,
    );
    return diagnostics.filter((diagnostic, index) => isNew[index] || !isRecordable(diagnostic));
  }

  /** Replaces what is recorded at or under the paths `checked`, and keeps the rest. */
  updated(checked: readonly string[], found: ReadonlyMap<SourceFile, readonly Diagnostic[]>): Baseline {
    const entries = new Map<string, readonly Entry[]>();
    for (const [name, recorded] of this.entries) {
      const path = childPath(this.root, name);
      if (!checked.some((place) => isWithin(path, place))) entries.set(name, recorded);
    }
    for (const [file, diagnostics] of found) {
      const recorded = diagnostics.filter(isRecordable).map((diagnostic) => entryOf(file, diagnostic));
      if (isWithin(file.path, this.root)) entries.set(relativeTo(this.root, file.path), recorded);
    }
    return new Baseline(this.root, entries);
  }

  toText(): string {
    return formatEntries(this.entries);
  }
}

/** A root without the file has an empty baseline. */
export function readBaseline(fileSystem: FileSystem, root: string): Baseline | Problem {
  const path = childPath(root, BASELINE_FILE);
  if (!fileSystem.status(path)) return new Baseline(root);
  const text = readText(fileSystem, path);
  const entries = typeof text === "string" ? parseEntries(path, text) : text;
  return "message" in entries ? entries : new Baseline(root, entries);
}
