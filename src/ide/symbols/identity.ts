/** When two names denote the same thing. */
import { typeParameterOf } from "../../semantic/annotations/resolve.ts";
import { boundOf, type Context, fileOf } from "../../semantic/context.ts";
import { keySpan } from "../../semantic/members/declarations.ts";
import type { Binding, LabelStatement, Node, Span } from "../../syntax/ast.ts";
import type { TypeDeclaration, TypeParameterNode } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { dottedName, isAssignTarget } from "../../syntax/queries.ts";
import type { Declaration, Member } from "../../types/type.ts";
import { type FileSpan, fileSpanOf } from "./file-span.ts";
import { stringContent } from "./strings.ts";
import { type NamedSymbol, type Occurrence, spanFrom } from "./symbol.ts";

/** A node that brings a name into being. */
export type Declarer = Declaration | Binding | TypeDeclaration | TypeParameterNode | LabelStatement;

/** Of a member, its assignments too. A module has none. */
export function declarersOf(cx: Context, symbol: NamedSymbol): readonly Declarer[] {
  switch (symbol.kind) {
    case "local":
      return [symbol.local.binding];
    case "member":
      return [...new Set(symbol.members.flatMap(({ declarations }) => declarations))];
    case "type":
      return symbol.type.declarations;
    case "typeParameter":
      return [typeParameterOf(cx, symbol.parameter).node];
    case "label":
      return [symbol.label];
    case "module":
      return [];
  }
}

export function isAmong(members: readonly Member[], declarations: ReadonlySet<Declaration>): boolean {
  return members.some((member) => member.declarations.some((declaration) => declarations.has(declaration)));
}

/** The assignment or constructor's field of which the occurrence is the name or the key. */
export function writeAt({ node, symbol }: Occurrence): Declaration | undefined {
  const site = node.kind === Kind.String ? node.parent : node;
  switch (site?.kind) {
    case Kind.TableField:
      return site.value === node ? undefined : site;
    case Kind.Name:
    case Kind.Member:
    case Kind.Index:
      return isAssignTarget(site) ? site : undefined;
    case Kind.Call:
      return symbol.kind === "member" && isAmong(symbol.members, new Set([site])) ? site : undefined;
    default:
      return undefined;
  }
}

function nameSpan(declarer: Declarer): Span {
  switch (declarer.kind) {
    case Kind.Binding:
      return declarer;
    case Kind.Label:
      return spanFrom(declarer.nameStart, declarer.name);
    case Kind.ClassTag:
    case Kind.AliasTag:
    case Kind.EnumTag:
    case Kind.TypeParameter:
      return declarer.name;
    default: {
      const key = keySpan(declarer);
      return "tree" in key ? stringContent(key as Node) : key;
    }
  }
}

/** Where the declarer spells its name, without quotes. */
export function namePlace(cx: Context, declarer: Declarer): FileSpan {
  return fileSpanOf(cx, declarer, nameSpan(declarer));
}

/** For what nothing declares, `a.b.c` as text, with the place of `a` if that is a local. */
function spelling(cx: Context, node: Node): string | undefined {
  if (node.kind !== Kind.Name && node.kind !== Kind.Member) return undefined;
  let root: Node = node;
  while (root.kind === Kind.Member) root = root.object;
  const local = boundOf(cx, root).localOf[root.id];
  const path = dottedName(node);
  return path && local ? `${fileOf(cx, node).id}:${local.binding.id}:${path}` : path;
}

/** Two occurrences denote the same thing if they have one of these in common. */
export function identitiesOf(cx: Context, { node, symbol }: Occurrence): readonly unknown[] {
  if (symbol.kind === "module") return [symbol.files[0] ?? `module ${symbol.name}`];
  const declarers = declarersOf(cx, symbol);
  return declarers.length > 0 ? declarers : [spelling(cx, node) ?? node];
}
