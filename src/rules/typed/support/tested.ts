import type { BoundFile } from "../../../binder/bound-file.ts";
import { initialValue } from "../../../binder/paths.ts";
import { referenceOf } from "../../../binder/references.ts";
import { builtinName } from "../../../binder/special.ts";
import { flowOfAccess } from "../../../semantic/expressions/variables.ts";
import type { Expression, Node } from "../../../syntax/ast.ts";
import { Kind } from "../../../syntax/kind.ts";
import { literalValue, targetOf, textOf, unparenthesized } from "../../../syntax/queries.ts";

/** In `a.new or a.old`, each is tried for the sake of another release. */
function isAlternative(first: Expression, second: Expression): boolean {
  const tried = first.kind === Kind.Binary ? first.right : first;
  if (tried.kind !== Kind.Member || second.kind !== Kind.Member) return false;
  return tried.name === second.name || textOf(tried.object) === textOf(second.object);
}

/** Whether the code only asks if the value exists. */
export function isTested(bound: BoundFile, expression: Expression): boolean {
  const { parent } = expression;
  switch (parent?.kind) {
    case Kind.Paren:
      return isTested(bound, parent);
    case Kind.IfClause:
    case Kind.While:
    case Kind.Repeat:
      return true;
    case Kind.Ternary:
      return parent.condition === expression;
    case Kind.Unary:
      return parent.operator === "not";
    case Kind.Binary: {
      const { operator, left, right } = parent;
      if (operator === "==" || operator === "~=")
        return [left, right].some((side) => side.kind === Kind.Nil || literalValue(side) === false);
      if (operator !== "and" && operator !== "or" && operator !== "??") return false;
      return left === expression || (operator === "or" && isAlternative(left, right)) || isTested(bound, parent);
    }
    case Kind.Call:
      return parent.args[0] === expression && ["type", "assert"].includes(builtinName(bound, parent) ?? "");
    case Kind.Member:
    case Kind.Index:
      return parent.isSafe && parent.object === expression;
    default:
      return false;
  }
}

/** Whether the file has tested or assigned the same name or member before. */
export function wasTested(bound: BoundFile, expression: Expression): boolean {
  const first = referenceOf(bound, expression)?.mentions[0];
  return first !== undefined && first <= (flowOfAccess(bound, expression)?.order ?? 0);
}

const luaVersionTest = /\b(_VERSION|jit)\b/;
const hostVersionTest = /\bhas\W+nvim-\d|\bvim\.version\b/;

/** Whether the condition, or a local that it reads, has a text like this. */
function spellsTest(bound: BoundFile, condition: Expression, test: RegExp): boolean {
  if (test.test(textOf(condition))) return true;
  const inner = unparenthesized(condition.kind === Kind.Unary ? condition.operand : condition);
  const local = inner.kind === Kind.Name ? bound.localOf[inner.id] : undefined;
  const value = local && initialValue(local);
  return value !== undefined && value.kind !== Kind.Function && value.kind !== Kind.Table && test.test(textOf(value));
}

function isUnderTest(bound: BoundFile, expression: Expression, test: RegExp): boolean {
  for (let inner: Node = expression, at = inner.parent; at; inner = at, at = at.parent) {
    if (at.kind === Kind.If && at.clauses.some(({ condition }) => condition && spellsTest(bound, condition, test)))
      return true;
    const isChoice = at.kind === Kind.Binary && (at.operator === "and" || at.operator === "or");
    if (at.kind === Kind.Binary && isChoice && at.right === inner && spellsTest(bound, at.left, test)) return true;
  }
  return false;
}

/** Whether the code is meant for another release of Neovim than the one whose definitions are loaded. */
export function isUnderReleaseTest(bound: BoundFile, expression: Expression): boolean {
  return isUnderTest(bound, expression, hostVersionTest);
}

/** `local setfenv = setfenv` before a test of it, or `table.unpack = unpack` after one. */
function isPolyfill(bound: BoundFile, expression: Expression): boolean {
  const target = targetOf(expression);
  if (target?.kind === Kind.Member)
    return (
      wasTested(bound, target) &&
      target.parent?.parent?.kind === Kind.Block &&
      target.parent.parent.parent?.kind === Kind.IfClause
    );
  return !!target && (bound.localOf[target.id]?.reads.some((read) => isTested(bound, read)) ?? false);
}

/** Whether a standard name of another Lua version is only used where it exists, as in `table.unpack or unpack`. */
export function isPortableUse(bound: BoundFile, expression: Expression): boolean {
  const { parent } = expression;
  const isFallback = parent?.kind === Kind.Binary && parent.operator === "or";
  return (
    isFallback ||
    isPolyfill(bound, expression) ||
    isTested(bound, expression) ||
    wasTested(bound, expression) ||
    isUnderTest(bound, expression, luaVersionTest)
  );
}

/** Whether it stands in the `else` of a test for a release, where a library's functions had other signatures. */
export function isForOlderRelease(bound: BoundFile, expression: Expression): boolean {
  for (let at = expression.parent; at; at = at.parent) {
    const condition = at.kind === Kind.IfClause ? at.condition : undefined;
    if (condition && spellsTest(bound, condition, hostVersionTest))
      return /\bnot\b|== *0|~= *1|<|\.lt\b/.test(textOf(condition));
  }
  return isUnderReleaseTest(bound, expression);
}
