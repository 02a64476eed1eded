import type { Context } from "../../semantic/context.ts";
import { printerFor } from "../../semantic/display.ts";
import { isAsync } from "../../semantic/functions/signatures.ts";
import type { Span } from "../../syntax/ast.ts";
import type { PrintLimits } from "../../types/print.ts";
import type { Parameter, Signature } from "../../types/type.ts";
import { LINE_WIDTH } from "./layout.ts";

/** A signature leaves little room for each of its types. */
const signatureLimits: PrintLimits = { depth: 3, fields: 6, unionMembers: 12 };

export interface SignatureText {
  readonly label: string;
  /** Where the label spells each of `writtenParameters`. */
  readonly parameters: readonly Span[];
}

/** The parameters that a call spells out: after a colon, the object stands for the first. */
export function writtenParameters({ parameters, rest }: Signature, isMethod: boolean): Parameter[] {
  return [...parameters.slice(isMethod ? 1 : 0), ...(rest ? [rest] : [])];
}

export function hasSelf(signature: Signature): boolean {
  return signature.parameters[0]?.name === "self";
}

function partsOf(cx: Context, name: string, signature: Signature, isMethod: boolean) {
  const printer = printerFor(cx, signatureLimits);
  const generics = signature.typeParameters.map((parameter) => printer.print(parameter)).join(", ");
  const bare = cx.types.signature({ ...signature, typeParameters: [], parameters: [], rest: undefined });
  return {
    head: `${name}${generics && `<${generics}>`}(`,
    slots: writtenParameters(signature, isMethod).map((parameter) => printer.printParameter(parameter)),
    tail: printer.print(bare).replace(/^[^)]*/, ""),
  };
}

/** `name(a: T, b?: U): R` on one line. */
export function signatureText(cx: Context, name: string, signature: Signature, isMethod: boolean): SignatureText {
  const { head, slots, tail } = partsOf(cx, name, signature, isMethod);
  let next = head.length;
  const parameters = slots.map((slot) => {
    const start = next;
    next += slot.length + ", ".length;
    return { start, end: start + slot.length };
  });
  return { label: head + slots.join(", ") + tail, parameters };
}

/** `function name(a: T): R`, on as many lines as it needs. */
export function functionHeader(cx: Context, name: string, signature: Signature, isMethod: boolean): string {
  const { head, slots, tail } = partsOf(cx, name, signature, isMethod);
  const start = `${isAsync(signature) ? "async " : ""}function ${head}`;
  const line = start + slots.join(", ") + tail;
  return line.length <= LINE_WIDTH || slots.length < 2 ? line : `${start}\n  ${slots.join(",\n  ")}\n${tail}`;
}
