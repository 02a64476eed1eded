/** `lcats config`. */
import { formatPlace } from "../config/problem.ts";
import { type SettingKey, settingKeys } from "../config/settings.ts";
import type { Project } from "../project/project.ts";
import { defineCommand, ExitStatus } from "./command.ts";
import { misspeltSettings } from "./misspelt-settings.ts";
import { openProject, projectOptions } from "./open-project.ts";
import { soleOperand } from "./options.ts";
import { printable, printableJson } from "./printable.ts";
import { printProblems } from "./problems.ts";
import { shownPath } from "./report.ts";
import { targetAt } from "./targets.ts";
import { type Paint, paintFor, print } from "./terminal.ts";

function formatSetting({ settings, origins }: Project, key: SettingKey, paint: Paint): string {
  const origin = origins.get(key);
  const source = origin ? printable(formatPlace({ ...origin, path: shownPath(origin.path) })) : "default";
  return `${key} = ${printableJson(settings[key])}  ${paint("dim", `(${source})`)}`;
}

function describe(project: Project, paint: Paint): string {
  const section = (title: string, lines: readonly string[]) =>
    `${paint("bold", title)}\n${(lines.length > 0 ? lines : ["none"]).map((line) => `  ${line}\n`).join("")}`;
  const settings = (isGiven: boolean) =>
    settingKeys.filter((key) => project.origins.has(key) === isGiven).map((key) => formatSetting(project, key, paint));
  return [
    section("Root", project.root === undefined ? [] : [printable(project.root)]),
    section("Libraries", project.libraryRoots.map(printable)),
    section("Settings that are given or detected", settings(true)),
    section("Other settings", settings(false)),
  ].join("\n");
}

export const config = defineCommand({
  operands: "[PATH]",
  summary: "Print the settings in force for a folder or file, and where each came from.",
  options: { strict: projectOptions.strict, configpath: projectOptions.configpath },
  run(values, operands) {
    const target = targetAt(soleOperand(operands) ?? ".");
    if ("message" in target) {
      printProblems([target]);
      return ExitStatus.failure;
    }
    const project = openProject(target.root, values);
    print(describe(project, paintFor(process.stdout)));
    printProblems([...project.problems, ...misspeltSettings(project)]);
    return project.problems.some(({ severity }) => severity === "error") ? ExitStatus.failure : ExitStatus.clean;
  },
});
