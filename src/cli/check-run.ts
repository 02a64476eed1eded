/** One pass over all targets, which may lie in several projects. */
import type { Problem } from "../config/problem.ts";
import { byPath } from "../project/paths.ts";
import type { Project } from "../project/project.ts";
import { hasBrokenSettings, openProject, type ProjectValues } from "./open-project.ts";
import { type CheckOptions, checkProject, failedReport, filesUnder } from "./project-check.ts";
import { hasFailed, type Report } from "./report.ts";
import type { Target } from "./targets.ts";

export interface CheckRun {
  readonly report: Report;
  readonly paths: readonly string[];
  /** Disposed of, but they still tell what was read. */
  readonly projects: readonly Project[];
}

function merge(reports: readonly Report[]): Report {
  const problems = reports.flatMap((report) => report.problems);
  return {
    fileCount: reports.reduce((sum, report) => sum + report.fileCount, 0),
    findings: reports.flatMap((report) => report.findings).sort(byPath),
    baselined: reports.reduce((sum, report) => sum + report.baselined, 0),
    problems: [...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()],
  };
}

function nothingToCheck(path: string): Problem {
  return { path, severity: "error", message: "No Lua files to check: there are none, or all are ignored." };
}

export function runCheck(given: readonly (Target | Problem)[], values: ProjectValues, options: CheckOptions): CheckRun {
  const reports = [failedReport(given.filter((target) => "message" in target))];
  const projects: Project[] = [];
  const targetsByRoot = new Map<string | undefined, Target[]>();
  const enlist = (target: Target) => {
    const targets = targetsByRoot.get(target.root) ?? [];
    targetsByRoot.set(target.root, targets);
    targets.push(target);
  };
  for (const target of given) if ("root" in target) enlist(target);

  for (const [root, targets] of targetsByRoot) {
    const project = openProject(root, values);
    projects.push(project);
    try {
      if (hasBrokenSettings(project, values)) {
        reports.push(failedReport(project.problems));
        continue;
      }
      // A folder that its project leaves out, such as a submodule, is a project of its own.
      const isLeftOut = ({ path, isFolder }: Target) =>
        isFolder && path !== root && filesUnder(project, path).length === 0;
      for (const target of targets.filter(isLeftOut)) enlist({ ...target, root: target.path });
      const own = targets.filter((target) => !isLeftOut(target));
      if (own.length > 0) reports.push(checkProject(project, own, values, options));
    } finally {
      project.dispose();
    }
  }
  const report = merge(reports);
  const isEmpty = report.fileCount === 0 && !hasFailed(report);
  const paths = given.map(({ path }) => path);
  return { report: isEmpty ? merge([report, failedReport(paths.map(nothingToCheck))]) : report, paths, projects };
}
