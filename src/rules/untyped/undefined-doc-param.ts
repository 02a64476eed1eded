import type { Binding } from "../../syntax/ast.ts";
import type { DocBlock } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { defineRule } from "../rule.ts";
import { closestName, didYouMean } from "../suggest.ts";
import { parametersOf, undocumentedParameters } from "./support/signature-docs.ts";

function loopVariables({ owner }: DocBlock): readonly Binding[] {
  if (owner?.kind === Kind.GenericFor) return owner.names;
  return owner?.kind === Kind.NumericFor ? [owner.name] : [];
}

function isDeclared(name: string, block: DocBlock): boolean {
  const { func } = block;
  if (func && ((name === "self" && func.self) || (name === "..." && func.vararg))) return true;
  const isNamed = (binding: Binding) => binding.name === name;
  return (func !== undefined && parametersOf(func).some(isNamed)) || loopVariables(block).some(isNamed);
}

export const undefinedDocParam = defineRule({
  code: "undefined-doc-param",
  visit: {
    [Kind.ParamTag]({ name, parent: block }, { report }) {
      if (name.text === "" || block?.kind !== Kind.DocBlock || isDeclared(name.text, block)) return;
      // `@param opts.width` describes a field of a parameter.
      const dot = name.text.indexOf(".");
      if (dot > 0 && isDeclared(name.text.slice(0, dot), block)) return;
      const { func } = block;
      const candidates = (func ? undocumentedParameters(func) : loopVariables(block)).map((binding) => binding.name);
      if (!func && candidates.length === 0) {
        report(
          name,
          `\`@param ${name.text}\` has no effect, because no function starts on the line below its comment.`,
        );
        return;
      }
      const suggestion = closestName(name.text, candidates);
      const lacking = func ? "The function has no parameter" : "The loop has no variable";
      report(name, `${lacking} \`${name.text}\`.${didYouMean(suggestion)}`, { suggestion });
    },
  },
});
