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

/** The long member names that a file uses more than once. */
const commonNames = memo((cx, tree: SyntaxTree) =>
  [...memberAccesses(cx, tree)]
    .filter(([name, { length }]) => length > 1 && name.length >= SHORTEST_STRANGER)
    .slice(0, MAX_NEIGHBOURS)
    .map(([name]) => name),
);

/** What the name may be a slip for, going by how values are used, where their type tells nothing. */
function usedNameNear(
  cx: Context,
  { name, object, tree, isMethod }: MemberExpression,
  parts: readonly Type[],
): string | undefined {
  const isSlipFor = (known: Key): known is string =>
    typeof known === "string" && Math.max(name.length, known.length) >= SHORTEST_NEIGHBOUR && isFingerSlip(name, known);
  const isUsedAgain = (known: string): boolean => tree.text.split(known, 3).length > 2;
  return (
    (isMethod && parts.every(isOpaque) ? keysOf(cx, stringType).find(isSlipFor) : undefined) ??
    namesByObject(cx, tree)
      .get(textOf(object))
      ?.find((known) => isSlipFor(known) && isUsedAgain(known)) ??
    commonNames(cx, tree).find(
      (known) => isOneEditApart(name, known) && name.at(-1) === known.at(-1) && name[0] === known[0],
    )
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
