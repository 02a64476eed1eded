import { slotType } from "../../../semantic/annotations/resolve.ts";
import { boundOf, type Context } from "../../../semantic/context.ts";
import type { Node, Span } from "../../../syntax/ast.ts";
import { matchAt } from "../../../syntax/chars.ts";
import type { NamedTypeNode, Tag } from "../../../syntax/doc-ast.ts";
import { Kind } from "../../../syntax/kind.ts";
import { childrenOf } from "../../../syntax/navigate.ts";
import { primitivesByName } from "../../../types/primitives.ts";
import { spanFrom } from "../../symbols/symbol.ts";
import { occurrencesOf } from "../../symbols/symbol-at.ts";
import { functionLook } from "./names.ts";
import { type Modifiers, type SemanticToken, type TokenType, token } from "./token.ts";

const symbolTypes = { class: "class", enum: "enum", alias: "type" } as const;
const declaration = { declaration: true };

/** The words of the grammar that no node stands for. */
const GRAMMAR_WORD =
  /\b(?:fun|async|sync|new|keyof|extends|infer|in|as|and|or|if|then|else|const|readonly|public|protected|private|package|exact|partial|key)\b/g;

function part(span: Span | undefined, type: TokenType, modifiers: Modifiers = {}): SemanticToken[] {
  return span ? [token(span, type, { ...modifiers, documentation: true })] : [];
}

function typeNames(cx: Context, node: NamedTypeNode): SemanticToken[] {
  const names = occurrencesOf(cx, node).flatMap(({ symbol, ...span }) => {
    if (symbol.kind === "type") return part(span, symbolTypes[symbol.type.kind]);
    return part(span, symbol.kind === "typeParameter" ? "typeParameter" : "property");
  });
  const isBuiltIn = primitivesByName.has(node.name) || node.name === "self";
  return names.length > 0 ? names : part(spanFrom(node.start, node.name), "type", { defaultLibrary: isBuiltIn });
}

function namedParts(cx: Context, node: Node): SemanticToken[] {
  switch (node.kind) {
    case Kind.NamedType:
      return typeNames(cx, node);
    case Kind.LiteralType:
      return part(node, typeof node.value === "string" ? "string" : typeof node.value === "number" ? "number" : "type");
    case Kind.TemplateType:
      return part(node, "typeParameter");
    case Kind.TypeParameter:
      return part(node.name, "typeParameter", declaration);
    case Kind.ClassTag:
      return part(node.name, "class", declaration);
    case Kind.AliasTag:
      return part(node.name, "type", declaration);
    case Kind.EnumTag:
      return [...part(node.name, "enum", declaration), ...node.members.flatMap((word) => part(word, "enumMember"))];
    case Kind.FieldTag:
    case Kind.TypeField:
      return part(node.name, functionLook(cx, slotType(cx, node))?.type ?? "property", declaration);
    case Kind.ParamTag:
    case Kind.ReturnCastTag:
    case Kind.Slot:
      return part(node.name, "parameter");
    case Kind.CastTag:
      return part(node.name, boundOf(cx, node).localOf[node.id]?.kind === "parameter" ? "parameter" : "variable");
    case Kind.OperatorTag:
      return part(node.name, "operator");
    case Kind.ModuleTag:
    case Kind.NamespaceTag:
    case Kind.UsingTag:
      return part(node.name, "namespace");
    case Kind.AttributeTag:
      return part(node.name, "decorator");
    case Kind.DiagnosticTag: {
      const mode = spanFrom(node.tree.text.indexOf(node.mode, node.start), node.mode);
      return [...part(mode, "keyword"), ...node.codes.flatMap((code) => part(code, "string"))];
    }
    default:
      return [];
  }
}

/** Beyond the first line of a tag, prose stands between its parts. */
function grammarWords({ tree, start, end }: Tag): SemanticToken[] {
  const [head = ""] = tree.text.slice(start, end).split(/[\r\n]/, 1);
  return [...head.matchAll(GRAMMAR_WORD)].flatMap((word) => part(spanFrom(start + word.index, word[0]), "keyword"));
}

/** The tokens of the tags in a block of comments. Where they overlap, the earlier one in the list is the right one. */
export function annotationTokens(cx: Context, block: Node): SemanticToken[] {
  return (childrenOf(block) as Tag[]).flatMap((tag) => {
    const keyword = matchAt(/@\w+/y, tag.tree.text, tag.start);
    const tokens = part(keyword === undefined ? undefined : spanFrom(tag.start, keyword), "keyword");
    const nodes: Node[] = [tag];
    for (const node of nodes) {
      for (const child of childrenOf(node)) nodes.push(child);
      tokens.push(...namedParts(cx, node));
    }
    const holdsTypes = nodes.length > 1 || tag.kind === Kind.ClassTag || tag.kind === Kind.EnumTag;
    return holdsTypes ? [...tokens, ...grammarWords(tag)] : tokens;
  });
}
