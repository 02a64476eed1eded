import type { BoundFile, Local } from "../../../binder/bound-file.ts";
import { isExcludedLocal } from "../../../config/name-patterns.ts";
import type { Settings } from "../../../config/settings.ts";
import { Kind } from "../../../syntax/kind.ts";
import { assignmentOf } from "../../../syntax/queries.ts";

export function* localNamesAt(bound: BoundFile, offset: number): Iterable<string> {
  for (const local of bound.locals) if (local.visibleFrom <= offset && offset <= local.visibleTo) yield local.name;
}

/** Whether the local has a purpose even if nothing reads it, or is marked as unused by its name. */
export function mayStayUnused({ name, binding }: Local, settings: Settings): boolean {
  if (name === "" || name === "self" || name.startsWith("_") || binding.attribute === "close") return true;
  const tags = assignmentOf(binding)?.doc?.tags ?? [];
  return tags.some(({ kind }) => kind === Kind.ClassTag || kind === Kind.EnumTag) || isExcludedLocal(settings, name);
}
