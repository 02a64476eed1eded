import { type Context, fileOf } from "../../semantic/context.ts";
import type { Span } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { isExpression } from "../../syntax/queries.ts";
import { writeAt } from "../symbols/identity.ts";
import { occurrencesLike } from "../symbols/search.ts";
import type { Occurrence } from "../symbols/symbol.ts";

export interface Highlight extends Span {
  /** Annotations and labels only mention a name. */
  readonly access: "read" | "write" | "mention";
}

function accessOf(occurrence: Occurrence): Highlight["access"] {
  if (occurrence.node.kind === Kind.Binding || writeAt(occurrence)) return "write";
  return isExpression(occurrence.node) ? "read" : "mention";
}

/** The references within the file. */
export function highlights(cx: Context, origin: Occurrence): Highlight[] {
  const found = occurrencesLike(cx, origin, [fileOf(cx, origin.node)]);
  return found.map((each) => ({ start: each.start, end: each.end, access: accessOf(each) }));
}
