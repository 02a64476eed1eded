/** `lcats --check`. */
import { tmpdir } from "node:os";
import { machineOf } from "../../project/machine.ts";
import { type Severity, severities } from "../../rules/diagnostic.ts";
import { runCheck } from "../check-run.ts";
import { ExitStatus } from "../command.ts";
import { readChoice } from "../options.ts";
import { printProblems } from "../problems.ts";
import { hasFailed, type Report } from "../report.ts";
import { absolutePath } from "../targets.ts";
import { Progress, paintFor, print } from "../terminal.ts";
import { writeOutput } from "../write-file.ts";
import type { Flags } from "./flags.ts";
import { formatCheckJson, formatConclusion, formatPretty, syntaxCodes } from "./formats.ts";
import { workspaceAt } from "./workspace.ts";

function defaultLogFolder(): string {
  const { home, variable } = machineOf({});
  return `${variable("XDG_CACHE_HOME") ?? (home === undefined ? tmpdir() : `${home}/.cache`)}/lcats/log`;
}

function jsonPathOf(flags: Flags, isJson: boolean): string | undefined {
  const path = flags.check_out_path || (isJson && `${flags.logpath || defaultLogFolder()}/check.json`);
  return path ? absolutePath(path) : undefined;
}

function reportFor(flags: Flags, level: Severity): Report {
  // Syntax codes are reported at every level, and those of annotations are warnings.
  const lowest = level === "error" ? "warning" : level;
  const options = { lowest, baseline: "apply", progress: new Progress(!flags.quiet) } as const;
  const { target, values } = workspaceAt(flags.check, flags);
  const { report } = runCheck([target], values, options);
  if (level === lowest) return report;
  const findings = report.findings.filter(({ severity, code }) => severity === "error" || syntaxCodes.has(code));
  return { ...report, findings };
}

export function checkAsLuaLs(flags: Flags): ExitStatus {
  const level = readChoice("--checklevel", flags.checklevel || "warning", severities);
  const isJson = readChoice("--check_format", flags.check_format || "pretty", ["pretty", "json"]) === "json";
  const report = reportFor(flags, level);
  printProblems(report.problems);
  if (report.fileCount === 0) return ExitStatus.failure;

  const { findings } = report;
  const jsonPath = jsonPathOf(flags, isJson);
  if (jsonPath !== undefined) writeOutput(jsonPath, formatCheckJson(findings));
  if (!flags.quiet) {
    const paint = paintFor(process.stdout);
    if (!isJson) print(findings.map((finding) => formatPretty(finding, paint)).join(""));
    print(formatConclusion(findings.length, jsonPath));
  }
  if (hasFailed(report)) return ExitStatus.failure;
  return findings.length > 0 ? ExitStatus.faults : ExitStatus.clean;
}
