import { formatPlace } from "../config/problem.ts";
import { settingKeys } from "../config/settings.ts";
import { isAbsolute } from "../project/paths.ts";
import type { Project } from "../project/project.ts";

export interface ProjectInfo {
  readonly luaVersion: string;
  readonly libraries: readonly string[];
  /** Those that are not at their default. The value is in JSON. */
  readonly settings: readonly { readonly key: string; readonly value: string; readonly source: string }[];
  readonly problems: readonly string[];
}

/** `pluginSources` tells where the user wrote the settings that the project knows only as the client's. */
export function describeProject(project: Project, pluginSources: ReadonlyMap<string, string>): ProjectInfo {
  const settings = settingKeys.flatMap((key) => {
    const origin = project.origins.get(key);
    if (!origin) return [];
    const source = (isAbsolute(origin.path) ? undefined : pluginSources.get(key)) ?? formatPlace(origin);
    return [{ key, value: JSON.stringify(project.settings[key]), source }];
  });
  return {
    luaVersion: project.settings["runtime.version"],
    libraries: project.libraryRoots,
    settings,
    problems: project.problems.map((problem) => `${formatPlace(problem)}: ${problem.message}`),
  };
}
