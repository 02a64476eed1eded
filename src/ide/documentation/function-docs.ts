/** What the comments say about a function, its parameters and its results. An override inherits what it leaves out. */
import type { Context } from "../../semantic/context.ts";
import { expectationOf } from "../../semantic/functions/expectation.ts";
import { overriddenMember } from "../../semantic/functions/overrides.ts";
import { paramTagIn } from "../../semantic/functions/parameters.ts";
import { functionOf } from "../../semantic/functions/signatures.ts";
import type { Slot, TypeNode } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { describeDoc, describeTag } from "../../syntax/prose.ts";
import { findTags, textOf } from "../../syntax/queries.ts";
import type { Parameter, Signature } from "../../types/type.ts";
import { describeChoices } from "./choices.ts";
import { inlineCode, listItem, paragraphs, section } from "./markdown.ts";
import { hasSelf, writtenParameters } from "./signature-text.ts";

function replacedSignature(cx: Context, signature: Signature): Signature | undefined {
  const func = functionOf(signature);
  if (!func) return undefined;
  const member = overriddenMember(cx, func);
  if (member) return cx.signaturesOf(cx.expand(cx.typeOfMember(member)))[0];
  const { source, signatures } = expectationOf(cx, func);
  return source === "usage" ? undefined : signatures[0];
}

/** The signature, then the one that it overrides or implements, and so on. */
function lineageOf(cx: Context, signature: Signature): Signature[] {
  const lineage: Signature[] = [];
  for (let at: Signature | undefined = signature; at; at = replacedSignature(cx, at)) {
    const { declaration } = at;
    if (lineage.some((earlier) => earlier.declaration === declaration)) break;
    lineage.push(at);
  }
  return lineage;
}

function firstText<T>(sources: readonly T[], textOf: (source: T) => string): string {
  return sources.map(textOf).find(Boolean) ?? "";
}

function ownSummary(signature: Signature): string {
  const holder = signature.declaration.parent;
  const isDescribed = holder?.kind === Kind.FieldTag || holder?.kind === Kind.AliasTag;
  return isDescribed ? describeTag(holder) : describeDoc(functionOf(signature)?.doc);
}

export function summaryOf(cx: Context, signature: Signature): string {
  const holder = signature.declaration.parent;
  const summary = ownSummary(signature) || firstText(lineageOf(cx, signature), ownSummary);
  return paragraphs([summary, holder?.kind === Kind.OverloadTag ? describeTag(holder) : ""]);
}

/** An `@overload` has no words of its own for a parameter, and shares those of its function. */
function ownParameterText(signature: Signature, parameter: Parameter | undefined): string {
  if (!parameter) return "";
  const { declaration, name } = parameter;
  if (declaration?.kind === Kind.ParamTag) return describeTag(declaration);
  const tag = paramTagIn(functionOf(signature)?.doc, name);
  return tag ? describeTag(tag) : declaration?.kind === Kind.Binding ? describeDoc(declaration.doc) : "";
}

export function parameterText(cx: Context, signature: Signature, parameter: Parameter): string {
  const position = writtenParameters(signature, hasSelf(signature)).indexOf(parameter);
  const inherited = (other: Signature) => ownParameterText(other, writtenParameters(other, hasSelf(other))[position]);
  return ownParameterText(signature, parameter) || firstText(lineageOf(cx, signature).slice(1), inherited);
}

export function parameterTypeNode({ declaration }: Parameter): TypeNode | undefined {
  return declaration?.kind === Kind.Binding ? undefined : declaration?.type;
}

/** The description of a parameter and of each of its values. */
export function describeParameter(cx: Context, signature: Signature, parameter: Parameter): string {
  const choices = describeChoices(cx, parameterTypeNode(parameter));
  return paragraphs([parameterText(cx, signature, parameter), choices.join("\n")]);
}

function parameterItems(cx: Context, signature: Signature): string[] {
  return writtenParameters(signature, false).flatMap((parameter) => {
    const text = parameterText(cx, signature, parameter);
    const choices = describeChoices(cx, parameterTypeNode(parameter));
    return text || choices.length > 0 ? listItem(inlineCode(parameter.name), text, choices) : [];
  });
}

function resultName({ name, type }: Slot): string {
  return inlineCode(name?.text ?? (type && !textOf(type).includes("\n") ? textOf(type) : "result"));
}

function resultItems(cx: Context, { declaration }: Signature): string[] {
  if (declaration.kind !== Kind.Function) return [];
  return findTags(declaration.doc, Kind.ReturnTag).flatMap((tag) => {
    const text = describeTag(tag);
    const choices = tag.results.flatMap(({ type }) => describeChoices(cx, type));
    return text || choices.length > 0 ? listItem(tag.results.map(resultName).join(", "), text, choices) : [];
  });
}

/** The lists of the parameters and results that are described. */
export function describeSlots(cx: Context, signature: Signature): string {
  const results = firstText(lineageOf(cx, signature), (each) => section("Returns", resultItems(cx, each)));
  return paragraphs([section("Parameters", parameterItems(cx, signature)), results]);
}
