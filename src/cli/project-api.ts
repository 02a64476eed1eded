/** Reads what the targets offer, for documentation. */
import type { Problem } from "../config/problem.ts";
import type { Api } from "../docgen/api.ts";
import { collectApi } from "../docgen/collect.ts";
import { parentOf } from "../project/paths.ts";
import type { SourceFile } from "../project/program.ts";
import type { Project } from "../project/project.ts";
import { catalogue } from "../rules/catalogue/codes.ts";
import { CommandError } from "./errors.ts";
import { hasBrokenSettings, openProject, type ProjectValues } from "./open-project.ts";
import { printProblems } from "./problems.ts";
import { problemsOf, selectFiles } from "./project-check.ts";
import { shownPath } from "./report.ts";
import type { Target } from "./targets.ts";

/** What follows a syntax error may be misread, so the user should know of the first. */
function syntaxProblems(file: SourceFile): Problem[] {
  const error = file.tree.problems.find(({ code }) => catalogue.get(code)?.severity === "error");
  if (!error) return [];
  const { line, character } = file.originalLines.positionAt(file.toOriginal(error.start));
  const message = `${error.message} The documentation of this file may be incomplete.`;
  return [{ path: file.path, line: line + 1, column: character + 1, severity: "warning", message }];
}

function apiOf(project: Project, root: string, targets: readonly Target[]): Api | undefined {
  const problems: Problem[] = [];
  const files = selectFiles(project, targets, problems);
  const api = collectApi(project, root, files);
  problems.push(...problemsOf(project, targets), ...files.flatMap(syntaxProblems));
  if (files.length === 0 && !problems.some(isError)) {
    const message = "No Lua files to document: there are none, or all are ignored.";
    problems.push(...targets.map(({ path }): Problem => ({ path, severity: "error", message })));
  }
  printProblems(problems);
  return problems.some(isError) ? undefined : api;
}

const isError = ({ severity }: Problem) => severity === "error";

/** Prints what is amiss, and gives nothing if the result would be incomplete. */
export function readApi(given: readonly (Target | Problem)[], values: ProjectValues): Api | undefined {
  const targets = given.filter((target) => "root" in target);
  const [first] = targets;
  if (!first || targets.length < given.length) {
    printProblems(given.filter((target) => "message" in target));
    return undefined;
  }
  const stranger = targets.find(({ root }) => root !== first.root);
  if (stranger) {
    const [one, other] = [first, stranger].map(({ path }) => shownPath(path) || ".");
    throw new CommandError(`\`${one}\` and \`${other}\` lie in different projects. Document one at a time.`);
  }
  const project = openProject(first.root, values);
  try {
    if (!hasBrokenSettings(project, values)) return apiOf(project, first.root ?? parentOf(first.path), targets);
    printProblems(project.problems);
    return undefined;
  } finally {
    project.dispose();
  }
}
