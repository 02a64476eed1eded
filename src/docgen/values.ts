/** Reads fields, functions and globals from the model. */
import { choicesOf } from "../ide/documentation/choices.ts";
import { describeDeclaration } from "../ide/documentation/describe.ts";
import { parameterText, parameterTypeNode, summaryOf } from "../ide/documentation/function-docs.ts";
import { inlineCode, paragraphs } from "../ide/documentation/markdown.ts";
import { functionHeader, hasSelf, writtenParameters } from "../ide/documentation/signature-text.ts";
import { relativeTo } from "../project/paths.ts";
import { resultRows } from "../semantic/annotations/packs.ts";
import { slotType } from "../semantic/annotations/resolve.ts";
import { type Context, fileOf } from "../semantic/context.ts";
import { printType } from "../semantic/display.ts";
import { isAsync } from "../semantic/functions/signatures.ts";
import { deprecationOf, reachOf } from "../semantic/members/access.ts";
import { keySpan, tagsOf } from "../semantic/members/declarations.ts";
import { membersOf } from "../semantic/members/lookup.ts";
import { exportingFile } from "../semantic/members/modules.ts";
import { classOfObject } from "../semantic/members/objects.ts";
import type { Node, Span } from "../syntax/ast.ts";
import type { DeprecatedTag, Tag, TypeNode } from "../syntax/doc-ast.ts";
import { Kind } from "../syntax/kind.ts";
import { describeTag } from "../syntax/prose.ts";
import { findTags, textOf } from "../syntax/queries.ts";
import { mergeRows } from "../types/packs.ts";
import { isFunctionLike } from "../types/primitives.ts";
import { type PrintLimits, printKey } from "../types/print.ts";
import { type Declaration, type Member, type ObjectType, type Signature, type Type, TypeKind } from "../types/type.ts";
import type { Definition, Item, Overload, Value } from "./api.ts";

/** A manual has room for whole annotations; only what is inferred gets near these. */
const manualLimits: PrintLimits = { depth: 4, fields: 30, unionMembers: 200 };

/** Tables within tables are listed this deep: `app.config.window.open`. What lies deeper is data. */
const MAX_LISTED_DEPTH = 3;

export function typeText(cx: Context, type: Type): string {
  return printType(cx, type, manualLimits);
}

export function definitionAt(cx: Context, node: Node, span: Span, form: Definition["form"]): Definition {
  const file = fileOf(cx, node);
  const positionAt = (offset: number) => file.originalLines.positionAt(file.toOriginal(offset));
  return { form, path: relativeTo(file.root, file.path), start: positionAt(span.start), end: positionAt(span.end) };
}

function formOf(declaration: Declaration): Definition["form"] {
  switch (declaration.kind) {
    case Kind.FieldTag:
    case Kind.TypeField:
      return "tag";
    case Kind.TableField:
      return "constructor";
    case Kind.Name:
      return "global";
    case Kind.Member:
      return declaration.isMethod ? "method" : "field";
    default:
      return "index";
  }
}

export function deprecationText(tag: DeprecatedTag | "version" | undefined): string | undefined {
  return typeof tag === "object" ? describeTag(tag) || tag.message : undefined;
}

export function seeAlso(tags: readonly Tag[]): string {
  const references = tags.flatMap((tag) => {
    if (tag.kind !== Kind.SeeTag) return [];
    const written = tag.tree.text.slice(tag.start + "@see".length, tag.descriptionEnd).trim();
    return written ? `See ${written === tag.name?.text ? inlineCode(written) : written}` : [];
  });
  return paragraphs([...new Set(references)]);
}

/** The alternatives of an annotation, if any of them is described. */
export function describedChoices(cx: Context, node: TypeNode | undefined): Item[] {
  const choices = choicesOf(cx, node);
  if (choices.every(({ description }) => !description)) return [];
  return choices.map(({ node, description }) => ({ name: undefined, type: textOf(node), description, choices: [] }));
}

