import type { SourceFile } from "../../project/program.ts";
import { choiceOf, instancesOf, siteOf } from "../../semantic/calls/resolve-call.ts";
import type { Context } from "../../semantic/context.ts";
import type { Expression, Span } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { commentAt } from "../../syntax/navigate.ts";
import { dottedName } from "../../syntax/queries.ts";
import type { Signature } from "../../types/type.ts";
import { describeParameter, summaryOf } from "../documentation/function-docs.ts";
import { signatureText, writtenParameters } from "../documentation/signature-text.ts";
import { argumentIndexAt, callAround, type OpenCall, openCall, possibleSignatures } from "./open-call.ts";

export interface SignatureInfo {
  readonly label: string;
  readonly markdown: string;
  /** Each span is a part of the label. */
  readonly parameters: readonly (Span & { readonly markdown: string })[];
  /** Past the last parameter where the call has too many arguments. */
  readonly activeParameter: number;
}

export interface SignatureHelp {
  readonly signatures: readonly SignatureInfo[];
  readonly activeSignature: number;
}

function calleeName(callee: Expression): string {
  if (callee.kind !== Kind.Member) return callee.kind === Kind.Name ? callee.name : "function";
  const owner = dottedName(callee.object);
  return owner === undefined ? callee.name : `${owner}${callee.isMethod ? ":" : "."}${callee.name}`;
}

/** A parameter that the arguments have not settled yet reads better as `T` than as `unknown`. */
function settled(cx: Context, signature: Signature, instance: Signature | undefined): Signature {
  if (!instance || instance === signature) return signature;
  const isVague = (each: Signature) => /\bunknown\b/.test(signatureText(cx, "", each, false).label);
  return isVague(instance) && !isVague(signature) ? signature : instance;
}

function describeSignature(cx: Context, { site, index }: OpenCall, signature: Signature): SignatureInfo {
  const { label, parameters: spans } = signatureText(cx, calleeName(site.callee), signature, site.isMethod);
  const parameters = writtenParameters(signature, site.isMethod).map((parameter, at) => ({
    start: spans[at]?.start ?? 0,
    end: spans[at]?.end ?? 0,
    markdown: describeParameter(cx, signature, parameter),
  }));
  const position = index - (site.isMethod ? 1 : 0);
  const activeParameter = signature.rest ? Math.min(position, parameters.length - 1) : position;
  return { label, markdown: summaryOf(cx, signature), parameters, activeParameter };
}

/** The signatures of the call round an offset, with the overload and the parameter that are being written. */
export function signatureHelp(cx: Context, { tree }: SourceFile, offset: number): SignatureHelp | undefined {
  const isInComment = (commentAt(tree, offset)?.start ?? offset) < offset;
  const call = cx.settings["signatureHelp.enable"] && !isInComment ? callAround(tree, offset) : undefined;
  if (!call) return undefined;
  const open = openCall(cx, call, argumentIndexAt(call, offset));
  const all = cx.signaturesOf(cx.typeOf(open.site.callee));
  if (all.length === 0) return undefined;
  const isChecked = siteOf(cx, call).callee === open.site.callee;
  const choice = isChecked ? choiceOf(cx, call) : undefined;
  const instanceOf = (signature: Signature) => choice && instancesOf(cx, call)[choice.signatures.indexOf(signature)];
  const possible = possibleSignatures(cx, open);
  const chosen = choice?.signatures.find((each) => possible.length === 0 || possible.includes(each));
  const active = chosen ?? possible[0];
  return {
    signatures: all.map((signature) => describeSignature(cx, open, settled(cx, signature, instanceOf(signature)))),
    activeSignature: active ? Math.max(0, all.indexOf(active)) : 0,
  };
}
