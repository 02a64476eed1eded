/** The project that the flags of lua-language-server describe. */

import type { Problem } from "../../config/problem.ts";
import { diskFileSystem } from "../../project/file-system.ts";
import { configPathOf } from "../../project/settings-files.ts";
import { locateSettings, type ProjectValues } from "../open-project.ts";
import { printProblems } from "../problems.ts";
import { type Target, targetAt } from "../targets.ts";
import type { Flags } from "./flags.ts";

export interface Workspace {
  readonly target: Target | Problem;
  readonly values: ProjectValues;
}

/** lua-language-server passes over a settings file that is not there, and scripts have come to rely on that. */
function existingSettings(given: string | undefined, root: string | undefined): string | undefined {
  const path = configPathOf({ root, configPath: locateSettings(given || undefined) });
  if (!given || (path && diskFileSystem.status(path))) return path;
  printProblems([{ path: given, severity: "warning", message: "No such file, so `--configpath` is ignored." }]);
  return undefined;
}

/** A folder is the root, whatever lies above it. */
export function workspaceAt(path: string | undefined, { configpath, trust_all_plugins }: Flags): Workspace {
  const found = targetAt(path || ".");
  if ("message" in found) return { target: found, values: {} };
  const target = found.isFolder ? { ...found, root: found.path } : found;
  return { target, values: { configpath: existingSettings(configpath, target.root), trust_all_plugins } };
}
