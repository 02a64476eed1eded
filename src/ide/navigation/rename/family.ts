/** The members that can only change their name together. */
import type { Context } from "../../../semantic/context.ts";
import { takesSelf } from "../../../semantic/functions/overrides.ts";
import { definedFunction } from "../../../semantic/members/declarations.ts";
import type { Declaration, Member, Type } from "../../../types/type.ts";
import { isAmong } from "../../symbols/identity.ts";
import { type Found, filesToSearch, occurrencesNamed } from "../../symbols/search.ts";
import type { MemberSymbol, Occurrence } from "../../symbols/symbol.ts";
import { inheritedMembers } from "../overrides.ts";
import { isLiteralKey, keySources } from "./dictated-keys.ts";
import { standIns, type Tie } from "./stand-ins.ts";

export interface Family {
  readonly declarations: ReadonlySet<Declaration>;
  readonly occurrences: readonly Found[];
  /** A type that demands the name as a string, if any. */
  readonly dictator: Type | undefined;
}

/** A function without `self`, such as `new`, is called on its own class and overrides nothing. */
function isStatic({ declarations }: Member): boolean {
  return declarations.every((declaration) => {
    const func = definedFunction(declaration);
    return func !== undefined && !takesSelf(func);
  });
}

function ownAndSourceMembers(cx: Context, { members, owners, name }: MemberSymbol): Member[] {
  return [...members, ...keySources(cx, owners, name)];
}

function tieOfUse(cx: Context, symbol: MemberSymbol): Tie {
  const inherited = inheritedMembers(cx, symbol).filter((member) => !isStatic(member));
  const dictator = symbol.owners.find((owner) => isLiteralKey(cx, owner, symbol.name));
  return { members: [...ownAndSourceMembers(cx, symbol), ...inherited], dictator };
}

/** All that is reached from the first declarations through groups that overlap. */
function connected(first: readonly Declaration[], groups: readonly (readonly Member[])[]): Set<Declaration> {
  const reached = new Set(first);
  let waiting = groups;
  for (let size = -1; size !== reached.size; ) {
    size = reached.size;
    waiting = waiting.filter((group) => {
      if (!isAmong(group, reached)) return true;
      for (const { declarations } of group) for (const declaration of declarations) reached.add(declaration);
      return false;
    });
  }
  return reached;
}

/** Members are tied by overriding, by being read through one union, by giving keys and by standing in for each other. */
export function familyOf(cx: Context, origin: Occurrence, symbol: MemberSymbol): Family {
  const files = filesToSearch(cx, origin);
  const named = files.flatMap((file) => occurrencesNamed(cx, file, symbol));
  const symbols = named.flatMap((found) => (found.symbol.kind === "member" ? found.symbol : []));
  const ties = [...symbols.map((each) => tieOfUse(cx, each)), ...standIns(cx, files, symbol.name)];
  const declarations = connected(
    symbol.members.flatMap((member) => member.declarations),
    ties.map(({ members }) => members),
  );
  const occurrences = named.filter(
    (found) => found.symbol.kind === "member" && isAmong(ownAndSourceMembers(cx, found.symbol), declarations),
  );
  const dictator = ties.find((tie) => tie.dictator && isAmong(tie.members, declarations))?.dictator;
  return { declarations, occurrences, dictator };
}
