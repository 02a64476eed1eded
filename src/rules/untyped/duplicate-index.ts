import type { Span, TableField } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { fieldKey, type Key, textOf } from "../../syntax/queries.ts";
import { defineRule } from "../rule.ts";
import { placeOf } from "../wording.ts";
import { findRepeats } from "./support/repeats.ts";

/** Huge integers and undecodable bytes lose detail in the tree, so different keys could look alike. */
function exactKey(field: TableField): Key | undefined {
  const key = fieldKey(field);
  if (typeof key === "number") return Math.abs(key) > Number.MAX_SAFE_INTEGER ? undefined : key;
  return field.key && typeof key === "string" && key.includes("\uFFFD") ? undefined : key;
}

function keySpan({ key, name, start, end }: TableField): Span {
  return key ?? { start, end: name === undefined ? end : start + name.length };
}

function isKeyed(field: TableField): boolean {
  return field.position === 0;
}

/** Of two equal keys in a table constructor, only one value survives. */
export const duplicateIndex = defineRule({
  code: "duplicate-index",
  visit: {
    [Kind.Table]({ fields }, { cx, report }) {
      if (fields.length < 2 || !fields.some(isKeyed)) return;
      for (const { item, key, other } of findRepeats(fields, exactKey)) {
        const shown = item.key ? textOf(item.key) : key;
        const related = [placeOf(cx, other, "Also set here.", keySpan(other))];
        report(keySpan(item), `This table sets the key \`${shown}\` more than once, so only one value is kept.`, {
          related,
        });
      }
    },
  },
});
