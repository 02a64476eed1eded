/** Recognises another copy of the workspace's own modules, whose types and globals would clash with them. */
import type { FoundFile } from "./discovery.ts";
import { baseName, isWithin, relativeTo } from "./paths.ts";

const isEntry = (modulePath: string) => /^[^/]+(?:\/init)?\.lua$/.test(modulePath);

/** The paths, from its `lua` folder, of the workspace's modules. */
export function ownModulePaths(root: string | undefined, workspace: readonly FoundFile[]): ReadonlySet<string> {
  if (root === undefined) return new Set();
  const folder = baseName(root) === "lua" ? root : `${root}/lua`;
  return new Set(workspace.flatMap(({ path }) => (isWithin(path, folder) ? [relativeTo(folder, path)] : [])));
}

/** One shared file does not make a copy: many projects have a `lua/types.lua`, and an extension shares a folder. */
export function isInstalledCopy(modulePaths: readonly string[], own: ReadonlySet<string>): boolean {
  const entries = modulePaths.filter(isEntry);
  if (entries.length > 0 && entries.every((entry) => own.has(entry))) return true;
  return modulePaths.filter((path) => own.has(path)).length * 2 > modulePaths.length;
}

/** A library may be a folder of many plugins, so each `lua` folder in it is judged by itself. */
export function withoutInstalledCopies(
  root: string,
  files: readonly FoundFile[],
  own: ReadonlySet<string>,
): readonly FoundFile[] {
  if (own.size === 0) return files;
  const byLuaFolder = new Map<string, string[]>();
  for (const { path } of files) {
    const at = path.indexOf("/lua/", root.length - "/lua".length);
    if (at < 0) continue;
    const folder = path.slice(0, at + "/lua".length);
    const paths = byLuaFolder.get(folder) ?? [];
    paths.push(relativeTo(folder, path));
    byLuaFolder.set(folder, paths);
  }
  const copies = [...byLuaFolder].filter(([, paths]) => isInstalledCopy(paths, own));
  return files.filter(({ path }) => !copies.some(([folder]) => isWithin(path, folder)));
}
