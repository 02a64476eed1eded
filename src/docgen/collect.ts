/** Finds the modules, types and globals that a set of files declares. */
import { paragraphs } from "../ide/documentation/markdown.ts";
import { moduleSummary } from "../ide/documentation/module.ts";
import type { Program, SourceFile } from "../project/program.ts";
import { resolveType } from "../semantic/annotations/resolve.ts";
import { symbolNamed } from "../semantic/annotations/symbols.ts";
import { type Context, fileOf } from "../semantic/context.ts";
import { classTags } from "../semantic/members/ancestry.ts";
import { ownClassMember } from "../semantic/members/classes.ts";
import { enumTable } from "../semantic/members/enums.ts";
import { globalMember } from "../semantic/members/globals.ts";
import { keysOf, membersOf } from "../semantic/members/lookup.ts";
import { moduleType } from "../semantic/members/modules.ts";
import { classOfObject } from "../semantic/members/objects.ts";
import { contextOf } from "../semantic/model.ts";
import type { TypeDeclaration } from "../syntax/doc-ast.ts";
import { Kind } from "../syntax/kind.ts";
import { describeDoc, describeTag } from "../syntax/prose.ts";
import { fieldKey, literalValue, textOf } from "../syntax/queries.ts";
import { printKey } from "../types/print.ts";
import { TypeKind, type TypeSymbol } from "../types/type.ts";
import { type Api, byName, type Item, type Module, type NamedType, type Value } from "./api.ts";
import {
  definitionAt,
  deprecationText,
  describedChoices,
  overloadsOf,
  seeAlso,
  typeText,
  valueOfMember,
  valuesUnder,
} from "./values.ts";

function moduleOf(cx: Context, file: SourceFile): Module | undefined {
  const [name] = cx.program.moduleNamesOf(file);
  const statement = file.bound.functions.get(file.tree.root)?.returns.at(-1);
  if (name === undefined || !statement?.values.length) return undefined;
  const type = moduleType(cx, file);
  const named = type.kind === TypeKind.Object ? classOfObject(cx, type) : type;
  const className = named?.kind === TypeKind.Class ? named.symbol.name : undefined;
  const isTable = !className && (type.kind === TypeKind.Object || type.kind === TypeKind.Shape);
  const members = isTable ? membersOf(cx, type).flatMap((member) => valuesUnder(cx, name, member, [type])) : [];
  const definitions = [definitionAt(cx, statement, statement, "field")];
  const bare = { name, description: "", deprecation: undefined, definitions };
  const overloads = overloadsOf(cx, name, type);
  if (overloads.length > 0)
    members.push({ ...bare, key: name, type: typeText(cx, type), reach: "public", isAsync: false, overloads });
  return { ...bare, description: className ? "" : moduleSummary(file), className, members };
}

function choicesOfTag(cx: Context, tag: TypeDeclaration): Item[] {
  if (tag.kind !== Kind.EnumTag) return tag.kind === Kind.AliasTag ? describedChoices(cx, tag.type) : [];
  const fields = (enumTable(tag)?.fields ?? []).map((field) => {
    const key = fieldKey(field);
    const type = literalValue(field.value) === undefined ? typeText(cx, cx.typeOf(field.value)) : textOf(field.value);
    return { name: key === undefined ? key : printKey(key), type, description: describeDoc(field.doc), choices: [] };
  });
  return [...fields, ...tag.members.map(({ text }) => ({ name: undefined, type: text, description: "", choices: [] }))];
}

function ownMembers(cx: Context, symbol: TypeSymbol): Value[] {
  if (symbol.kind !== "class") return [];
  return keysOf(cx, cx.types.class(symbol, symbol.typeParameters)).flatMap((key) => {
    const member = ownClassMember(cx, symbol, key);
    return (member && valueOfMember(cx, symbol.name, member)) ?? [];
  });
}

/** The fields that stand for all keys of a type, as `---@field [string] integer` does. */
function indexFields(cx: Context, symbol: TypeSymbol): Value[] {
  const fields = classTags(cx, symbol).flatMap((tag) => (fileOf(cx, tag).origin === "workspace" ? tag.fields : []));
  return fields.flatMap((field): Value | [] => {
    if (!field.key || !field.type || resolveType(cx, field.key).kind === TypeKind.Literal) return [];
    const key = `[${textOf(field.key)}]`;
    return {
      name: symbol.name + key,
      key,
      type: typeText(cx, resolveType(cx, field.type)),
      description: describeTag(field),
      deprecation: undefined,
      definitions: [definitionAt(cx, field, field.key, "tag")],
      reach: field.visibility ?? "public",
      isAsync: false,
      overloads: [],
    };
  });
}

function namedType(cx: Context, symbol: TypeSymbol): NamedType {
  const { name, kind } = symbol;
  const tags = symbol.declarations.filter((tag) => fileOf(cx, tag).origin === "workspace");
  const neighbours = tags.flatMap(({ parent }) => (parent?.kind === Kind.DocBlock ? parent.tags : []));
  const bases = [
    ...classTags(cx, symbol).flatMap((tag) => tag.parents.map(textOf)),
    ...tags.flatMap((tag) => (tag.kind === Kind.AliasTag ? typeText(cx, resolveType(cx, tag.type)) : [])),
  ];
  return {
    name,
    kind,
    description: paragraphs([...new Set(tags.map(describeTag)), seeAlso(neighbours)]),
    deprecation: deprecationText(neighbours.find((tag) => tag.kind === Kind.DeprecatedTag)),
    definitions: tags.map((tag) => definitionAt(cx, tag, tag.name, kind)),
    typeParameters: symbol.typeParameters.map(({ node }) => node.name.text),
    bases: [...new Set(bases)],
    choices: tags.flatMap((tag) => choicesOfTag(cx, tag)),
    members: [...ownMembers(cx, symbol), ...indexFields(cx, symbol)],
  };
}

/** A library's global is listed only for what the files add to it, as in `function string.trim`. */
function globalsNamed(cx: Context, name: string): Value[] {
  const member = globalMember(cx, name);
  const own = member ? valuesUnder(cx, "", member) : [];
  if (!member || own.length > 0) return own;
  return membersOf(cx, cx.typeOfMember(member)).flatMap((each) => valuesUnder(cx, name, each));
}

function writtenGlobals({ bound }: SourceFile): string[] {
  return [...(bound.globals.children?.values() ?? [])]
    .filter((path) => [path, ...(path.children?.values() ?? [])].some(({ writes }) => writes.length > 0))
    .map(({ key }) => String(key));
}

export function collectApi(program: Program, root: string, files: readonly SourceFile[]): Api {
  const cx = contextOf(program);
  const typeNames = new Set(files.flatMap(({ bound }) => [...bound.typeDeclarations.keys()]));
  const symbols = [...typeNames].flatMap((name) => symbolNamed(cx, name) ?? []);
  return {
    root,
    modules: byName(files.flatMap((file) => moduleOf(cx, file) ?? [])),
    types: byName(symbols.map((symbol) => namedType(cx, symbol))),
    globals: byName([...new Set(files.flatMap(writtenGlobals))].flatMap((name) => globalsNamed(cx, name))),
  };
}
