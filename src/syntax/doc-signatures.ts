import { Char } from "./chars.ts";
import type { FunctionTypeNode, Slot, TypeNode, TypeParameterNode, Word } from "./doc-ast.ts";
import { type DocScanner, END } from "./doc-scanner.ts";
import { seesClause, seesPhrase } from "./doc-words.ts";
import { Kind } from "./kind.ts";

export const DOTS = /\.\.\./y;
/** `...` that is not the prefix of a type. */
export const BARE_DOTS = /\.\.\.(?![\w(`])/y;
export const LABEL = /(?:[\w\u0080-\uffff][\w.\u0080-\uffff-]*|\.\.\.)[ \t]*\??[ \t]*:/y;
/** What follows a comma if that ends a function type in a list of fields or parameters. */
const NEXT_ENTRY = /\[[^\]\r\n]*\][ \t]*\??[ \t]*:|\.\.\.|[)}]/y;
const TYPE_SUFFIX = /[[?|&,]/y;

export function addSlot(
  d: DocScanner,
  mark: number,
  start: number,
  name: Word | undefined,
  isOptional: boolean,
  type: TypeNode | undefined,
): Slot {
  return d.add(mark, {
    kind: Kind.Slot,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start: Math.min(start, d.end),
    end: d.end,
    name,
    isOptional,
    type,
  });
}

/** Starts after `fun`. */
export function parseFunctionType(d: DocScanner, start: number, modifier: FunctionTypeNode["modifier"]): TypeNode {
  const mark = d.mark();
  const typeParameters = d.peek() === Char.Less ? parseTypeParameters(d) : [];
  if (d.peek() !== Char.OpenParen) d.expect(Char.OpenParen);
  const parameters = d.hasFailed ? [] : d.list(Char.CloseParen, true, parseParameter);
  const results = acceptResultColon(d) ? parseResults(d) : [];
  return d.add(mark, {
    kind: Kind.FunctionType,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end: d.end,
    modifier,
    typeParameters,
    parameters,
    results,
  });
}

function parseParameter(d: DocScanner): Slot | undefined {
  const mark = d.mark();
  const dots = d.acceptMatch(DOTS);
  if (dots && d.match(LABEL)) d.acceptName();
  const written = dots ?? d.expectName("luadoc-miss-arg-name", "a parameter name");
  if (!written) return undefined;
  const name = d.acceptMatch(DOTS) ?? written;
  const isOptional = d.accept(Char.Question);
  const hasType = d.accept(Char.Colon) || (dots !== undefined && d.peekName() !== undefined);
  return addSlot(d, mark, written.start, name, isOptional, hasType ? d.parseType(d) : undefined);
}

/** A line may break on either side of the colon. */
function acceptResultColon(d: DocScanner): boolean {
  const found = d.accept(Char.Colon) || (d.peek() === END && d.attempt(acceptColonBelow) === true);
  if (found && d.peek() === END) d.nextLine();
  return found;
}

function acceptColonBelow(d: DocScanner): true | undefined {
  return (d.nextLine() && d.match(/:[ \t]/y) !== undefined && d.accept(Char.Colon)) || undefined;
}

function parseResults(d: DocScanner): Slot[] {
  const enclosed = d.peek() === Char.OpenParen ? d.attempt(parseEnclosedResults) : undefined;
  if (enclosed) return enclosed;
  const first = parseResult(d);
  const results = [first];
  while (d.peek() === Char.Comma) {
    const next = d.attempt(() => (d.accept(Char.Comma) && seesResult(d, first) ? parseResult(d) : undefined));
    if (!next) break;
    results.push(next);
  }
  return results;
}

function seesResult(d: DocScanner, first: Slot): boolean {
  if (d.brackets === 0) return !seesClause(d, false);
  if (!d.inNamedList) return true;
  return d.match(LABEL) ? first.name !== undefined : d.match(NEXT_ENTRY) === undefined;
}

/** Gives up where the parentheses only group the start of a type, as in `fun(): (A|B)[]`. */
function parseEnclosedResults(d: DocScanner): Slot[] | undefined {
  const results = d.list(Char.CloseParen, false, parseResult);
  return results.length === 1 && !results[0]?.name && d.match(TYPE_SUFFIX) ? undefined : results;
}

function parseResult(d: DocScanner): Slot {
  const mark = d.mark();
  const start = d.start();
  // In `fun(): string? : what it does`, the colon starts a description.
  const isLabelled = d.match(LABEL) !== undefined && (d.brackets > 0 || d.match(/[^\s:]+[ \t]+:/y) === undefined);
  const name = d.acceptMatch(BARE_DOTS) ?? (isLabelled ? d.acceptName() : undefined);
  const isOptional = name !== undefined && d.accept(Char.Question);
  const type = !name || d.accept(Char.Colon) ? d.parseType(d) : undefined;
  return addSlot(d, mark, start, name, isOptional, type);
}

export function parseTypeParameters(d: DocScanner): TypeParameterNode[] {
  return d.list(Char.Greater, true, parseTypeParameter);
}

export function parseTypeParameter(d: DocScanner): TypeParameterNode | undefined {
  const mark = d.mark();
  const start = d.start();
  const isConst = d.match(/const[ \t]+\w/y) !== undefined && d.acceptWord("const");
  const name = d.expectName("luadoc-miss-generic-name", "the name of a type parameter");
  if (!name) return undefined;
  d.declaredNames.add(name.text);
  const isPack = d.acceptSymbol("...");
  const bound = d.accept(Char.Colon) ? d.parseType(d) : parseTypeAfter(d, "extends");
  const fallback = parseTypeAfter(d, "=");
  return d.add(mark, {
    kind: Kind.TypeParameter,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end: d.end,
    name,
    bound,
    default: fallback,
    isConst,
    isPack,
  });
}

/** The type after a symbol that could also start a description. */
function parseTypeAfter(d: DocScanner, symbol: string): TypeNode | undefined {
  return d.sees(symbol)
    ? d.attempt(() => (d.acceptSymbol(symbol) && !seesPhrase(d) ? d.parseType(d) : undefined))
    : undefined;
}

/** Adds a type parameter that is nothing but the name just taken. */
export function addPlainTypeParameter(d: DocScanner, name: Word): TypeParameterNode {
  const { start, end, text } = name;
  d.declaredNames.add(text);
  return d.leaf({
    kind: Kind.TypeParameter,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end,
    name,
    bound: undefined,
    default: undefined,
    isConst: false,
    isPack: false,
  });
}
