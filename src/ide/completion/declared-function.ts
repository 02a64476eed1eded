/** What a declaration spells of a function. A list of hundreds of members is described from this alone. */
import { paramTagOf } from "../../semantic/functions/parameters.ts";
import { annotationOf, definedFunction } from "../../semantic/members/declarations.ts";
import type { Binding, FunctionExpression } from "../../syntax/ast.ts";
import type { FunctionTypeNode } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import type { Declaration } from "../../types/type.ts";
import type { SpelledParameter } from "./functions.ts";

function parametersOfFunction(func: FunctionExpression): SpelledParameter[] {
  const named = [...(func.self ? [func.self] : []), ...func.parameters].map((binding) => {
    const tag = paramTagOf(func, binding);
    return { name: binding.name, isOptional: tag?.isOptional || tag?.type.kind === Kind.OptionalType };
  });
  return func.vararg ? [...named, { name: "...", isOptional: true }] : named;
}

function parametersOfType({ parameters }: FunctionTypeNode): SpelledParameter[] {
  return parameters.map(({ name, isOptional, type }) => ({
    name: name?.text ?? "_",
    isOptional: isOptional || name?.text === "..." || type?.kind === Kind.OptionalType,
  }));
}

/** Undefined where no declaration spells a function. */
export function declaredParameters(declarations: readonly (Declaration | Binding)[]): SpelledParameter[] | undefined {
  for (const declaration of declarations) {
    const annotation = annotationOf(declaration);
    const type = annotation?.kind === Kind.OptionalType ? annotation.type : annotation;
    if (type?.kind === Kind.FunctionType) return parametersOfType(type);
    const func = definedFunction(declaration);
    if (func) return parametersOfFunction(func);
  }
  return undefined;
}
