import { memo, memo2 } from "../../../semantic/context.ts";
import { memberAccesses } from "../../../semantic/functions/usages.ts";
import { keysOf } from "../../../semantic/members/lookup.ts";
import type { MemberExpression, SyntaxTree } from "../../../syntax/ast.ts";
import { Kind } from "../../../syntax/kind.ts";
import type { Key } from "../../../syntax/queries.ts";
import { textOf } from "../../../syntax/queries.ts";
import { isOpaque, stringType } from "../../../types/primitives.ts";
import type { Type } from "../../../types/type.ts";
import type { Scope } from "../../rule.ts";
import { isFingerSlip, isNearMiss } from "../../suggest.ts";

/** Finds misspelt members where the type admits any name. */

const nearMissIn = memo2((cx, type: Type, name: string) =>
  keysOf(cx, type).find((known): known is string => typeof known === "string" && isNearMiss(name, known)),
);

/** A call of a near miss of a known member, unless something in the project defines that name. */
function calledSlip({ cx, file }: Scope, access: MemberExpression, parts: readonly Type[]): string | undefined {
  const { name, parent } = access;
  if (parent?.kind !== Kind.Call || parent.callee !== access) return undefined;
  const intended = parts.map((part) => nearMissIn(cx, part, name)).find((known) => known !== undefined);
  if (intended === undefined) return undefined;
  const definition = new RegExp(`\\b${name}\\s*=(?!=)|function\\s+[\\w.:]*\\b${name}\\b|["']${name}["']`);
  const isDefined = cx.program
    .filesMentioning(name)
    .some(({ text, origin }) => origin === file.origin && definition.test(text));
  return isDefined ? undefined : intended;
}

/** The names that a file reads from each object, which is told by its text. */
const namesByObject = memo((cx, tree: SyntaxTree) => {
  const names = new Map<string, string[]>();
  for (const [name, accesses] of memberAccesses(cx, tree)) {
    for (const { object } of accesses) {
      if (object.end - object.start > MAX_OBJECT_LENGTH) continue;
      const text = textOf(object);
      const known = names.get(text) ?? [];
      if (known.length === 0) names.set(text, known);
      if (known.at(-1) !== name && known.length < MAX_NEIGHBOURS) known.push(name);
    }
  }
  return names;
});

/** These keep the search linear in chains of calls and in generated code. */
const MAX_OBJECT_LENGTH = 60;
const MAX_NEIGHBOURS = 200;

/** Shorter names are too often a letter apart by chance. */
const SHORTEST_MEANT_NAME = 4;

/** A name that is written once in the whole project, and a slip for one that the object has or is used with. */
function loneSlip({ cx, file }: Scope, access: MemberExpression, parts: readonly Type[]): string | undefined {
  const { name, object, tree } = access;
  if (memberAccesses(cx, tree).get(name)?.length !== 1) return undefined;
  const isMeant = (known: Key): known is string =>
    typeof known === "string" && known.length >= SHORTEST_MEANT_NAME && isFingerSlip(name, known);
  const owners = access.isMethod && parts.every(isOpaque) ? [stringType] : parts;
  const intended =
    owners.map((part) => keysOf(cx, part).find(isMeant)).find((known) => known !== undefined) ??
    namesByObject(cx, tree)
      .get(textOf(object))
      ?.find((known) => isMeant(known) && tree.text.split(known, 3).length > 2);
  if (intended === undefined) return undefined;
  const word = new RegExp(`\\b${name}\\b`, "g");
  const isKnown = cx.program
    .filesMentioning(name)
    .some((each) => (each.text.match(word)?.length ?? 0) > (each === file ? 1 : 0));
  return isKnown ? undefined : intended;
}

export function slipFor(scope: Scope, access: MemberExpression, parts: readonly Type[]): string | undefined {
  return (parts.some(isOpaque) ? undefined : calledSlip(scope, access, parts)) ?? loneSlip(scope, access, parts);
}
