import type { Context } from "../../semantic/context.ts";
import { declarersOf, namePlace } from "../symbols/identity.ts";
import { type Found, occurrencesLike } from "../symbols/search.ts";
import type { Occurrence } from "../symbols/symbol.ts";
import { foundingDeclarers, meantMembers } from "./declaration.ts";
import { definingDeclarers } from "./definition.ts";

/** Every place that names the same thing, by path and offset. Later assignments count as uses. */
export function references(cx: Context, origin: Occurrence, includeDeclarations: boolean): Found[] {
  const all = occurrencesLike(cx, origin);
  if (includeDeclarations) return all;
  const own = declarersOf(cx, origin.symbol);
  const defining = meantMembers(origin).flatMap((member) => definingDeclarers(cx, member));
  const declarers = [...foundingDeclarers(cx, origin), ...defining.filter((declarer) => own.includes(declarer))];
  const places = declarers.map((declarer) => namePlace(cx, declarer));
  return all.filter((found) => !places.some(({ file, start }) => file === found.file && start === found.start));
}
