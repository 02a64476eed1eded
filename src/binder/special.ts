import type { CallExpression } from "../syntax/ast.ts";
import { Kind } from "../syntax/kind.ts";
import { assignmentOf, dottedName, textOf } from "../syntax/queries.ts";
import type { BoundFile } from "./bound-file.ts";

/** Names that `runtime.special` maps are short; this spares building the text of long member chains. */
const MAX_SPECIAL_NAME_LENGTH = 80;

/**
 * The global name that a call's callee spells, such as `require` or `table.insert`, after `runtime.special` and
 * through a `local insert = table.insert`. Undefined for other locals and for methods.
 */
export function builtinName(file: Pick<BoundFile, "localOf" | "special">, call: CallExpression): string | undefined {
  let { callee } = call;
  if (callee.end - callee.start > MAX_SPECIAL_NAME_LENGTH) return undefined;
  if (callee.kind === Kind.Name) {
    if (file.special !== noSpecialNames && Object.hasOwn(file.special, callee.name)) return file.special[callee.name];
    const local = file.localOf[callee.id];
    if (!local) return callee.name;
    const assignment = assignmentOf(local.binding);
    const value = assignment?.values[assignment.index];
    if (value?.kind === Kind.Name) return file.localOf[value.id] ? undefined : value.name;
    if (value?.kind !== Kind.Member) return undefined;
    callee = value;
  }
  if (callee.kind !== Kind.Member || callee.isMethod) return undefined;
  const isStandard = callee.object.kind === Kind.Name && standardOwners.has(callee.object.name);
  const name = isStandard || file.special !== noSpecialNames ? dottedName(callee) : undefined;
  if (name === undefined) return undefined;
  return Object.hasOwn(file.special, name) ? file.special[name] : isStandard ? name : undefined;
}

const standardOwners = new Set(["table", "string", "math", "os", "io", "vim"]);

export const noSpecialNames: Readonly<Record<string, string>> = {};

const presenceAssertion = /^assert[._](?:is[._])?(?:not[._]nil|truthy|true|table|string|number|function)$/i;

/** Those of luassert's assertions that, like `assert` itself, pass only for a value that is there. */
export function assertsPresence({ callee }: CallExpression): boolean {
  return (
    callee.kind === Kind.Member &&
    callee.tree.text.startsWith("assert.", callee.start) &&
    presenceAssertion.test(textOf(callee))
  );
}
