import type { Context } from "../../semantic/context.ts";
import { printType } from "../../semantic/display.ts";
import { isOpaque, neverType, nilType } from "../../types/primitives.ts";
import type { PrintLimits } from "../../types/print.ts";
import type { Type } from "../../types/type.ts";
import { widen } from "../../types/unions.ts";

/** A longer type is better named by an alias, which only the author can do. */
const MAX_ANNOTATION_LENGTH = 80;

/** From the most detailed. What passes them is too long anyway. */
const attempts: readonly PrintLimits[] = [2, 1, 0].map((depth) => ({ depth, fields: 16, unionMembers: 32 }));

/** An inferred type as a tag can state it: whole, and vaguer rather than long. */
export function annotationFor(cx: Context, type: Type): string {
  if (isOpaque(type) || type === nilType || type === neverType) return "any";
  for (const limits of attempts) {
    const text = printType(cx, widen(cx.types, type), limits);
    if (text.length <= MAX_ANNOTATION_LENGTH && !text.includes("...(+")) return text;
  }
  return "any";
}
