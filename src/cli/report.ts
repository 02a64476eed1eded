/** The result of a check, in the terms of its readers: lines and columns of the text on disk. */
import { relative } from "node:path";
import type { Problem } from "../config/problem.ts";
import { isAbsolute, normalizePath } from "../project/paths.ts";
import type { Program, SourceFile } from "../project/program.ts";
import type { Diagnostic, Severity } from "../rules/diagnostic.ts";
import type { Span } from "../syntax/ast.ts";
import type { Position } from "../syntax/line-index.ts";
import { ExitStatus } from "./command.ts";

export interface Remark {
  readonly path: string;
  readonly start: Position;
  readonly end: Position;
  readonly message: string;
}

export interface Finding extends Remark {
  readonly code: string;
  readonly severity: Severity;
  /** The line on which it starts. */
  readonly lineText: string;
  readonly related: readonly Remark[];
}

export interface Report {
  readonly fileCount: number;
  /** By path, then by position. */
  readonly findings: readonly Finding[];
  /** How many diagnostics the baseline held back. */
  readonly baselined: number;
  readonly problems: readonly Problem[];
}

function remarkIn(file: SourceFile, { start, end, message }: Span & { readonly message: string }): Remark {
  const positionAt = (offset: number) => file.originalLines.positionAt(file.toOriginal(offset));
  return { path: file.path, start: positionAt(start), end: positionAt(end), message };
}

export function findingOf(program: Program, file: SourceFile, diagnostic: Diagnostic): Finding {
  const { code, severity } = diagnostic;
  const remark = remarkIn(file, diagnostic);
  const { line } = remark.start;
  const lineText = file.originalText.slice(file.originalLines.lineStart(line), file.originalLines.lineEnd(line));
  const related = (diagnostic.related ?? []).flatMap((place) => {
    const other = program.fileAt(place.path);
    return other ? [remarkIn(other, place)] : [];
  });
  return { ...remark, code, severity, lineText, related };
}

/** Whether the check itself went wrong, so that its findings may be incomplete. */
export function hasFailed({ findings, problems }: Report): boolean {
  return (
    problems.some(({ severity }) => severity === "error") || findings.some(({ code }) => code === "internal-error")
  );
}

export function exitStatusOf(report: Report): ExitStatus {
  if (hasFailed(report)) return ExitStatus.failure;
  const hasFaults = report.findings.some(({ severity }) => severity === "error" || severity === "warning");
  return hasFaults ? ExitStatus.faults : ExitStatus.clean;
}

/** From the folder where the path lies in it, and absolute otherwise. */
export function shownPath(path: string, folder = process.cwd()): string {
  if (!isAbsolute(path)) return path;
  const below = normalizePath(relative(folder, path));
  return below === ".." || below.startsWith("../") ? path : below;
}
