import type { Context } from "../../semantic/context.ts";
import { assignedValue } from "../../semantic/members/declarations.ts";
import type { Binding } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import type { Declaration, Member } from "../../types/type.ts";
import type { FileSpan } from "../symbols/file-span.ts";
import { declarersOf } from "../symbols/identity.ts";
import type { Occurrence } from "../symbols/symbol.ts";
import { occurrencesOf } from "../symbols/symbol-at.ts";
import { declaration, foundingDeclarations, isFieldAnnotation, meantMembers, placeOfDeclarer } from "./declaration.ts";
import { isAtTopLevel, nameOfFunction, storedFunctions } from "./functions.ts";
import { type SourcePlace, sourcePlace, sourceTagOf } from "./source-tags.ts";

export type Destination = FileSpan | SourcePlace;

/** `M.run = run` only passes a function on, unless `@source` says where it is from. */
function throughToFunction(cx: Context, declared: Declaration): (Declaration | Binding)[] {
  const names = storedFunctions(cx, declared).flatMap((func) => nameOfFunction(func) ?? []);
  return names.length > 0 && !sourceTagOf(declared) ? names : [declared];
}

/** The declarations of a member and, after a `@field`, the functions that implement it. */
export function definingDeclarers(cx: Context, member: Member): (Declaration | Binding)[] {
  const founding = foundingDeclarations(cx, member);
  const implementing = founding.some(isFieldAnnotation)
    ? member.declarations.filter((each) => storedFunctions(cx, each).length > 0)
    : [];
  const atLoad = implementing.filter(isAtTopLevel);
  const all = [...founding, ...(atLoad.length > 0 ? atLoad : implementing.slice(0, 1))];
  return all.flatMap((each) => throughToFunction(cx, each));
}

/** The name that a local is another name for: the module of `require "a"`, or the `b` of `a.b`. */
function importedBy(cx: Context, binding: Binding): Occurrence | undefined {
  const value = assignedValue(binding);
  if (value?.kind === Kind.Member) return occurrencesOf(cx, value)[0];
  const argument = value?.kind === Kind.Call ? value.args[0] : undefined;
  return argument && occurrencesOf(cx, argument).find(({ symbol }) => symbol.kind === "module");
}

export function definition(cx: Context, occurrence: Occurrence): Destination[] {
  const { node, symbol } = occurrence;
  if (symbol.kind === "module") return declaration(cx, occurrence);
  // Asking again at an import goes on to what it imports.
  const imported = node.kind === Kind.Binding ? importedBy(cx, node) : undefined;
  const further = imported ? definition(cx, imported) : [];
  if (further.length > 0) return further;
  const declarers =
    symbol.kind === "member"
      ? meantMembers(occurrence).flatMap((member) => definingDeclarers(cx, member))
      : declarersOf(cx, symbol);
  return [...new Set(declarers)].map((declarer) => {
    const source = sourceTagOf(declarer);
    return source ? sourcePlace(cx, source) : placeOfDeclarer(cx, declarer);
  });
}
