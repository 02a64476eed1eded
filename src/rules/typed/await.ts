import { parameterAt } from "../../semantic/annotations/packs.ts";
import { choiceOf, siteOf } from "../../semantic/calls/resolve-call.ts";
import { boundOf, type Context } from "../../semantic/context.ts";
import { expectationOf } from "../../semantic/functions/expectation.ts";
import { isAsync } from "../../semantic/functions/signatures.ts";
import type { FunctionLike } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { enclosingFunction, hasFlag } from "../../syntax/queries.ts";
import { isFunctionLike, someMember } from "../../types/primitives.ts";
import type { Signature } from "../../types/type.ts";
import { defineRule } from "../rule.ts";
import { capitalized, mention, nameSpanOf } from "./support/access.ts";
import { spanOfValue } from "./support/mismatch.ts";

/** A function that `pcall` runs on the spot may yield if its caller may. */
function mayYield(cx: Context, func: FunctionLike): boolean {
  if (func.kind === Kind.Chunk || hasFlag(func.doc, "async") || expectationOf(cx, func).signatures.some(isAsync))
    return true;
  return (
    func.parent?.kind === Kind.Call && siteOf(cx, func.parent).callee === func && mayYield(cx, enclosingFunction(func))
  );
}

/** Whether the function calls its parameter itself, so that a yield passes through it. */
function callsParameter(cx: Context, { declaration }: Signature, index: number): boolean {
  if (declaration.kind !== Kind.Function) return false;
  const binding = declaration.parameters[index - (declaration.self ? 1 : 0)];
  const reads = (binding && boundOf(cx, declaration).localOf[binding.id]?.reads) ?? [];
  return reads.some(
    (read) =>
      read.parent?.kind === Kind.Call &&
      siteOf(cx, read.parent).callee === read &&
      enclosingFunction(read) === declaration,
  );
}

export const awaitRule = defineRule({
  codes: ["await-in-sync", "not-yieldable"],
  visit: {
    [Kind.Call](call, { cx, report }) {
      const [signature] = choiceOf(cx, call).signatures;
      if (!signature) return;
      const { callee, written } = siteOf(cx, call);
      let yields = isAsync(signature);
      written.forEach((argument, index) => {
        const type = cx.typeOf(argument);
        const parameter = signature.parameters[index] && parameterAt(signature, index);
        if (!parameter || !isFunctionLike(type) || !cx.signaturesOf(type).some(isAsync)) return;
        const wanted = cx.expand(parameter.type);
        if (cx.signaturesOf(wanted).some(isAsync)) return;
        if (callsParameter(cx, signature, index)) yields = true;
        else if (parameter.isDeclared && someMember(wanted, isFunctionLike)) {
          report(
            "not-yieldable",
            spanOfValue(argument),
            `Parameter \`${parameter.name}\` is no \`async fun\`, but this function may yield.`,
          );
        }
      });
      if (!yields || mayYield(cx, enclosingFunction(call))) return;
      report(
        "await-in-sync",
        nameSpanOf(callee),
        `${capitalized(mention(callee, "this call"))} may yield, but the function that calls it is not \`@async\`.`,
      );
    },
  },
});
