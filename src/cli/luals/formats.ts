/** The output of `lua-language-server --check`, which users' scripts parse. */
import { pathToFileURL } from "node:url";
import { severities } from "../../rules/diagnostic.ts";
import { annotationSyntaxCodes, luaSyntaxCodes } from "../../syntax/codes.ts";
import { excerptOf } from "../formats/excerpt.ts";
import { messageLines, placeOf, severityStyles } from "../formats/text.ts";
import { printable, printableJson } from "../printable.ts";
import type { Finding } from "../report.ts";
import type { Paint } from "../terminal.ts";

export const syntaxCodes: ReadonlySet<string> = new Set([...luaSyntaxCodes, ...annotationSyntaxCodes]);

export function formatPretty(finding: Finding, paint: Paint): string {
  const { severity, code } = finding;
  const style = severityStyles[severity];
  const label = paint(style, `[${severity.replace(/^./, (first) => first.toUpperCase())}]`);
  const message = messageLines(finding.message).join("\n");
  const { text, indent, carets } = excerptOf(finding);
  const headline = `${paint("bold", placeOf(finding))} ${label} ${message} ${paint("dim", `(${code})`)}`;
  return `${headline}\n    ${text}\n    ${indent}${paint(style, carets)}\n`;
}

export function formatConclusion(count: number, jsonPath: string | undefined): string {
  if (count === 0) return "Diagnosis completed, no problems found\n";
  return `Diagnosis complete, ${count} problems found${jsonPath === undefined ? "" : `, see ${printable(jsonPath)}`}\n`;
}

/** An object from file URI to LSP diagnostics. */
export function formatCheckJson(findings: readonly Finding[]): string {
  const byUri: Record<string, unknown[]> = {};
  for (const { path, code, message, start, end, severity } of findings) {
    const uri = pathToFileURL(path).href;
    const source = syntaxCodes.has(code) ? "Lua Syntax Check." : "Lua Diagnostics.";
    byUri[uri] ??= [];
    byUri[uri].push({ code, message, range: { start, end }, severity: severities.indexOf(severity) + 1, source });
  }
  return `${printableJson(byUri, 2)}\n`;
}
