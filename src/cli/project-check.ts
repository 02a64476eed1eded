/** Checks the targets that lie in one project. */

import { Baseline, readBaseline } from "../baseline/baseline.ts";
import { writeBaseline } from "../baseline/write.ts";
import { causeOf, type Problem } from "../config/problem.ts";
import { diskFileSystem } from "../project/file-system.ts";
import { isWithin } from "../project/paths.ts";
import type { SourceFile } from "../project/program.ts";
import type { Project } from "../project/project.ts";
import { readText } from "../project/read-text.ts";
import { checkFile } from "../rules/check-file.ts";
import type { Diagnostic, Severity } from "../rules/diagnostic.ts";
import { checkInJobs, defaultJobCount } from "./jobs.ts";
import { misspeltSettings } from "./misspelt-settings.ts";
import type { ProjectValues } from "./open-project.ts";
import { findingOf, hasFailed, type Report } from "./report.ts";
import type { Target } from "./targets.ts";
import type { Progress } from "./terminal.ts";

export interface CheckOptions {
  readonly lowest: Severity;
  readonly baseline: "apply" | "update" | "ignore";
  readonly progress: Progress;
  /** How many threads check; by default that follows from the size. */
  readonly jobs?: number | undefined;
  /** The files that are read but not checked. */
  readonly isIgnored?: ((path: string) => boolean) | undefined;
}

type Found = ReadonlyMap<SourceFile, readonly Diagnostic[]>;

/** Where this share of a workspace is checked, parsing all of it costs less than scanning it and then parsing most. */
const PARSE_ALL_SHARE = 0.5;

export function failedReport(problems: readonly Problem[]): Report {
  return { fileCount: 0, findings: [], baselined: 0, problems };
}

export function filesUnder(project: Project, folder: string): SourceFile[] {
  return project.workspaceFiles().filter((file) => isWithin(file.path, folder));
}

/** A file that is named is checked even if the project leaves it out. */
function namedFile(project: Project, { path, text }: Target): SourceFile | Problem {
  const known = text === undefined ? project.fileAt(path) : undefined;
  if (known?.origin === "workspace" && !project.isLoose(known) && project.root !== undefined) return known;
  const content = text ?? readText(diskFileSystem, path, project.settings["runtime.fileEncoding"]);
  return typeof content === "string" ? project.open(path, content) : content;
}

export function selectFiles(project: Project, targets: readonly Target[], problems: Problem[]): SourceFile[] {
  const files = targets.flatMap((target) => {
    if (target.isFolder) return filesUnder(project, target.path);
    const file = namedFile(project, target);
    if (!("message" in file)) return [file];
    problems.push(file);
    return [];
  });
  return [...new Set(files)];
}

/** Other threads see neither opened files nor what this one's plugins do. */
function jobCount(
  project: Project,
  targets: readonly Target[],
  files: readonly SourceFile[],
  values: ProjectValues,
  { jobs }: CheckOptions,
): number {
  const runsPlugins = values.trust_all_plugins && project.settings["runtime.plugin"].length > 0;
  if (runsPlugins || targets.some(({ isFolder }) => !isFolder)) return 1;
  return Math.min(jobs ?? defaultJobCount(files), files.length);
}

function diagnose(
  project: Project,
  targets: readonly Target[],
  files: readonly SourceFile[],
  values: ProjectValues,
  options: CheckOptions,
): Found {
  const { lowest, progress } = options;
  const { root } = project;
  const count = jobCount(project, targets, files, values, options);
  if (count <= 1 || root === undefined) return diagnoseAlone(project, files, options);
  const results = checkInJobs(project, files, { root, values, lowest }, count, (done) =>
    progress.update("Checking", done, files.length),
  );
  progress.clear();
  return new Map(files.map((file, index) => [file, results[index] ?? []]));
}

function diagnoseAlone(project: Project, files: readonly SourceFile[], { lowest, progress }: CheckOptions): Found {
  const workspace = project.workspaceFiles();
  if (files.length >= workspace.length * PARSE_ALL_SHARE) {
    workspace.forEach((file, index) => {
      progress.update("Reading", index, workspace.length);
      // Binding a file right after parsing it finds its tree in the processor's cache.
      void file.bound;
    });
  }
  const found = new Map<SourceFile, readonly Diagnostic[]>();
  for (const file of files) {
    progress.update("Checking", found.size, files.length);
    found.set(file, checkFile(project, file, lowest));
  }
  progress.clear();
  return found;
}

/** What cannot be read fails the check only if it was to be checked. */
export function problemsOf(project: Project, targets: readonly Target[]): Problem[] {
  return project.problems.map((problem) => {
    const { path } = problem;
    const isUnread = project.fileAt(path)?.problem === problem || diskFileSystem.status(path)?.kind === "folder";
    const isAside = isUnread && !targets.some((target) => isWithin(path, target.path) || isWithin(target.path, path));
    return isAside && problem.severity === "error" ? { ...problem, severity: "warning" } : problem;
  });
}

function reportOf(project: Project, found: Found, baseline: Baseline | undefined, problems: Problem[]): Report {
  const findings = [...found].flatMap(([file, diagnostics]) => {
    const fresh = baseline?.newDiagnostics(file, diagnostics) ?? diagnostics;
    return fresh.map((diagnostic) => findingOf(project, file, diagnostic));
  });
  const total = [...found.values()].reduce((sum, diagnostics) => sum + diagnostics.length, 0);
  return { fileCount: found.size, findings, baselined: total - findings.length, problems };
}

/** Gives the baseline that is in force afterwards. */
function save(former: Baseline, updated: Baseline, problems: Problem[]): Baseline {
  try {
    writeBaseline(updated);
    problems.push({ path: updated.path, severity: "note", message: "The baseline is updated." });
    return updated;
  } catch (error) {
    problems.push({ path: updated.path, severity: "error", message: `Cannot be written: ${causeOf(error)}.` });
    return former;
  }
}

export function checkProject(
  project: Project,
  targets: readonly Target[],
  values: ProjectValues,
  options: CheckOptions,
): Report {
  const { root } = project;
  const baseline = root === undefined || options.baseline === "ignore" ? undefined : readBaseline(diskFileSystem, root);
  if (baseline && !(baseline instanceof Baseline)) return failedReport([baseline]);
  const problems: Problem[] = [];
  const files = selectFiles(project, targets, problems).filter(({ path }) => !options.isIgnored?.(path));
  const found = diagnose(project, targets, files, values, options);
  problems.push(...problemsOf(project, targets), ...misspeltSettings(project));
  const report = reportOf(project, found, baseline, problems);
  // An incomplete check would drop the entries of what it missed.
  if (options.baseline !== "update" || hasFailed(report) || found.size === 0) return report;
  if (!baseline) {
    const message = "The file belongs to no project, so it can have no baseline.";
    return failedReport(targets.map(({ path }) => ({ path, severity: "error", message })));
  }
  const checked = targets.map(({ path }) => path);
  return reportOf(project, found, save(baseline, baseline.updated(checked, found), problems), problems);
}
