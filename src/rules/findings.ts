import type { SourceFile } from "../project/program.ts";
import type { Span } from "../syntax/ast.ts";
import { catalogue } from "./catalogue/codes.ts";
import type { Diagnostic, DiagnosticDetails, Severity } from "./diagnostic.ts";
import { Suppressions } from "./suppressions.ts";

/** The head of a stack trace is enough to find a fault, and still fits a pop-up. */
const shownTraceLines = 5;

function describeError(error: unknown): string {
  const text = error instanceof Error ? (error.stack ?? error.message) : String(error);
  return text.split("\n", shownTraceLines).join("\n");
}

function compareDiagnostics(a: Diagnostic, b: Diagnostic): number {
  return a.start - b.start || a.end - b.end || Number(a.code > b.code) - Number(a.code < b.code);
}

/** A name that a file lacks more often than this comes from a missing library or from the host: one fault. */
const MAX_REPEATS = 12;

const codesOfMissingNames = new Set(["undefined-global", "undefined-doc-name", "undefined-field"]);

function withoutFloods(diagnostics: Diagnostic[]): Diagnostic[] {
  if (diagnostics.length <= MAX_REPEATS) return diagnostics;
  const repeats = new Map<string, Diagnostic[]>();
  for (const diagnostic of diagnostics) {
    if (!codesOfMissingNames.has(diagnostic.code)) continue;
    const known = repeats.get(diagnostic.message);
    if (known) known.push(diagnostic);
    else repeats.set(diagnostic.message, [diagnostic]);
  }
  return diagnostics.flatMap((diagnostic) => {
    const all = repeats.get(diagnostic.message) ?? [];
    if (all.length <= MAX_REPEATS) return diagnostic;
    return all[0] === diagnostic
      ? { ...diagnostic, message: `${diagnostic.message} Its later uses in this file are not reported.` }
      : [];
  });
}

/** Collects the diagnostics of one file, leaving out what is off, silenced or already said. */
export class Findings {
  private readonly file: SourceFile;
  private readonly levels: ReadonlyMap<string, Severity>;
  private readonly diagnostics = new Map<string, Diagnostic>();
  private suppressions: Suppressions | undefined;

  constructor(file: SourceFile, levels: ReadonlyMap<string, Severity>) {
    this.file = file;
    this.levels = levels;
  }

  add(code: string, span: Span, message: string, details?: DiagnosticDetails): void {
    const severity = this.levels.get(code);
    if (severity === undefined) return;
    const { start, end } = span;
    const key = `${code} ${start}`;
    this.suppressions ??= new Suppressions(this.file);
    if (this.diagnostics.has(key) || this.suppressions.covers(code, start) || this.file.isGenerated(span)) return;
    const tag = catalogue.get(code)?.tag;
    this.diagnostics.set(key, { code, severity, start, end, message, ...(tag && { tag }), ...details });
  }

  /** Records the first exception of each activity. Neither settings nor comments can silence it. */
  addFailure(activity: string, { start, end }: Span, error: unknown): void {
    if (this.diagnostics.has(activity)) return;
    const message = `lcats failed while ${activity}. This is a fault of lcats, not of your code.\n${describeError(error)}`;
    this.diagnostics.set(activity, { code: "internal-error", severity: "error", start, end, message });
  }

  sorted(): Diagnostic[] {
    return withoutFloods([...this.diagnostics.values()].sort(compareDiagnostics));
  }
}
