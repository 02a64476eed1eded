import type { Path, Write } from "../../binder/bound-file.ts";
import { childGlobalName, isGrown, pathOf } from "../../binder/paths.ts";
import { builtinName } from "../../binder/special.ts";
import type { Binding, Expression, TableField } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { flatMapped } from "../../syntax/lists.ts";
import { fieldKey, type Key, targetOf } from "../../syntax/queries.ts";
import type { Place } from "../../types/type.ts";
import { boundOf, type Context, memo, memo2 } from "../context.ts";

export const globalPlace = memo(
  (cx, name: string): Place => ({ id: cx.types.nextId(), paths: [], globalNames: [name] }),
);

export function placeOfPaths(cx: Context, roots: readonly Path[]): Place {
  const [only] = roots;
  if (roots.length === 1 && only?.aliases.length === 0 && only.globalName === undefined)
    return { id: cx.types.nextId(), paths: roots, globalNames: [] };
  const all = [...new Set(flatMapped(roots, (root) => [root, ...root.aliases]))];
  return {
    id: cx.types.nextId(),
    paths: all.filter((path) => path.globalName === undefined),
    globalNames: [...new Set(flatMapped(all, (path) => path.globalName ?? []))],
  };
}

export const childPlace: (cx: Context, place: Place, key: Key) => Place | undefined = memo2(
  (cx, place: Place, key: Key) => {
    const paths: Path[] = [];
    for (const path of place.paths) {
      const child = path.children?.get(key);
      if (child) paths.push(child);
    }
    const globalNames = place.globalNames.map((name) =>
      name === "" && key === "_G" ? "" : childGlobalName(name, key),
    );
    if (paths.length === 0 && globalNames.length <= 1) {
      return globalNames[0] === undefined ? undefined : globalPlace(cx, globalNames[0]);
    }
    return { id: cx.types.nextId(), paths, globalNames };
  },
);

export const placeOfPath: (cx: Context, path: Path) => Place | undefined = memo((cx, path: Path) => {
  if (path.globalName !== undefined) return globalPlace(cx, path.globalName);
  if (!path.parent) return placeOfPaths(cx, [path]);
  const owner = placeOfPath(cx, path.parent);
  return owner && childPlace(cx, owner, path.key);
});

/** The place that a variable, a member expression or a constructor's field names. */
export function placeOfTarget(cx: Context, target: Expression | Binding | TableField): Place | undefined {
  if (target.kind !== Kind.TableField) {
    const path = pathOf(boundOf(cx, target), target);
    return path && placeOfPath(cx, path);
  }
  const key = target.position > 0 ? undefined : fieldKey(target);
  if (key === undefined || target.parent?.kind !== Kind.Table) return undefined;
  const owner = placeOfValue(cx, target.parent);
  return owner && childPlace(cx, owner, key);
}

/** The outermost expression that gives the same table: `(t)`, `given or t`, `setmetatable(t, mt)`. */
export function carrierOf(cx: Context, value: Expression): Expression {
  let carrier = value;
  for (let { parent } = carrier; parent; { parent } = carrier) {
    if (parent.kind === Kind.Paren || (parent.kind === Kind.Binary && parent.operator === "or")) carrier = parent;
    else if (parent.kind !== Kind.Call || parent.args[0] !== carrier) break;
    else if (builtinName(boundOf(cx, parent), parent) === "setmetatable") carrier = parent;
    else break;
  }
  return carrier;
}

/** Where a table is stored as soon as it is made. */
export function placeOfValue(cx: Context, value: Expression): Place | undefined {
  const target = targetOf(carrierOf(cx, value));
  return target && placeOfTarget(cx, target);
}

/** The assignments to the place itself. */
export const writesTo = memo((cx, place: Place): readonly Write[] => {
  const { globalNames } = place;
  const paths =
    globalNames.length === 0
      ? place.paths
      : [...flatMapped(globalNames, (name) => cx.program.globalWriters(name)), ...place.paths];
  return paths.length === 1 && paths[0] ? paths[0].writes : flatMapped(paths, (path) => path.writes);
});

/** The paths through which the table at the place gets members, computed keys or a metatable. */
export const ownersOf = memo((cx, place: Place): readonly Path[] =>
  place.globalNames.length === 0
    ? place.paths
    : [...flatMapped(place.globalNames, (name) => cx.program.globalOwners(name)), ...place.paths],
);

/** Whether one of the place's owners passes the test. Many files may add to a global, and few need parsing for this. */
export function hasOwner(cx: Context, place: Place, test: (path: Path) => boolean): boolean {
  return place.paths.some(test) || place.globalNames.some((name) => cx.program.hasGlobalOwner(name, test));
}

export const hasGrowth = memo((cx, place: Place): boolean => hasOwner(cx, place, isGrown));

/** The owners that may give the table a metatable or instances. */
export function metatableOwnersOf(cx: Context, { paths, globalNames }: Place): readonly Path[] {
  return globalNames.length === 0
    ? paths
    : [...flatMapped(globalNames, (name) => cx.program.globalsInMetatableCalls(name)), ...paths];
}

export const computedWritesTo = memo((cx, { paths, globalNames }: Place): readonly Write[] =>
  flatMapped(
    [...flatMapped(globalNames, (name) => cx.program.globalsWithComputedKeys(name)), ...paths],
    (path) => path.computedWrites,
  ),
);

export function hasComputedWrites(cx: Context, place: Place | undefined): boolean {
  return place !== undefined && computedWritesTo(cx, place).length > 0;
}

export function writtenKeys(cx: Context, place: Place): Key[] {
  return flatMapped(ownersOf(cx, place), (path) =>
    [...(path.children?.values() ?? [])].filter((child) => child.writes.length > 0).map((child) => child.key),
  );
}
