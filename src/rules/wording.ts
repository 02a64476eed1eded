/** Parts that the messages of several rules share. */
import { type Context, fileOf } from "../semantic/context.ts";
import type { Node, Span } from "../syntax/ast.ts";
import type { RelatedPlace } from "./diagnostic.ts";

/** "1 value", "2 values". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Points at a node of any file, or at a part of it. */
export function placeOf(cx: Context, node: Node, message: string, { start, end }: Span = node): RelatedPlace {
  return { path: fileOf(cx, node).path, start, end, message };
}

/** From the start of the first item to the end of the last. */
export function spanOfAll(items: readonly Span[]): Span {
  return { start: items[0]?.start ?? 0, end: items.at(-1)?.end ?? 0 };
}
