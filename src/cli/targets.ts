/** Finds the project to which each path on the command line belongs. */
import { tmpdir } from "node:os";
import { resolve } from "node:path";
import { BASELINE_FILE } from "../baseline/baseline.ts";
import type { Problem } from "../config/problem.ts";
import { diskFileSystem } from "../project/file-system.ts";
import { machineOf } from "../project/machine.ts";
import { childPath, isWithin, normalizePath, parentOf } from "../project/paths.ts";
import { findRoot } from "../project/settings-files.ts";
import { Surroundings } from "../project/surroundings.ts";

export interface Target {
  readonly path: string;
  readonly isFolder: boolean;
  /** Undefined for a file that stands alone. */
  readonly root: string | undefined;
  /** Counts in place of the file on disk, which need not exist. */
  readonly text?: string | undefined;
}

export function absolutePath(path: string): string {
  return normalizePath(resolve(path));
}

/** The home folder and the folder of temporary files hold the code of many projects. */
function mayBeRoot(folder: string): boolean {
  const { realPath } = diskFileSystem;
  return new Surroundings(machineOf({}), {}).mayScan(folder) && realPath(folder) !== realPath(tmpdir());
}

/** A project may have nothing but its baseline to mark its root. */
function markedRoot(folder: string): string | undefined {
  const marked = findRoot(folder);
  if (marked !== undefined && mayBeRoot(marked)) return marked;
  for (let above = folder; mayBeRoot(above) && above !== parentOf(above); above = parentOf(above)) {
    if (diskFileSystem.status(childPath(above, BASELINE_FILE))) return above;
  }
  return undefined;
}

/** Where nothing marks a root, a file belongs to the current folder if it lies there, and else to its own. */
export function fileTarget(path: string, text?: string): Target {
  const current = absolutePath(".");
  const candidates = [markedRoot(parentOf(path)), isWithin(path, current) ? current : undefined, parentOf(path)];
  const root = candidates.find((folder) => folder !== undefined && diskFileSystem.status(folder) && mayBeRoot(folder));
  return { path, isFolder: false, root, text };
}

export function targetAt(given: string): Target | Problem {
  const path = absolutePath(given);
  const kind = given === "" ? undefined : diskFileSystem.status(path)?.kind;
  if (kind === undefined)
    return { path: given === "" ? '""' : path, severity: "error", message: "No such file or folder." };
  return kind === "folder" ? { path, isFolder: true, root: markedRoot(path) ?? path } : fileTarget(path);
}
