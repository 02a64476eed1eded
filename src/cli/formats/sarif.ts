/** SARIF 2.1.0, for code scanning services. */
import { pathToFileURL } from "node:url";
import { version } from "../../../package.json";
import type { Problem } from "../../config/problem.ts";
import { isAbsolute } from "../../project/paths.ts";
import { explanationOf } from "../../rules/catalogue/explain.ts";
import { printableJson } from "../printable.ts";
import { hasFailed, type Remark, type Report, shownPath } from "../report.ts";

const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

const levels = { error: "error", warning: "warning", information: "note", hint: "note", note: "note" };

/** In SARIF's plain text, `{0}` is a placeholder and `[text](target)` a link. */
function messageOf(text: string) {
  const unlinked = text.includes("](") ? text.replace(/[[\]\\]/g, "\\$&") : text;
  return { text: unlinked.replace(/[{}]/g, "$&$&") };
}

function artifactAt(path: string) {
  const shown = shownPath(path);
  return { uri: isAbsolute(shown) ? pathToFileURL(shown).href : shown.split("/").map(encodeURIComponent).join("/") };
}

function locationOf({ path, start, end }: Remark) {
  const region = {
    startLine: start.line + 1,
    startColumn: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
  };
  return { physicalLocation: { artifactLocation: artifactAt(path), region } };
}

function notificationOf({ path, line, column, severity, message }: Problem) {
  const region = line === undefined ? undefined : { startLine: line, startColumn: column };
  const locations = isAbsolute(path) ? [{ physicalLocation: { artifactLocation: artifactAt(path), region } }] : [];
  return { level: levels[severity], message: messageOf(message), locations };
}

function ruleOf(code: string) {
  const summary = explanationOf(code)?.summary;
  return { id: code, shortDescription: summary === undefined ? undefined : messageOf(summary) };
}

export function formatSarif(report: Report): string {
  const codes = [...new Set(report.findings.map(({ code }) => code))].sort();
  const run = {
    tool: { driver: { name: "lcats", version, rules: codes.map(ruleOf) } },
    invocations: [
      { executionSuccessful: !hasFailed(report), toolExecutionNotifications: report.problems.map(notificationOf) },
    ],
    newlineSequences: ["\r\n", "\n", "\r"],
    columnKind: "utf16CodeUnits",
    results: report.findings.map((finding) => ({
      ruleId: finding.code,
      ruleIndex: codes.indexOf(finding.code),
      level: levels[finding.severity],
      message: messageOf(finding.message),
      locations: [locationOf(finding)],
      relatedLocations: finding.related.map((remark, id) => {
        return { id, ...locationOf(remark), message: messageOf(remark.message) };
      }),
    })),
  };
  return `${printableJson({ $schema: SCHEMA, version: "2.1.0", runs: [run] }, 2)}\n`;
}
