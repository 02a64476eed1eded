/** What the names in annotations denote. */

import type { Local } from "../../binder/bound-file.ts";
import { meaningOf } from "../../semantic/annotations/resolve.ts";
import { findTypeParameter } from "../../semantic/annotations/scope.ts";
import { memberPathOf, symbolOfTag, symbolSeenFrom } from "../../semantic/annotations/symbols.ts";
import { boundOf, type Context } from "../../semantic/context.ts";
import { typeOfLocalAt } from "../../semantic/expressions/variables.ts";
import type { Binding, Node } from "../../syntax/ast.ts";
import type {
  CastTag,
  LiteralTypeNode,
  NamedTypeNode,
  ParamTag,
  ReturnCastTag,
  SeeTag,
  TypeParameterNode,
} from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { primitivesByName } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { keyInAnnotation } from "./key-strings.ts";
import { ownersNamed } from "./keyed-types.ts";
import { annotatedField, globalSymbol, memberOfTypes } from "./members.ts";
import { moduleSymbol } from "./string-names.ts";
import { stringContent } from "./strings.ts";
import { localSymbol, type NamedSymbol, type Occurrence, occurrence, spanFrom, typeSymbol } from "./symbol.ts";

function typeParameterSymbol(parameter: TypeParameterNode | undefined): NamedSymbol | undefined {
  return parameter && { kind: "typeParameter", name: parameter.name.text, parameter };
}

function typesOf(cx: Context, symbol: NamedSymbol, at: Node): Type[] {
  if (symbol.kind === "type") return ownersNamed(cx, symbol.type);
  if (symbol.kind === "local") return [typeOfLocalAt(cx, symbol.local, boundOf(cx, at).flowAt[at.id])];
  return symbol.kind === "member" ? symbol.members.map((member) => cx.typeOfMember(member)) : [];
}

/** The names of `root.a.b`, which starts at `start`. */
function pathNames(
  cx: Context,
  node: Node,
  start: number,
  [rootName = "", ...keys]: readonly string[],
  root: NamedSymbol | undefined,
): Occurrence[] {
  const names = occurrence(node, spanFrom(start, rootName), root);
  for (const key of keys) {
    const owner = names.at(-1);
    if (!owner) break;
    const member = memberOfTypes(cx, typesOf(cx, owner.symbol, node), key);
    names.push(...occurrence(node, spanFrom(owner.end + 1, key), member));
  }
  return names;
}

/** `Order.GUARD`, where the name of the type may have dots itself. */
function typePathNames(cx: Context, node: Node, start: number, path: string): Occurrence[] {
  const found = memberPathOf(cx, path, node);
  if (!found) return [];
  const typeName = path.slice(0, -found.keys.join(".").length - 1);
  return pathNames(cx, node, start, [typeName, ...found.keys], typeSymbol(found.symbol));
}

function namedTypeNames(cx: Context, node: NamedTypeNode): Occurrence[] {
  if (node.name === "self" || primitivesByName.has(node.name)) return [];
  const meaning = meaningOf(cx, node);
  if (!meaning) return typePathNames(cx, node, node.start, node.name);
  const symbol = "declarations" in meaning ? typeSymbol(meaning) : typeParameterSymbol(meaning);
  return occurrence(node, spanFrom(node.start, node.name), symbol);
}

function castNames(cx: Context, tag: CastTag): Occurrence[] {
  const path = tag.name.text.split(".");
  const root = localSymbol(boundOf(cx, tag).localOf[tag.id]) ?? globalSymbol(cx, path[0] ?? "", tag);
  return pathNames(cx, tag, tag.name.start, path, root);
}

/** A `@see` often points ahead, to a local of the file that is declared further down. */
function localSeen(cx: Context, tag: SeeTag, name: string): Local | undefined {
  const named = boundOf(cx, tag).locals.filter((local) => local.name === name && tag.start <= local.visibleTo);
  const isOfChunk = (local: Local) => local.binding.parent?.parent === tag.tree.root.body;
  return named.findLast((local) => local.visibleFrom <= tag.start) ?? named.find(isOfChunk);
}

function seeNames(cx: Context, tag: SeeTag): Occurrence[] {
  if (!tag.name) return [];
  const { start } = tag.name;
  const text = tag.name.text.replace(/[:#]/g, ".");
  const type = symbolSeenFrom(cx, text, tag);
  if (type) return occurrence(tag, tag.name, typeSymbol(type));
  const path = text.split(".");
  const [rootName = ""] = path;
  const root = localSymbol(localSeen(cx, tag, rootName)) ?? globalSymbol(cx, rootName, tag);
  const isKnown = ({ symbol }: Occurrence) => symbol.kind !== "member" || symbol.members.length > 0;
  const readings = [pathNames(cx, tag, start, path, root), typePathNames(cx, tag, start, text)];
  return readings.find((names) => names.length > 0 && names.every(isKnown)) ?? [];
}

/** The parameter, or the loop variable, that a tag describes. */
function describedLocal(cx: Context, tag: ParamTag | ReturnCastTag): Local | undefined {
  if (tag.parent?.kind !== Kind.DocBlock) return undefined;
  const { func, owner } = tag.parent;
  const candidates: (Binding | undefined)[] = func ? [func.self, ...func.parameters, func.vararg] : [];
  if (owner?.kind === Kind.GenericFor) candidates.unshift(...owner.names);
  if (owner?.kind === Kind.NumericFor) candidates.unshift(owner.name);
  const binding = candidates.find((each) => each?.name === tag.name.text);
  return binding && boundOf(cx, tag).localOf[binding.id];
}

/** The key of `["name"]: T` or of `Owner["name"]`. */
function literalKey(cx: Context, node: LiteralTypeNode): NamedSymbol | undefined {
  const { parent, value } = node;
  if (typeof value !== "string") return undefined;
  if (parent?.kind === Kind.FieldTag || parent?.kind === Kind.TypeField)
    return parent.key === node ? annotatedField(cx, parent, value) : undefined;
  return keyInAnnotation(cx, node, value);
}

export function annotationNames(cx: Context, node: Node): Occurrence[] {
  switch (node.kind) {
    case Kind.NamedType:
      return namedTypeNames(cx, node);
    case Kind.LiteralType:
      return occurrence(node, stringContent(node), literalKey(cx, node));
    case Kind.TemplateType: {
      const parameter = findTypeParameter(cx, node, ({ name }) => name.text === node.name);
      const start = node.tree.text.indexOf("`", node.start) + 1;
      return occurrence(node, spanFrom(start, node.name), typeParameterSymbol(parameter));
    }
    case Kind.TypeParameter:
      return occurrence(node, node.name, typeParameterSymbol(node));
    case Kind.ClassTag:
    case Kind.AliasTag:
    case Kind.EnumTag:
      return occurrence(node, node.name, typeSymbol(symbolOfTag(cx, node)));
    case Kind.FieldTag:
    case Kind.TypeField:
      return node.name ? occurrence(node, node.name, annotatedField(cx, node, node.name.text)) : [];
    case Kind.ParamTag:
    case Kind.ReturnCastTag:
      return occurrence(node, node.name, localSymbol(describedLocal(cx, node)));
    case Kind.CastTag:
      return castNames(cx, node);
    case Kind.SeeTag:
      return seeNames(cx, node);
    case Kind.ModuleTag:
      return occurrence(node, node.name, moduleSymbol(cx, node.name.text, node));
    default:
      return [];
  }
}
