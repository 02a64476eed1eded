import type { BoundFile } from "../../../binder/bound-file.ts";
import { isListedGlobal } from "../../../config/name-patterns.ts";
import { fileOf } from "../../../semantic/context.ts";
import type { NameExpression } from "../../../syntax/ast.ts";
import { Kind } from "../../../syntax/kind.ts";
import { assignmentOf, findTag, isAssignTarget, literalValue } from "../../../syntax/queries.ts";
import type { FileScope } from "../../rule.ts";

function switchesEnvironment(use: NameExpression): boolean {
  if (use.name === "_ENV") return isAssignTarget(use);
  const call = use.parent;
  if (call?.kind !== Kind.Call || call.callee !== use || call.parent?.parent !== use.tree.root.body) return false;
  const [first] = call.args;
  return first !== undefined && (use.name === "module" || literalValue(first) === 1);
}

/** After `module(...)`, `setfenv(1, t)` or `_ENV = t`, free names are the fields of another table. */
function endOfGlobalEnvironment({ globalUses }: BoundFile): number {
  const switches = ["module", "setfenv", "_ENV"].map((name) => globalUses.get(name)?.find(switchesEnvironment));
  return Math.min(...switches.map((use) => use?.start ?? Number.POSITIVE_INFINITY));
}

function hasDefinition({ cx, settings }: FileScope, name: string): boolean {
  if (isListedGlobal(settings, name)) return true;
  return cx.program.globalWriters(name).some(({ writes: [write] }) => write && fileOf(cx, write).bound.meta);
}

function isDeclaredAsGlobal(bound: BoundFile, target: NameExpression): boolean {
  const declaration = bound.globalDeclarations.get(target);
  // An undeclared name is an error of its own, and `global *` vouches for no name in particular.
  if (declaration === undefined || declaration === "undeclared") return declaration !== undefined;
  return declaration.kind !== Kind.Global || declaration.targets.length > 0;
}

/** The assignments to globals of the chosen names where nothing says that a global is meant. */
export function* unannouncedGlobalWrites(
  scope: FileScope,
  isChosen: (name: string) => boolean,
): Iterable<NameExpression> {
  const { bound } = scope;
  if (bound.meta) return;
  const end = endOfGlobalEnvironment(bound);
  for (const [name, { writes }] of bound.globals.children ?? []) {
    if (writes.length === 0 || typeof name !== "string" || !isChosen(name)) continue;
    const targets = writes.filter((write) => write.kind === Kind.Name).filter((target) => target.start < end);
    if (targets.length === 0 || hasDefinition(scope, name)) continue;
    if (targets.some((target) => findTag(assignmentOf(target)?.doc, Kind.ClassTag))) continue;
    yield* targets.filter((target) => !isDeclaredAsGlobal(bound, target));
  }
}
