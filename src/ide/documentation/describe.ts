/** The Markdown for a variable, a member or a type: its header, then what its comments say. */
import type { Context } from "../../semantic/context.ts";
import { functionOf } from "../../semantic/functions/signatures.ts";
import { docOf, tagsOf } from "../../semantic/members/declarations.ts";
import type { Binding, Node } from "../../syntax/ast.ts";
import type { DeprecatedTag, Tag } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { describeDoc, describeTag } from "../../syntax/prose.ts";
import { isFunctionLike } from "../../types/primitives.ts";
import { type Declaration, type Type, TypeKind, type TypeSymbol } from "../../types/type.ts";
import { withoutNil } from "../../types/unions.ts";
import { describeChoices } from "./choices.ts";
import { typeNodeOf } from "./expected-values.ts";
import { describeParameter, describeSlots, summaryOf } from "./function-docs.ts";
import { describeSeeTags, type Linker } from "./links.ts";
import { codeBlock, paragraphs } from "./markdown.ts";
import { functionHeader, writtenParameters } from "./signature-text.ts";
import { declaredTypeText } from "./type-text.ts";
import type { NamedValue } from "./value.ts";
import { qualified, signaturesOfValue, valueHeader } from "./value-header.ts";

/** Where documentation is asked for, which decides what is visible. */
export interface Reader {
  readonly cx: Context;
  readonly from: Node;
  readonly linkTo: Linker;
}

/** A field may be assigned in hundreds of places, of which the first tell what it is. */
const MAX_DESCRIBED_DECLARATIONS = 3;

function describeDeprecation(cx: Context, deprecation: DeprecatedTag | "version" | undefined): string {
  if (!deprecation) return "";
  if (deprecation === "version") return `**Not in ${cx.settings["runtime.version"]}.**`;
  return `**Deprecated.** ${describeTag(deprecation) || deprecation.message}`.trimEnd();
}

function isParameter(binding: Binding): boolean {
  const func = binding.parent;
  return func?.kind === Kind.Function && (func.vararg === binding || func.parameters.includes(binding));
}

function describeParameterBinding(cx: Context, binding: Binding): string {
  const func = binding.parent;
  const [signature] = func?.kind === Kind.Function ? cx.signaturesOf(cx.types.closure(func)) : [];
  const parameter = signature && writtenParameters(signature, false).find(({ name }) => name === binding.name);
  return signature && parameter ? describeParameter(cx, signature, parameter) : "";
}

export function describeDeclaration(cx: Context, declaration: Declaration | Binding): string {
  if (declaration.kind === Kind.Binding && isParameter(declaration)) return describeParameterBinding(cx, declaration);
  const text = declaration.kind === Kind.FieldTag ? describeTag(declaration) : describeDoc(docOf(declaration));
  return paragraphs([text, describeChoices(cx, typeNodeOf(declaration)).join("\n")]);
}

function describeSymbol(cx: Context, { declarations }: TypeSymbol): string {
  const texts = declarations.map((tag) =>
    paragraphs([describeTag(tag), tag.kind === Kind.AliasTag ? describeChoices(cx, tag.type).join("\n") : ""]),
  );
  return paragraphs([...new Set(texts)].filter(Boolean).slice(0, MAX_DESCRIBED_DECLARATIONS));
}

/** What its class says stands in for a value that has no words of its own. */
function describeClassOf(cx: Context, type: Type): string {
  const present = withoutNil(cx.types, type);
  return present.kind === TypeKind.Class ? describeSymbol(cx, present.symbol) : "";
}

export function describeValue({ cx, from, linkTo }: Reader, value: NamedValue): string {
  const [signature] = signaturesOfValue(cx, value);
  const isFunction = isFunctionLike(withoutNil(cx.types, value.type));
  const isOverloaded = isFunction && signature && value.declarations.length > 1 && functionOf(signature);
  const own = value.declarations.map((declaration) => describeDeclaration(cx, declaration));
  const summary = signature ? summaryOf(cx, signature) : "";
  // Of a function that is defined several times, the definition that is meant speaks.
  const texts = new Set((isOverloaded && summary ? [summary] : [...own, summary]).filter(Boolean));
  const distinct = [...texts].filter((text, _, all) => !all.some((other) => other !== text && other.includes(text)));
  const tags: Tag[] = [
    ...value.declarations.flatMap(tagsOf),
    ...((signature && functionOf(signature)?.doc?.tags) ?? []),
  ];
  return paragraphs([
    codeBlock(valueHeader(cx, value, from)),
    signature && !isFunction ? codeBlock(functionHeader(cx, qualified(value), signature, false)) : "",
    describeDeprecation(cx, value.deprecation),
    paragraphs(distinct.slice(0, MAX_DESCRIBED_DECLARATIONS)) || describeClassOf(cx, value.type),
    signature && describeSlots(cx, signature),
    describeSeeTags(cx, tags, linkTo),
  ]);
}

/** `given` has the type arguments of a use. */
export function describeTypeName({ cx, from, linkTo }: Reader, symbol: TypeSymbol, given?: Type): string {
  const tags = symbol.declarations.flatMap(({ parent }) => (parent?.kind === Kind.DocBlock ? parent.tags : []));
  const deprecation = tags.find((tag) => tag.kind === Kind.DeprecatedTag);
  return paragraphs([
    codeBlock(declaredTypeText(cx, symbol, from, given)),
    describeDeprecation(cx, deprecation),
    describeSymbol(cx, symbol),
    describeSeeTags(cx, tags, linkTo),
  ]);
}
