/** Finds what the annotations of a function leave out. */
import type { Binding, FunctionExpression, Span } from "../../../syntax/ast.ts";
import { Kind } from "../../../syntax/kind.ts";
import { findTag, findTags } from "../../../syntax/queries.ts";
import type { Scope } from "../../rule.ts";

export function parametersOf({ parameters, vararg }: FunctionExpression): readonly Binding[] {
  return vararg ? [...parameters, vararg] : parameters;
}

export function undocumentedParameters(func: FunctionExpression): Binding[] {
  const documented = new Set(findTags(func.doc, Kind.ParamTag).map((tag) => tag.name.text));
  return parametersOf(func).filter(
    (parameter) =>
      !documented.has(parameter.name) &&
      !(parameter === func.vararg && documented.has("...")) &&
      !findTag(parameter.doc, Kind.TypeTag),
  );
}

function documentedResultCount({ doc }: FunctionExpression): number {
  const declared = findTags(doc, Kind.ReturnTag).flatMap((tag) => tag.results);
  const rows = [declared, ...findTags(doc, Kind.ReturnOverloadTag).map((tag) => tag.results)];
  const isVariadic = rows.flat().some(({ name, type }) => name?.text === "..." || type?.kind === Kind.SpreadType);
  return isVariadic ? Number.POSITIVE_INFINITY : Math.max(...rows.map((row) => row.length));
}

/** Reports each parameter and returned value without an annotation. `subject` names the function in a sentence. */
export function reportSignatureGaps(func: FunctionExpression, subject: string, { bound, report }: Scope): void {
  if (findTag(func.doc, Kind.TypeTag)) return;
  for (const parameter of undocumentedParameters(func)) {
    const { name } = parameter;
    if (name !== "self" && name !== "_" && name !== "")
      report(parameter, `${subject} has no \`@param\` for \`${name}\`.`);
  }
  const documented = documentedResultCount(func);
  for (const { values } of bound.functions.get(func)?.returns ?? []) {
    values.forEach((value, index) => {
      if (index < documented || value.kind === Kind.Nil) return;
      report(value, `${subject} has no \`@return\` for result ${index + 1}.`);
    });
  }
}

/** The same for a function that others use, which needs a comment even if it has nothing to annotate. */
export function reportMissingDocs(func: FunctionExpression, name: Span, subject: string, scope: Scope): void {
  const hasResults = scope.bound.functions.get(func)?.returns.some(({ values }) => values.length > 0);
  if (hasResults || parametersOf(func).length > 0) reportSignatureGaps(func, subject, scope);
  else if (!func.doc) scope.report(name, `${subject} has no comment.`);
}
