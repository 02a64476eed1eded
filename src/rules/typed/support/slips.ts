import type { Context } from "../../../semantic/context.ts";
import { memo, memo2 } from "../../../semantic/context.ts";
import { memberAccesses } from "../../../semantic/functions/usages.ts";
import { keysOf } from "../../../semantic/members/lookup.ts";
import type { MemberExpression, SyntaxTree } from "../../../syntax/ast.ts";
import { isValidName } from "../../../syntax/keywords.ts";
import { Kind } from "../../../syntax/kind.ts";
import type { Key } from "../../../syntax/queries.ts";
import { textOf } from "../../../syntax/queries.ts";
import { isOpaque, stringType } from "../../../types/primitives.ts";
import type { Type } from "../../../types/type.ts";
import type { FileScope, Scope } from "../../rule.ts";
import { isFingerSlip, isNearMiss, isOneEditApart } from "../../suggest.ts";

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

/** Keeps the search linear in generated code. */
const MAX_NEIGHBOURS = 2000;

/** Shorter names are too often a letter apart by chance: for any edit, for a likely one, and on any other object. */
const SHORTEST_MEMBER = 3;
const SHORTEST_NEIGHBOUR = 4;
const SHORTEST_STRANGER = 8;

/** Whether the project and its libraries have the word just once, so that nothing can define it. */
export function isWrittenOnce({ cx, file }: Pick<FileScope, "cx" | "file">, name: string): boolean {
  if (!isValidName(name)) return false;
  const word = new RegExp(`\\b${name}\\b`, "g");
  return cx.program
    .filesMentioning(name)
    .every((each) => (each.text.match(word)?.length ?? 0) <= (each === file ? 1 : 0));
}

/** A key of the type that the name is one edit away from. */
export function keyNear(cx: Context, type: Type, name: string): string | undefined {
  return keysOf(cx, type).find(
    (key): key is string => typeof key === "string" && key.length >= SHORTEST_MEMBER && isOneEditApart(name, key),
  );
}

/** The member names of a file by their length. */
const namesByLength = memo((cx, tree: SyntaxTree) => {
  const names: string[][] = [];
  for (const name of [...memberAccesses(cx, tree).keys()].slice(0, MAX_NEIGHBOURS)) {
    names[name.length] ??= [];
    names[name.length]?.push(name);
  }
  return names;
});

/** What the name may be a slip for, going by how values are used, where their type tells nothing. */
function usedNameNear(
  cx: Context,
  { name, object, tree, isMethod }: MemberExpression,
  parts: readonly Type[],
): string | undefined {
  const isSlipFor = (known: Key): known is string =>
    typeof known === "string" && Math.max(name.length, known.length) >= SHORTEST_NEIGHBOUR && isFingerSlip(name, known);
  const isMeant = (known: string): boolean => {
    if (known[0] !== name[0] || known === name || !isOneEditApart(name, known)) return false;
    const uses = memberAccesses(cx, tree).get(known) ?? [];
    if (uses.length > 1 && known.length >= SHORTEST_STRANGER && name.at(-1) === known.at(-1)) return true;
    const isUsedAgain = tree.text.split(known, 3).length > 2;
    return isUsedAgain && isSlipFor(known) && uses.some((use) => textOf(use.object) === textOf(object));
  };
  const names = namesByLength(cx, tree);
  return (
    (isMethod && parts.every(isOpaque) ? keysOf(cx, stringType).find(isSlipFor) : undefined) ??
    names[name.length]?.find(isMeant) ??
    names[name.length + 1]?.find(isMeant) ??
    names[name.length - 1]?.find(isMeant)
  );
}

/** A name that is written once in the whole project, and a slip for one that the object has or may have. */
function loneSlip(scope: Scope, access: MemberExpression, parts: readonly Type[]): string | undefined {
  const { cx } = scope;
  const { name, tree } = access;
  if (memberAccesses(cx, tree).get(name)?.length !== 1) return undefined;
  const intended =
    parts.map((part) => keyNear(cx, part, name)).find((known) => known !== undefined) ??
    usedNameNear(cx, access, parts);
  return intended !== undefined && isWrittenOnce(scope, name) ? intended : undefined;
}

export function slipFor(scope: Scope, access: MemberExpression, parts: readonly Type[]): string | undefined {
  return (parts.some(isOpaque) ? undefined : calledSlip(scope, access, parts)) ?? loneSlip(scope, access, parts);
}
