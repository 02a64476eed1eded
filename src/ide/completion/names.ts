/** The locals and globals in scope. */
import type { Local } from "../../binder/bound-file.ts";
import { typeOfLocalAt } from "../../semantic/expressions/variables.ts";
import { deprecationOf } from "../../semantic/members/access.ts";
import { docOf, isForThisVersion } from "../../semantic/members/declarations.ts";
import { globalSeenFrom } from "../../semantic/members/globals.ts";
import { declarationsInForce } from "../../semantic/members/member-type.ts";
import { isValidName } from "../../syntax/keywords.ts";
import { Kind } from "../../syntax/kind.ts";
import { findTag } from "../../syntax/queries.ts";
import { unknownType } from "../../types/primitives.ts";
import { globalValue, localValue } from "../documentation/value.ts";
import type { Cursor } from "./cursor.ts";
import { matches, Rank, startsLike } from "./item.ts";
import type { Candidate } from "./named-items.ts";

/** Each listed global has its file parsed, and the definitions of a game engine have thousands. */
export const MAX_GLOBALS = 300;

/** The innermost first. */
export function visibleLocals({ file, start }: Pick<Cursor, "file" | "start">): Local[] {
  const byName = new Map<string, Local>();
  for (const local of file.bound.locals.toReversed()) {
    const { name, visibleFrom, visibleTo } = local;
    if (visibleFrom <= start && start <= visibleTo && name !== "" && !byName.has(name)) byName.set(name, local);
  }
  return [...byName.values()];
}

export function localCandidates(cursor: Cursor, locals: readonly Local[]): Candidate[] {
  const { cx, file, node, typed } = cursor;
  return locals
    .filter(({ name }) => name !== "_" && name !== "..." && matches(typed, name))
    .map((local) => ({
      name: local.name,
      kind: "variable",
      rank: Rank.Near,
      declarations: [local.binding],
      isDeprecated: findTag(docOf(local.binding), Kind.DeprecatedTag) !== undefined,
      value: () => localValue(cx, local, typeOfLocalAt(cx, local, file.bound.flowAt[node.id])),
    }));
}

function globalCandidate({ cx, node, file }: Cursor, name: string): Candidate | undefined {
  const member = globalSeenFrom(cx, name, node);
  const declarations = member?.declarations.filter((each) => each !== node && isForThisVersion(each)) ?? [];
  if (declarations.length === 0 && !cx.settings["diagnostics.globals"].includes(name)) return undefined;
  return {
    name,
    kind: "variable",
    rank: file.bound.globalUses.get(name)?.some((use) => use !== node) ? Rank.Near : Rank.Far,
    declarations: member ? declarationsInForce(member) : [],
    isDeprecated: member !== undefined && deprecationOf(cx, member) !== undefined,
    value: () => globalValue(cx, name, member, member ? cx.expand(cx.typeOfMember(member)) : unknownType),
  };
}

/** The names of the globals that the typed text may mean, the closest first. Some may turn out not to exist. */
export function globalNames({ cx, typed }: Cursor, hidden: ReadonlySet<string>): string[] {
  const all = new Set([...cx.program.globalNames(), ...cx.settings["diagnostics.globals"]]);
  const names = [...all].filter((name) => matches(typed, name) && !hidden.has(name) && isValidName(name)).sort();
  return [...names.filter((name) => startsLike(typed, name)), ...names.filter((name) => !startsLike(typed, name))];
}

export function globalCandidates(cursor: Cursor, names: readonly string[]): Candidate[] {
  return names.slice(0, MAX_GLOBALS).flatMap((name) => globalCandidate(cursor, name) ?? []);
}
