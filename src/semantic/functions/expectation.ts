import type { FunctionExpression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { flatMapped } from "../../syntax/lists.ts";
import { findTags } from "../../syntax/queries.ts";
import { isFunctionLike, sameList, unionMembers } from "../../types/primitives.ts";
import type { Parameter, Signature, Type } from "../../types/type.ts";
import { parameterAt } from "../annotations/packs.ts";
import { type Context, nodeQuery } from "../context.ts";
import { implementedType } from "./overrides.ts";
import { isPassed, usesInOwnFile } from "./usages.ts";

/** What the surroundings of a function say of its signature. */
export interface Expectation {
  /**
   * `member`: it implements a field or overrides a method. `place`: it stands where a function type is expected.
   * `usage`: its file passes it by name to such a place, which binds no other caller.
   */
  readonly source: "member" | "place" | "usage";
  readonly signatures: readonly Signature[];
}

const nothing: Expectation = { source: "place", signatures: [] };

export function signaturesIn(cx: Context, func: FunctionExpression, type: Type | undefined): Signature[] {
  const functions = type ? unionMembers(cx.expand(type)).filter(isFunctionLike) : [];
  return flatMapped(functions, (member) => ("node" in member && member.node === func ? [] : cx.signaturesOf(member)));
}

function sameExpectation(left: Expectation, right: Expectation): boolean {
  return sameList(left.signatures, right.signatures);
}

export const expectationOf = nodeQuery(
  (cx, func: FunctionExpression): Expectation => {
    const expected = signaturesIn(cx, func, cx.expectedType(func));
    if (expected.length > 0) return { source: "place", signatures: expected };
    const implemented = signaturesIn(cx, func, implementedType(cx, func));
    if (implemented.length > 0) return { source: "member", signatures: implemented };
    if (
      func.parameters.every((binding) =>
        findTags(func.doc, Kind.ParamTag).some(({ name }) => name.text === binding.name),
      )
    )
      return nothing;
    const signatures = flatMapped(usesInOwnFile(cx, func, isPassed), (use) =>
      signaturesIn(cx, func, cx.expectedType(use)),
    );
    return signatures.length > 0 ? { source: "usage", signatures } : nothing;
  },
  nothing,
  { seed: nothing, same: sameExpectation },
);

/** How many of the function's parameters the signature leaves out: fields often omit the `self` of their method. */
export function omittedSelf(func: FunctionExpression, signature: Signature): number {
  const [first] = signature.parameters;
  if (!func.self || first?.name === "self" || signature.declaration.kind !== Kind.FunctionType) return 0;
  return signature.parameters.length <= func.parameters.length && first?.name !== "_" ? 1 : 0;
}

/** The declared parameters that stand at a position, which counts an implicit `self`. */
export function expectedParameters(
  func: FunctionExpression,
  { signatures }: Expectation,
  position: number,
): Parameter[] {
  return flatMapped(
    signatures,
    (signature) => parameterAt(signature, position - omittedSelf(func, signature)) ?? [],
  ).filter((parameter) => parameter.isDeclared);
}
