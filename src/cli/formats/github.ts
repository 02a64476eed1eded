/** Workflow commands, which GitHub Actions shows beside the code. */
import type { Problem } from "../../config/problem.ts";
import { isAbsolute } from "../../project/paths.ts";
import { printable } from "../printable.ts";
import { type Finding, type Report, shownPath } from "../report.ts";
import { plain } from "../terminal.ts";
import { formatSummary } from "./text.ts";

const commandNames = { error: "error", warning: "warning", information: "notice", hint: "notice", note: "notice" };

function escapeData(text: string): string {
  return text.replaceAll("%", "%25").split("\n").map(printable).join("%0A");
}

function escapeProperty(text: string): string {
  return escapeData(text).replaceAll(":", "%3A").replaceAll(",", "%2C");
}

function annotation({ severity, path, message }: Finding | Problem, properties: Record<string, unknown>): string {
  // GitHub takes paths from the top of the repository, wherever the step runs.
  const file = isAbsolute(path) ? shownPath(path, process.env.GITHUB_WORKSPACE || undefined) : undefined;
  const given = Object.entries({ file, ...properties }).filter(([, value]) => value !== undefined);
  const list = given.map(([name, value]) => `${name}=${escapeProperty(String(value))}`).join(",");
  return `::${commandNames[severity]} ${list}::${escapeData(message)}\n`;
}

function formatFinding(finding: Finding): string {
  const { start, end, code } = finding;
  // An annotation of several lines may have no columns.
  const columns = start.line === end.line && { col: start.character + 1, endColumn: end.character + 1 };
  return annotation(finding, { line: start.line + 1, endLine: end.line + 1, ...columns, title: code });
}

function formatProblem(problem: Problem): string {
  return annotation(problem, { line: problem.line, col: problem.column, title: "lcats" });
}

export function formatGithub(report: Report): string {
  const annotations = [...report.problems.map(formatProblem), ...report.findings.map(formatFinding)];
  return annotations.join("") + formatSummary(report, plain);
}
