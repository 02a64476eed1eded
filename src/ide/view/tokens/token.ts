import type { Span } from "../../../syntax/ast.ts";

export const tokenTypes = [
  "namespace",
  "type",
  "class",
  "enum",
  "typeParameter",
  "parameter",
  "selfParameter",
  "variable",
  "property",
  "enumMember",
  "function",
  "method",
  "label",
  "keyword",
  "decorator",
  "string",
  "number",
  "operator",
] as const;

export const tokenModifiers = [
  "declaration",
  "modification",
  "readonly",
  "deprecated",
  "async",
  "global",
  "defaultLibrary",
  "documentation",
] as const;

export type TokenType = (typeof tokenTypes)[number];
export type TokenModifier = (typeof tokenModifiers)[number];

export interface SemanticToken extends Span {
  readonly type: TokenType;
  readonly modifiers: readonly TokenModifier[];
}

export type Modifiers = Partial<Record<TokenModifier, boolean>>;

export function token({ start, end }: Span, type: TokenType, modifiers: Modifiers = {}): SemanticToken {
  return { start, end, type, modifiers: tokenModifiers.filter((modifier) => modifiers[modifier]) };
}
