/** The output for people. */
import { formatPlace, type Problem } from "../../config/problem.ts";
import { type Severity, severities } from "../../rules/diagnostic.ts";
import { printable } from "../printable.ts";
import { type Finding, hasFailed, type Remark, type Report, shownPath } from "../report.ts";
import type { Paint, Style } from "../terminal.ts";
import { excerptOf } from "./excerpt.ts";

export const severityStyles: Readonly<Record<Severity | Problem["severity"], Style>> = {
  error: "red",
  warning: "yellow",
  information: "cyan",
  note: "cyan",
  hint: "dim",
};

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function placeOf({ path, start }: Remark): string {
  return printable(formatPlace({ path: shownPath(path), line: start.line + 1, column: start.character + 1 }));
}

export function messageLines(message: string): string[] {
  return message.split("\n").map(printable);
}

function formatFinding(finding: Finding, paint: Paint): string {
  const { severity, code, start, related } = finding;
  const style = severityStyles[severity];
  const [headline, ...details] = messageLines(finding.message);
  const { text, indent, carets } = excerptOf(finding);
  const number = String(start.line + 1).padStart(" 9999".length);
  const lines = [
    `${paint("bold", placeOf(finding))}: ${paint(style, severity)}: ${headline} ${paint("dim", `[${code}]`)}`,
    ...details.map((detail) => `  ${detail}`),
    `${paint("dim", `${number} |`)} ${text}`.trimEnd(),
    `${paint("dim", `${" ".repeat(number.length)} |`)} ${indent}${paint(style, carets)}`,
    ...related.map((remark) => `  ${paint("cyan", "note")}: ${printable(remark.message)} (${placeOf(remark)})`),
  ];
  return `${lines.join("\n")}\n\n`;
}

/** Empty where nothing was checked: the problems then say why. */
export function formatSummary(report: Report, paint: Paint): string {
  const { findings, fileCount, baselined } = report;
  if (fileCount === 0) return "";
  const counts = severities.flatMap((severity) => {
    const count = findings.filter((finding) => finding.severity === severity).length;
    const noun = severity === "information" ? "information message" : severity;
    return count > 0 ? [paint(severityStyles[severity], counted(count, noun))] : [];
  });
  const failed = hasFailed(report);
  const result = counts.join(", ") || (failed ? "no warnings" : paint("green", "no problems"));
  const held = baselined > 0 ? ` The baseline holds ${baselined} more.` : "";
  return `Checked ${counted(fileCount, "file")}: ${result}.${held}${failed ? " The check is incomplete." : ""}\n`;
}

export function formatText(report: Report, paint: Paint): string {
  return report.findings.map((finding) => formatFinding(finding, paint)).join("") + formatSummary(report, paint);
}
