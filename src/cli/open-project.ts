/** How every command opens a project. */
import type { Problem } from "../config/problem.ts";
import { luaHooks } from "../hooks/lua-hooks.ts";
import { diskFileSystem } from "../project/file-system.ts";
import { baseName } from "../project/paths.ts";
import { Project } from "../project/project.ts";
import { configPathOf, settingsFileNames } from "../project/settings-files.ts";
import type { Options, Values } from "./options.ts";
import { absolutePath } from "./targets.ts";

export const projectOptions = {
  strict: { help: "Set `type.strict`, which withdraws what is forgiven in everyday code." },
  configpath: { value: "FILE", help: "Read settings that beat those of the project, from JSON or Lua." },
  trust_all_plugins: { help: "Run the project's Lua plugins (`runtime.plugin`)." },
} as const satisfies Options;

export type ProjectValues = Values<typeof projectOptions>;

/** From the current folder if the file is there; the project takes what stays relative from its root. */
export function locateSettings(path: string | undefined): string | undefined {
  return path !== undefined && diskFileSystem.status(path) ? absolutePath(path) : path;
}

export function openProject(root: string | undefined, values: ProjectValues): Project {
  return new Project({
    root,
    configPath: locateSettings(values.configpath),
    overrides: values.strict ? { "type.strict": true } : {},
    hooks: luaHooks({ blocking: true }),
    isTrusted: () => values.trust_all_plugins === true,
  });
}

/** A settings file that could not be used at all. The defaults that stand in for it would only mislead. */
export function hasBrokenSettings({ root, problems }: Project, values: ProjectValues): boolean {
  const configPath = configPathOf({ root, configPath: locateSettings(values.configpath) });
  const isSettingsFile = ({ path }: Problem) => path === configPath || settingsFileNames.includes(baseName(path));
  return problems.some((problem) => problem.severity === "error" && isSettingsFile(problem));
}