function resultsOf(cx: Context, signature: Signature): Item[] {
  const { declaration } = signature;
  const tags = declaration.kind === Kind.Function ? findTags(declaration.doc, Kind.ReturnTag) : [];
  const stated = tags.flatMap((tag) =>
    tag.results.map((slot) => ({
      name: slot.name?.text,
      type: typeText(cx, slotType(cx, slot)),
      description: slot === tag.results.at(-1) ? describeTag(tag) : "",
      choices: describedChoices(cx, slot.type),
    })),
  );
  if (stated.length > 0) return stated;
  const { items } = mergeRows(cx.types, resultRows(cx, signature));
  return items.map((type) => ({ name: undefined, type: typeText(cx, type), description: "", choices: [] }));
}

function overloadOf(cx: Context, name: string, signature: Signature, isMethod: boolean): Overload {
  const parameters = writtenParameters(signature, isMethod).map((parameter) => ({
    name: parameter.name,
    type: typeText(cx, parameter.type),
    description: parameterText(cx, signature, parameter),
    choices: describedChoices(cx, parameterTypeNode(parameter)),
  }));
  // A guess that found nothing tells a reader nothing.
  const header = functionHeader(cx, name, signature, isMethod).replace(/\): unknown(?:\.{3})?$/, ")");
  return { header, parameters, results: resultsOf(cx, signature) };
}

export function overloadsOf(cx: Context, name: string, type: Type, isMethod = false): Overload[] {
  const signatures = isFunctionLike(type) ? cx.signaturesOf(type) : [];
  return signatures.map((signature) => overloadOf(cx, name, signature, isMethod));
}

function plainTable(cx: Context, type: Type): ObjectType | undefined {
  return type.kind === TypeKind.Object && !classOfObject(cx, type) ? type : undefined;
}

/** Undefined for what only a library declares. `owner` is empty for a global. */
export function valueOfMember(cx: Context, owner: string, member: Member): Value | undefined {
  const declarations = member.declarations.filter((each) => fileOf(cx, each).origin === "workspace");
  if (declarations.length === 0 || member.key === "") return undefined;
  const type = cx.typeOfMember(member);
  const signatures = isFunctionLike(type) ? cx.signaturesOf(type) : [];
  const isMethod = owner !== "" && signatures.length > 0 && signatures.every(hasSelf);
  const key = printKey(member.key);
  const name = owner + (owner === "" || key.startsWith("[") ? "" : isMethod ? ":" : ".") + key;
  const summary = signatures[0] && summaryOf(cx, signatures[0]);
  const description = declarations.map((each) => describeDeclaration(cx, each)).find(Boolean) ?? summary;
  return {
    name,
    key: String(member.key),
    type: plainTable(cx, type) && membersOf(cx, type).length > 0 ? "table" : typeText(cx, type),
    description: paragraphs([description, seeAlso(declarations.flatMap(tagsOf))]),
    deprecation: deprecationText(deprecationOf(cx, member)),
    definitions: declarations.map((each) => definitionAt(cx, each, keySpan(each), formOf(each))),
    reach: reachOf(cx, member),
    isAsync: signatures.some(isAsync),
    overloads: overloadsOf(cx, name, type, isMethod),
  };
}

/** The member and, where it holds a table of its own, the members of that. */
export function valuesUnder(cx: Context, owner: string, member: Member, outer: readonly Type[] = []): Value[] {
  const value = valueOfMember(cx, owner, member);
  if (!value) return [];
  const table = plainTable(cx, cx.typeOfMember(member));
  const isListedElsewhere = table && (outer.includes(table) || (owner !== "" && exportingFile(cx, table)));
  if (!table || isListedElsewhere || outer.length >= MAX_LISTED_DEPTH) return [value];
  return [value, ...membersOf(cx, table).flatMap((each) => valuesUnder(cx, value.name, each, [...outer, table]))];
}
