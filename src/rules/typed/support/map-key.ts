import type { Context } from "../../../semantic/context.ts";
import { valueMismatch } from "../../../semantic/relations/values.ts";
import type { Expression } from "../../../syntax/ast.ts";
import { isOpaque, stringType } from "../../../types/primitives.ts";
import { type Type, TypeKind } from "../../../types/type.ts";
import { withoutNil } from "../../../types/unions.ts";
import { describeMismatch, type Wording } from "./mismatch.ts";

function keyTypeOf(table: Type): Type | undefined {
  // `table<string, any>` is often written for any table.
  if (table.kind === TypeKind.Map) return table.key === stringType && isOpaque(table.value) ? undefined : table.key;
  return table.kind === TypeKind.Shape && table.fields.size === 0 && table.indexers.length === 1
    ? table.indexers[0]?.key
    : undefined;
}

/** What is wrong with storing under this key, a name or an expression, in a map. */
export function checkMapKey(cx: Context, table: Type, key: string | number | Expression): Wording | undefined {
  const wanted = keyTypeOf(table);
  if (!wanted) return undefined;
  const value = typeof key === "object" ? key : undefined;
  const given = typeof key === "object" ? withoutNil(cx.types, cx.typeOf(key)) : cx.types.literal(key, true);
  const mismatch = valueMismatch(cx, value, given, wanted);
  return mismatch && describeMismatch(cx, mismatch, { what: "the key", given, wanted, value });
}
