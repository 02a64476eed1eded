/** `lcats --check`. */
import { mkdirSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { causeOf } from "../../config/problem.ts";
import { machineOf } from "../../project/machine.ts";
import { parentOf } from "../../project/paths.ts";
import { type Severity, severities } from "../../rules/diagnostic.ts";
import { runCheck } from "../check-run.ts";
import { ExitStatus } from "../command.ts";
import { CommandError } from "../errors.ts";
import { readChoice } from "../options.ts";
import { printProblems } from "../problems.ts";
import { hasFailed, type Report } from "../report.ts";
import { absolutePath, targetAt } from "../targets.ts";
import { Progress, paintFor, print } from "../terminal.ts";
import type { Flags } from "./flags.ts";
import { formatCheckJson, formatConclusion, formatPretty, syntaxCodes } from "./formats.ts";

function defaultLogFolder(): string {
  const { home, variable } = machineOf({});
  return `${variable("XDG_CACHE_HOME") ?? (home === undefined ? tmpdir() : `${home}/.cache`)}/lcats/log`;
}

function jsonPathOf(flags: Flags, isJson: boolean): string | undefined {
  const path = flags.check_out_path || (isJson && `${flags.logpath || defaultLogFolder()}/check.json`);
  return path ? absolutePath(path) : undefined;
}

function writeJson(path: string, { findings }: Report): void {
  try {
    mkdirSync(parentOf(path), { recursive: true });
    writeFileSync(path, formatCheckJson(findings));
  } catch (error) {
    throw new CommandError(`${path} cannot be written: ${causeOf(error)}.`);
  }
}

function reportFor(flags: Flags, level: Severity): Report {
  const found = targetAt(flags.check || ".");
  // The folder is the root, whatever lies above it.
  const target = "root" in found && found.isFolder ? { ...found, root: found.path } : found;
  const values = { configpath: flags.configpath || undefined, trust_all_plugins: flags.trust_all_plugins };
  // Syntax codes are reported at every level, and those of annotations are warnings.
  const lowest = level === "error" ? "warning" : level;
  const { report } = runCheck([target], values, { lowest, baseline: "apply", progress: new Progress(!flags.quiet) });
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
  if (jsonPath !== undefined) writeJson(jsonPath, report);
  if (!flags.quiet) {
    const paint = paintFor(process.stdout);
    if (!isJson) print(findings.map((finding) => formatPretty(finding, paint)).join(""));
    print(formatConclusion(findings.length, jsonPath));
  }
  if (hasFailed(report)) return ExitStatus.failure;
  return findings.length > 0 ? ExitStatus.faults : ExitStatus.clean;
}
