import type { Local } from "../../../binder/bound-file.ts";
import { initialValue } from "../../../binder/paths.ts";
import { instantiateSymbol } from "../../../semantic/annotations/resolve.ts";
import { symbolNamed } from "../../../semantic/annotations/symbols.ts";
import { isSelfParameter, paramTagOf } from "../../../semantic/functions/parameters.ts";
import { findMember } from "../../../semantic/members/lookup.ts";
import { literalField } from "../../../semantic/members/tables.ts";
import type { Expression, Node } from "../../../syntax/ast.ts";
import { Kind } from "../../../syntax/kind.ts";
import { isFunctionLike } from "../../../types/primitives.ts";
import type { Type } from "../../../types/type.ts";
import type { FileScope } from "../../rule.ts";

/** Members that a type lacks, but that the code at hand is seen to give the value. */

/** The constructor that a local began as, or that the function of a `self` stands in. */
function constructorBehind(local: Local): Node | undefined {
  const { func } = local;
  if (local.kind === "local") return local.writes.length === 0 ? initialValue(local) : undefined;
  const isSelf =
    func.kind === Kind.Function && isSelfParameter(func, local.binding) && !paramTagOf(func, local.binding);
  return isSelf && func.parent?.kind === Kind.TableField ? func.parent.parent : undefined;
}

export function isInConstructor({ cx, bound }: FileScope, object: Expression, name: string): boolean {
  const local = object.kind === Kind.Name ? bound.localOf[object.id] : undefined;
  const table = local && constructorBehind(local);
  return table?.kind === Kind.Table && literalField(cx, table, name) !== undefined;
}

/** `stub(os, "getenv")` puts a table in the function's place, as in `os.getenv:revert()`. */
export function isOfStub({ cx, bound }: FileScope, parts: readonly Type[], name: string): boolean {
  const isUsed = (maker: string): boolean => bound.globalUses.has(maker) || bound.requirePaths.has(`luassert.${maker}`);
  if (!parts.every(isFunctionLike) || !["stub", "spy", "mock"].some(isUsed)) return false;
  const stub = symbolNamed(cx, "luassert.stub");
  return stub !== undefined && findMember(cx, instantiateSymbol(cx, stub), name) !== undefined;
}

/** `assert.same` in a test whose framework has no definitions here, of which its `describe` has told already. */
export function isOfTestFramework({ bound }: FileScope, object: Expression): boolean {
  return (
    object.kind === Kind.Name &&
    object.name === "assert" &&
    ["describe", "it"].some((name) => bound.globalUses.has(name))
  );
}
