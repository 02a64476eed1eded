import type { BoundFile, Local } from "../../../binder/bound-file.ts";
import { isExcludedLocal } from "../../../config/name-patterns.ts";
import type { Settings } from "../../../config/settings.ts";
import { type Context, memo } from "../../../semantic/context.ts";
import { Kind } from "../../../syntax/kind.ts";
import { assignmentOf } from "../../../syntax/queries.ts";
import { firstIndexWhere } from "../../../syntax/sorted.ts";
import type { FileScope } from "../../rule.ts";

/** A local, linked to those that are in scope where it comes into scope. */
interface ScopeLink {
  readonly local: Local;
  readonly outer: ScopeLink | undefined;
}

function stillOpenAt(innermost: ScopeLink | undefined, offset: number): ScopeLink | undefined {
  let link = innermost;
  while (link && link.local.visibleTo < offset) link = link.outer;
  return link;
}

const scopeLinks = memo((_cx: Context, { locals }: BoundFile) => {
  const links: ScopeLink[] = [];
  for (const local of [...locals].sort((a, b) => a.visibleFrom - b.visibleFrom)) {
    links.push({ local, outer: stillOpenAt(links.at(-1), local.visibleFrom) });
  }
  return links;
});

/** The names of the locals in scope, the innermost first. */
export function localNamesAt({ cx, bound }: FileScope, offset: number): string[] {
  const links = scopeLinks(cx, bound);
  const next = firstIndexWhere(links.length, (index) => (links[index]?.local.visibleFrom ?? 0) > offset);
  const names: string[] = [];
  for (let link = stillOpenAt(links[next - 1], offset); link; link = link.outer) names.push(link.local.name);
  return names;
}

/** Whether the local has a purpose even if nothing reads it, or is marked as unused by its name. */
export function mayStayUnused({ name, binding }: Local, settings: Settings): boolean {
  if (name === "" || name === "self" || name.startsWith("_") || binding.attribute === "close") return true;
  const tags = assignmentOf(binding)?.doc?.tags ?? [];
  return tags.some(({ kind }) => kind === Kind.ClassTag || kind === Kind.EnumTag) || isExcludedLocal(settings, name);
}
