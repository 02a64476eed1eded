/** The names for the parameters of a function that is being written. */

import { parameterAt } from "../../semantic/annotations/packs.ts";
import { expectationOf } from "../../semantic/functions/expectation.ts";
import type { FunctionExpression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { findTags } from "../../syntax/queries.ts";
import { hasSelf } from "../documentation/signature-text.ts";
import type { Cursor } from "./cursor.ts";
import { spellParameter } from "./functions.ts";
import { type Completion, Rank } from "./item.ts";

/** Those of its `@param` tags that it lacks, then what the expected or overridden function has at this position. */
export function parameterNameItems({ cx, start }: Cursor, func: FunctionExpression): Completion[] {
  const others = func.parameters.filter((binding) => binding.start !== start && binding.name !== "");
  const position = others.filter((binding) => binding.start < start).length + (func.self ? 1 : 0);
  const expected = expectationOf(cx, func).signatures.flatMap(
    (signature) => parameterAt(signature, position - (func.self && !hasSelf(signature) ? 1 : 0))?.name ?? [],
  );
  const documented = findTags(func.doc, Kind.ParamTag).map(({ name }) => name.text);
  const taken = new Set(["", func.self?.name, ...others.map(({ name }) => name)]);
  return [...documented, ...expected.map(spellParameter)]
    .filter((name) => !taken.has(name))
    .map((label) => ({ label, kind: "variable", rank: Rank.Expected }));
}
