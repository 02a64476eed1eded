import type { Expression } from "../syntax/ast.ts";
import { Kind } from "../syntax/kind.ts";
import { none } from "../syntax/lists.ts";
import { assignmentOf, isMultiValued, type Key, literalValue, unparenthesized } from "../syntax/queries.ts";
import type { BoundFile, Local } from "./bound-file.ts";
import type { Reference } from "./flow.ts";

/** Nobody narrows a longer path, and the bound keeps chains of members linear. */
const MAX_REFERENCE_LENGTH = 10;

/** How many times a condition kept in a local may lead on to another such local. */
export const MAX_CONDITION_ALIASES = 4;

type Names = Pick<BoundFile, "localOf" | "globalReferences">;

function newReference(parent: Reference | undefined, key: Key | Reference, declaredAfter: number): Reference {
  return { parent, key, declaredAfter, children: undefined, mentions: none, assignments: none };
}

export function variableReference(names: Names, local: Local | undefined, name: string): Reference {
  if (local) {
    local.reference ??= newReference(undefined, name, local.declaredAfter);
    return local.reference;
  }
  let reference = names.globalReferences.get(name);
  if (!reference) {
    reference = newReference(undefined, name, 0);
    names.globalReferences.set(name, reference);
  }
  return reference;
}

export function memberReference(parent: Reference, key: Key | Reference): Reference {
  parent.children ??= new Map();
  let child = parent.children.get(key);
  if (!child) {
    child = newReference(parent, key, Math.max(parent.declaredAfter, typeof key === "object" ? key.declaredAfter : 0));
    parent.children.set(key, child);
  }
  return child;
}

function resolve(names: Names, expression: Expression, create: boolean, length: number): Reference | undefined {
  if (expression.kind === Kind.Name) {
    const local = names.localOf[expression.id];
    if (create) return variableReference(names, local, expression.name);
    return local ? local.reference : names.globalReferences.get(expression.name);
  }
  if (expression.kind === Kind.Paren) return resolve(names, expression.inner, create, length);
  if ((expression.kind !== Kind.Member && expression.kind !== Kind.Index) || length >= MAX_REFERENCE_LENGTH) {
    return undefined;
  }
  const parent = resolve(names, expression.object, create, length + 1);
  if (!parent || !(create || parent.children)) return undefined;
  const key =
    expression.kind === Kind.Member
      ? expression.name
      : (literalValue(expression.key) ?? resolve(names, expression.key, create, length + 1));
  if (key === undefined) return undefined;
  return create ? memberReference(parent, key) : parent.children?.get(key);
}

/** The reference that the expression spells, if the file tests or assigns it anywhere. */
export function referenceOf(names: Names, expression: Expression): Reference | undefined {
  return resolve(names, expression, false, 0);
}

export function ensureReference(names: Names, expression: Expression): Reference | undefined {
  return resolve(names, expression, true, 0);
}

/** The test, `type(x)` call or field that a local was declared with. */
export function keptCondition(local: Local): Expression | undefined {
  const assignment = local.kind === "local" ? assignmentOf(local.binding) : undefined;
  const value = assignment?.values[assignment.index];
  const inner = value && unparenthesized(value);
  switch (inner?.kind) {
    case Kind.Call:
    case Kind.Member:
      return inner;
    case Kind.Unary:
      return inner.operator === "not" ? inner : undefined;
    case Kind.Binary:
      return ["==", "~=", "and", "or"].includes(inner.operator) ? inner : undefined;
    default:
      return undefined;
  }
}

/** The variables that got their values from the same call as this one did, itself included, by result position. */
export function fellowResults(target: Expression | Local["binding"]): readonly (Expression | Local["binding"])[] {
  const statement = target.parent;
  if (statement?.kind !== Kind.Local && statement?.kind !== Kind.Assign) return [];
  const targets = statement.kind === Kind.Local ? statement.names : statement.targets;
  const first = statement.values.length - 1;
  if (targets.length < first + 2 || !isMultiValued(statement.values[first])) return [];
  const fellows: readonly (Expression | Local["binding"])[] = targets.slice(first);
  return fellows.includes(target) ? fellows : [];
}

/** Adds to `found` every reference whose type the outcome of the condition may tell something about. */
export function collectTested(names: Names, condition: Expression, found: Reference[], aliases = 0): void {
  let test = unparenthesized(condition);
  for (; test.kind === Kind.Binary; test = unparenthesized(test.left)) {
    const { operator } = test;
    if (operator !== "==" && operator !== "~=" && operator !== "and" && operator !== "or") return;
    collectTested(names, test.right, found, aliases);
  }
  if (test.kind === Kind.Unary) {
    if (test.operator === "not") collectTested(names, test.operand, found, aliases);
  } else if (test.kind === Kind.Call) {
    const { callee, args } = test;
    for (const argument of callee.kind === Kind.Member && callee.isMethod ? [callee.object, ...args] : args) {
      addWithOwner(ensureReference(names, argument), found);
    }
  } else {
    addWithOwner(ensureReference(names, test), found);
    const local = test.kind === Kind.Name ? names.localOf[test.id] : undefined;
    if (local) collectDependents(names, local, found, aliases);
  }
}

/** A test of `a.tag` also chooses among the members of `a`'s type. */
function addWithOwner(reference: Reference | undefined, found: Reference[]): void {
  if (reference) found.push(reference);
  if (reference?.parent) found.push(reference.parent);
}

function collectDependents(names: Names, local: Local, found: Reference[], aliases: number): void {
  for (const fellow of fellowResults(local.writes.at(-1) ?? local.binding)) {
    const other = names.localOf[fellow.id];
    if (other) found.push(variableReference(names, other, other.name));
  }
  if (local.writes.length > 0 || aliases >= MAX_CONDITION_ALIASES) return;
  const kept = keptCondition(local);
  if (kept) collectTested(names, kept, found, aliases + 1);
}
