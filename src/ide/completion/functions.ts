/** Items that spell a function's parameters: calls, callbacks and overrides. */
import type { Context } from "../../semantic/context.ts";
import { printType } from "../../semantic/display.ts";
import { isValidName } from "../../syntax/keywords.ts";
import { isFunctionLike } from "../../types/primitives.ts";
import type { Signature } from "../../types/type.ts";
import { codeBlock } from "../documentation/markdown.ts";
import { writtenParameters } from "../documentation/signature-text.ts";
import type { Alternatives } from "./expected.ts";
import { type Completion, escapeSnippet, placeholder, Rank } from "./item.ts";

/** A function type may name a parameter with a keyword, such as `end`. */
export function spellParameter(name: string): string {
  return name === "..." || isValidName(name) ? name : `${name.replace(/\W/g, "_")}_`;
}

export function parameterList(signature: Signature, isMethod: boolean): string {
  return writtenParameters(signature, isMethod)
    .map(({ name }) => spellParameter(name))
    .join(", ");
}

/** A function from its name on, with the cursor in its body. */
export function withBody(head: string): Pick<Completion, "text" | "snippet"> {
  return { text: `${head} end`, snippet: `${escapeSnippet(head)}\n\t$0\nend` };
}

/** `function(a, b) ... end` for each function type that is expected. */
export function callbackItems(cx: Context, expected: Alternatives): Completion[] {
  return expected.filter(isFunctionLike).flatMap((type) => {
    const signatures = cx.signaturesOf(type);
    return (signatures.length > 0 ? signatures : [undefined]).map((signature): Completion => {
      const label = `function(${signature ? parameterList(signature, false) : ""})`;
      const describe = () => codeBlock(printType(cx, signature ?? type));
      return { label, kind: "snippet", rank: Rank.Expected, filter: "function", ...withBody(label), describe };
    });
  });
}

/** A parameter as its declaration spells it. */
export interface SpelledParameter {
  readonly name: string;
  readonly isOptional: boolean;
}

/** A call with a placeholder for each parameter up to the last one that is needed. */
export function callSnippet(name: string, parameters: readonly SpelledParameter[]): string {
  const needed = parameters.slice(0, parameters.findLastIndex(({ isOptional }) => !isOptional) + 1);
  const slots = needed.map((parameter, index) => placeholder(index + 1, parameter.name)).join(", ");
  return `${escapeSnippet(name)}(${slots || (parameters.length > 0 ? "$1" : "")})$0`;
}
