/** The keys under which a file is indexed for what it does to globals. The table of globals has the empty name. */
import type { BoundFile, Path } from "../binder/bound-file.ts";
import { isGrown } from "../binder/paths.ts";

export const assignedKey = (globalName: string) => globalName;
export const grownKey = (globalName: string) => `${globalName}+`;
/** The table itself gets a computed key. */
export const computedKey = (globalName: string) => `${globalName}+[]`;
/** The table gets a metatable, or is the metatable or `__index` of objects that a function makes. */
export const metatableKey = (globalName: string) => `${globalName}+()`;
/** Anything at all may be assigned or grown below the name. */
export const belowKey = (globalName: string) => `${globalName}*`;

/** The names of the tables that hold this one, from the table of globals down. */
export function ownersOf(globalName: string): string[] {
  const owners = globalName === "" ? [] : [""];
  for (let dot = globalName.indexOf("."); dot >= 0; dot = globalName.indexOf(".", dot + 1)) {
    owners.push(globalName.slice(0, dot));
  }
  return owners;
}

const pathsByFile = new WeakMap<BoundFile, ReadonlyMap<string, readonly Path[]>>();

/** The global paths that a file assigns or grows, by key. */
export function globalPathsOf(bound: BoundFile): ReadonlyMap<string, readonly Path[]> {
  const known = pathsByFile.get(bound);
  if (known) return known;
  const paths = new Map<string, Path[]>();
  const add = (key: string, path: Path) => paths.set(key, [...(paths.get(key) ?? []), path]);
  const visit = (path: Path): void => {
    const name = path.globalName ?? "";
    if (path.writes.length > 0 && path.parent) add(assignedKey(name), path);
    if (!isGrown(path)) return;
    add(grownKey(name), path);
    if (path.computedWrites.length > 0) add(computedKey(name), path);
    if (path.instances.length > 0 || path.metatableCalls.length > 0) add(metatableKey(name), path);
    path.children?.forEach(visit);
  };
  visit(bound.globals);
  pathsByFile.set(bound, paths);
  return paths;
}
