import { siteOf } from "../../semantic/calls/resolve-call.ts";
import type { Context } from "../../semantic/context.ts";
import { runtimeKind } from "../../semantic/flow/tests.ts";
import { hasOperator } from "../../semantic/functions/operator-tags.ts";
import { exportingFile } from "../../semantic/members/modules.ts";
import { classOfObject } from "../../semantic/members/objects.ts";
import { isClosed } from "../../semantic/members/openness.ts";
import { Kind } from "../../syntax/kind.ts";
import { type Type, TypeKind } from "../../types/type.ts";
import { mayBeMistaken } from "../module-spellings.ts";
import { defineRule } from "../rule.ts";
import { capitalized, isGuessedValue, mention, nameSpanOf, presentParts } from "./support/access.ts";
import { quoted } from "./support/mismatch.ts";

/** Other tables may have a `__call` that no annotation shows. */
function isUncallable(cx: Context, type: Type): boolean {
  if (type.kind === TypeKind.Array || type.kind === TypeKind.Tuple) return true;
  if (type.kind === TypeKind.Object)
    return (
      !!exportingFile(cx, type) && !classOfObject(cx, type) && isClosed(cx, type, "__call") && !mayBeMistaken(cx, type)
    );
  const kind = runtimeKind(cx, type);
  return (
    (kind === "number" || kind === "string" || kind === "boolean") &&
    !hasOperator(cx, type, "call") &&
    cx.signaturesOf(type).length === 0
  );
}

export const callNonCallable = defineRule({
  code: "call-non-callable",
  visit: {
    [Kind.GenericFor]({ values: [iterator] }, { cx, report }) {
      const parts = iterator ? presentParts(cx.typeOf(iterator)) : [];
      const isTable = (part: Type): boolean =>
        part.kind === TypeKind.Map || part.kind === TypeKind.Array || iterator?.kind === Kind.Table;
      if (!iterator || parts.length === 0 || !parts.every(isTable)) return;
      report(
        iterator,
        `${capitalized(mention(iterator))} is a table, but \`for\` calls what follows \`in\`. Is \`pairs\` or \`ipairs\` missing?`,
      );
    },
    [Kind.Call](call, { cx, report }) {
      const { callee } = siteOf(cx, call);
      const type = cx.typeOf(callee);
      if (type.kind === TypeKind.Closure || type.kind <= TypeKind.Nil) return;
      const parts = presentParts(type);
      if (parts.length === 0 || !parts.every((part) => isUncallable(cx, part))) return;
      if (isGuessedValue(cx, callee) && parts.some((part) => runtimeKind(cx, part) === "boolean")) return;
      const lacksOperator =
        callee === call.callee && call.args[0]?.kind === Kind.String && call.args[0].start === call.argsStart;
      const hint = lacksOperator ? " Is a `..` or a `,` missing?" : "";
      report(
        nameSpanOf(callee),
        `${capitalized(mention(callee))} is ${quoted(cx, type)}, which cannot be called.${hint}`,
      );
    },
  },
});
