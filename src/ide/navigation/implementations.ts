import type { Context } from "../../semantic/context.ts";
import type { Declaration, TypeSymbol } from "../../types/type.ts";
import { distinctSpans, type FileSpan } from "../symbols/file-span.ts";
import { type Declarer, isAmong, namePlace, writeAt } from "../symbols/identity.ts";
import { filesToSearch, occurrencesNamed } from "../symbols/search.ts";
import type { MemberSymbol, Occurrence } from "../symbols/symbol.ts";
import { declaration } from "./declaration.ts";
import { nameOfFunction, storedFunctions } from "./functions.ts";
import { inheritedMembers } from "./overrides.ts";
import { subtypes } from "./type-hierarchy.ts";

function descendants(cx: Context, symbol: TypeSymbol): TypeSymbol[] {
  const family = new Set([symbol]);
  for (const parent of family) for (const heir of subtypes(cx, parent)) family.add(heir);
  return [...family].slice(1);
}

/** The places that give a value to the member or to one that overrides it: its functions, if it has any. */
function memberImplementations(cx: Context, origin: Occurrence, symbol: MemberSymbol): Declarer[] {
  const declarations = new Set(symbol.members.flatMap((member) => member.declarations));
  const writes: Declaration[] = [];
  for (const found of filesToSearch(cx, origin).flatMap((file) => occurrencesNamed(cx, file, symbol))) {
    const write = writeAt(found);
    if (!write || found.symbol.kind !== "member") continue;
    const members = [...found.symbol.members, ...inheritedMembers(cx, found.symbol)];
    if (isAmong(members, declarations)) writes.push(write);
  }
  const functions = writes.flatMap((write) => storedFunctions(cx, write).map((func) => nameOfFunction(func) ?? write));
  return functions.length > 0 ? functions : writes;
}

/** The subclasses of a class, or the functions that a method may run. Anything else leads to its declaration. */
export function implementations(cx: Context, origin: Occurrence): FileSpan[] {
  const { symbol } = origin;
  let declarers: readonly Declarer[] = [];
  if (symbol.kind === "type") declarers = descendants(cx, symbol.type).flatMap(({ declarations }) => declarations);
  if (symbol.kind === "member") declarers = memberImplementations(cx, origin, symbol);
  if (declarers.length === 0) return declaration(cx, origin);
  return distinctSpans(declarers.map((declarer) => namePlace(cx, declarer)));
}
