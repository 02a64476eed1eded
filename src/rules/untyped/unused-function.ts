import type { BoundFile, Local } from "../../binder/bound-file.ts";
import { initialValue } from "../../binder/paths.ts";
import type { FunctionExpression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { firstIndexWhere } from "../../syntax/sorted.ts";
import { defineRule } from "../rule.ts";
import { mayStayUnused } from "./support/locals.ts";

interface LocalFunction {
  readonly local: Local;
  readonly func: FunctionExpression;
  /** The innermost local function round this one. */
  outer: LocalFunction | undefined;
  /** The local functions that its body names. */
  readonly uses: LocalFunction[];
}

/** The first of `inner` and the functions round it that holds the offset. */
function enclosing(inner: LocalFunction | undefined, offset: number): LocalFunction | undefined {
  let at = inner;
  while (at && at.func.end <= offset) at = at.outer;
  return at;
}

/** In source order. */
function localFunctions(bound: BoundFile): LocalFunction[] {
  const functions: LocalFunction[] = [];
  for (const local of bound.locals) {
    const func = initialValue(local);
    if (func?.kind === Kind.Function) functions.push({ local, func, outer: undefined, uses: [] });
  }
  functions.sort((a, b) => a.func.start - b.func.start);
  functions.forEach((each, index) => {
    each.outer = enclosing(functions[index - 1], each.func.start);
  });
  return functions;
}

/** The functions that the rest of the file names, directly or through each other. */
function usedFunctions(functions: readonly LocalFunction[], isExempt: (local: Local) => boolean): Set<LocalFunction> {
  const used = new Set(functions.filter(({ local }) => isExempt(local)));
  for (const callee of functions) {
    for (const { start } of callee.local.reads) {
      const next = firstIndexWhere(functions.length, (index) => (functions[index]?.func.start ?? 0) > start);
      const user = enclosing(functions[next - 1], start);
      if (user) user.uses.push(callee);
      else used.add(callee);
    }
  }
  for (const user of used) for (const callee of user.uses) used.add(callee);
  return used;
}

export const unusedFunction = defineRule({
  code: "unused-function",
  file({ bound, settings, report }) {
    if (bound.meta) return;
    const functions = localFunctions(bound);
    const used = usedFunctions(functions, (local) => mayStayUnused(local, settings));
    for (const each of functions) {
      if (used.has(each) || (each.outer && !used.has(each.outer))) continue;
      const { name, reads, binding } = each.local;
      const verdict = reads.length === 0 ? "never used" : "used only by itself or by other unused functions";
      report(binding, `The function \`${name}\` is ${verdict}.`);
    }
  },
});
