import { Kind } from "../../syntax/kind.ts";
import { nodeAt } from "../../syntax/navigate.ts";
import { modulesNamed, requireInsertion } from "../completion/auto-require.ts";
import type { Fix } from "./action.ts";

/** A name such as `util` may fit a module of every installed plugin. */
const MAX_OFFERED_MODULES = 5;

export const addRequire: Fix = (cx, file, { code, start }) => {
  const use = code === "undefined-global" ? nodeAt(file.tree, start) : undefined;
  if (use?.kind !== Kind.Name) return [];
  const firstUse = Math.min(start, ...(file.bound.globalUses.get(use.name) ?? []).map((each) => each.start));
  const modules = modulesNamed(cx, file, use.name);
  return modules.slice(0, MAX_OFFERED_MODULES).map((moduleName) => ({
    title: `Require \`${moduleName}\``,
    file,
    changes: [requireInsertion(file, use.name, moduleName, firstUse)],
  }));
};
