import type { CastStep } from "../../syntax/doc-ast.ts";
import { nilType } from "../../types/primitives.ts";
import { substitute } from "../../types/substitute.ts";
import type { Bindings, Type } from "../../types/type.ts";
import { unionOf } from "../../types/unions.ts";
import { resolveType } from "../annotations/resolve.ts";
import type { Context } from "../context.ts";
import { guardTest } from "./tests.ts";

export function castOperand(cx: Context, step: CastStep, bindings?: Bindings): Type {
  return step.type ? cx.expand(substitute(cx.types, resolveType(cx, step.type), bindings)) : nilType;
}

/** One `Type`, `+Type` or `-Type` of a `@cast`. */
export function applyCast(cx: Context, type: Type, step: CastStep): Type {
  const operand = castOperand(cx, step);
  if (step.mode === "replace") return operand;
  return step.mode === "add" ? unionOf(cx.types, [type, operand]) : guardTest(cx, operand, false)(type);
}
