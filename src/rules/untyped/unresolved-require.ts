import type { BoundFile } from "../../binder/bound-file.ts";
import { builtinName } from "../../binder/special.ts";
import { type Context, memo } from "../../semantic/context.ts";
import type { CallExpression, Span } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { enclosingFunction, textOf } from "../../syntax/queries.ts";
import { defineRule } from "../rule.ts";
import { closestName, didYouMean } from "../suggest.ts";

/** Whether the call stands in `pcall(function() ... end)`, where the module may be lacking by design. */
function isProtected(bound: BoundFile, call: CallExpression): boolean {
  const func = enclosingFunction(call);
  if (func.parent?.kind !== Kind.Call || func.parent.args[0] !== func) return false;
  const name = builtinName(bound, func.parent);
  return name === "pcall" || name === "xpcall";
}

/** Whether the call only runs after a look into `package.loaded`. */
function isKnownToBeLoaded(call: CallExpression): boolean {
  for (let at = call.parent; at; at = at.parent) {
    const guard =
      at.kind === Kind.IfClause ? at.condition : at.kind === Kind.Binary && at.operator === "and" ? at.left : undefined;
    if (guard && /(?<!not )\bpackage\.loaded\b/.test(textOf(guard))) return true;
  }
  return false;
}

function needsNoFile({ program }: Context, name: string): boolean {
  if (name === "_G") return true;
  return ["preload", "loaded"].some((table) => program.globalWriters(`package.${table}.${name}`).length > 0);
}

const allModuleNames = memo((cx: Context, _: null) => [...cx.program.moduleNames()]);
const closestModule = memo((cx: Context, name: string) => closestName(name, allModuleNames(cx, null)));

/** Inside the quotes, so that a suggestion can take its place. */
function nameSpan({ tree, args: [literal], start, end }: CallExpression, name: string): Span {
  const offset = literal ? tree.text.slice(literal.start, literal.end).indexOf(name) : -1;
  if (!literal || offset <= 0) return { start, end };
  return { start: literal.start + offset, end: literal.start + offset + name.length };
}

export const unresolvedRequire = defineRule({
  code: "unresolved-require",
  file({ cx, file, bound, report }) {
    for (const { call, name } of bound.requires) {
      if (cx.program.resolveModule(name, file).length > 0 || cx.program.isModulePending(name, file)) continue;
      if (
        isProtected(bound, call) ||
        isKnownToBeLoaded(call) ||
        needsNoFile(cx, name) ||
        cx.program.isModuleIgnored(name)
      )
        continue;
      const span = nameSpan(call, name);
      const suggestion = span.start === call.start ? undefined : closestModule(cx, name);
      const remedy = didYouMean(suggestion) || " If it is installed elsewhere, add its folder to `workspace.library`.";
      report(span, `The module \`${name}\` was not found.${remedy}`, { suggestion });
    }
  },
});
