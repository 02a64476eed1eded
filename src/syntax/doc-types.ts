import { Char, isWordChar } from "./chars.ts";
import type { ConditionalTypeNode, TypeNode, Word } from "./doc-ast.ts";
import { type DocScanner, END } from "./doc-scanner.ts";
import { addPlainTypeParameter, parseFunctionType } from "./doc-signatures.ts";
import { parseBraces, parseKeyType, parseTuple } from "./doc-tables.ts";
import { plainWord, scalarNames, seesConnective, seesPhrase } from "./doc-words.ts";
import { Kind } from "./kind.ts";
import { none } from "./lists.ts";

const TEMPLATE = /[\w.*-]*`[^`\r\n]*`(?:[.-]?[\w*])*/y;
const ARRAY_LENGTH = /\[\d+\]/y;
/** `|tag|` where no type follows, which cannot be part of a union. */
const HELP_LINK = /(?<=[ \t])\|[^\s|]+\|(?![ \t]*[\w"'`{[(-])/y;
const FUN = /fun[ \t]*[(<]/y;

type ConditionalParts = Pick<ConditionalTypeNode, "pattern" | "inferred" | "whenTrue" | "whenFalse">;

export function parseType(d: DocScanner): TypeNode {
  const depth = d.descend();
  const subject = parseUnion(d);
  const parts = d.sees("extends") ? d.attempt(() => parseConditionalParts(d, "extends", "and", "or")) : undefined;
  d.ascendTo(depth);
  return parts ? addConditional(d, subject.start, subject, parts) : subject;
}

export function startsType(d: DocScanner): boolean {
  const char = d.peek();
  return isWordChar(char) || char >= Char.FirstNonAscii || d.match(/[{[("'`|]|\.\.\.|-\d/y) !== undefined;
}

export function addMissingType(d: DocScanner): TypeNode {
  return d.leaf({ kind: Kind.MissingType, id: d.nextId, tree: d.tree, parent: undefined, start: d.end, end: d.end });
}

/** Adds a union of the latest nodes. */
export function addUnion(
  d: DocScanner,
  start: number,
  members: TypeNode[],
  descriptions?: (string | undefined)[],
): TypeNode {
  return d.add(d.mark() - members.length, {
    kind: Kind.UnionType,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end: d.end,
    members,
    descriptions,
  });
}

/** Adds a node round the latest one. */
function wrap(
  d: DocScanner,
  kind: Kind.OptionalType | Kind.RequiredType | Kind.SpreadType | Kind.KeyofType,
  start: number,
  type: TypeNode,
): TypeNode {
  return d.add(d.mark() - 1, { kind, id: d.nextId, tree: d.tree, parent: undefined, start, end: d.end, type });
}

function parseUnion(d: DocScanner): TypeNode {
  d.accept(Char.Bar);
  const start = d.start();
  let type = parseIntersection(d);
  if (d.peek() === Char.Bar || d.peek() === Char.Question) {
    const members = parseMoreMembers(d, type);
    type = members.length > 1 ? addUnion(d, Math.min(start, type.start), members) : (members[0] ?? type);
    if (d.accept(Char.Question)) type = wrap(d, Kind.OptionalType, Math.min(start, type.start), type);
  }
  if (d.touching() === Char.Dot && d.acceptSymbol("...")) type = wrap(d, Kind.SpreadType, start, type);
  return type;
}

/** The members on one `---|` line. */
export function parseMembers(d: DocScanner): TypeNode[] {
  const members = parseMoreMembers(d, parseIntersection(d));
  const last = d.accept(Char.Question) ? members.pop() : undefined;
  return last ? [...members, wrap(d, Kind.OptionalType, last.start, last)] : members;
}

/** Leaves a `?` at the end to the caller. */
function parseMoreMembers(d: DocScanner, first: TypeNode): TypeNode[] {
  const members: TypeNode[] = [];
  for (let member = first; ; member = parseIntersection(d)) {
    const isOptional = d.peek() === Char.Question && seesMemberAfterQuestion(d) && d.accept(Char.Question);
    members.push(isOptional ? wrap(d, Kind.OptionalType, member.start, member) : member);
    if (d.peek() !== Char.Bar || d.match(HELP_LINK)) return members;
    d.take(1);
    // `T|?` is another spelling of `T?`.
    if (d.peek() === Char.Question) return members;
  }
}

/** In `string? |help-tag|` the bar starts a description. */
function seesMemberAfterQuestion(d: DocScanner): boolean {
  return d.match(/\?(?:\||[ \t]+\|[ \t])[ \t]*[\w"'`{[(]/y) !== undefined;
}

function parseIntersection(d: DocScanner): TypeNode {
  const start = d.start();
  const first = parseNilChange(d);
  if (d.peek() !== Char.Ampersand) return first;
  const members = [first];
  while (d.peek() === Char.Ampersand) {
    const member = d.attempt(() => (d.accept(Char.Ampersand) && !seesPhrase(d) ? parseNilChange(d) : undefined));
    if (!member) break;
    members.push(member);
  }
  if (members.length === 1) return first;
  return d.add(d.mark() - members.length, {
    kind: Kind.IntersectionType,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end: d.end,
    members,
  });
}

/** `T -?` and `T +?` */
function parseNilChange(d: DocScanner): TypeNode {
  const start = d.start();
  const type = parseUnit(d);
  const char = d.peek();
  if (char === Char.Minus && d.acceptSymbol("-?")) return wrap(d, Kind.RequiredType, start, type);
  return char === Char.Plus && d.acceptSymbol("+?") ? wrap(d, Kind.OptionalType, start, type) : type;
}

/** A type without infix operators. */
export function parseUnit(d: DocScanner): TypeNode {
  const { tree } = d;
  const depth = d.descend();
  const start = d.start();
  let type = parsePrimary(d);
  for (; d.peek() === Char.OpenBracket || d.peek() === Char.Question; d.descend()) {
    if (d.sees("?[]") && d.accept(Char.Question)) {
      type = wrap(d, Kind.OptionalType, start, type);
    } else if (
      d.acceptSymbol("[]") ||
      (isScalar(type) && d.touching() === Char.OpenBracket && d.acceptMatch(ARRAY_LENGTH))
    ) {
      type = d.add(d.mark() - 1, {
        kind: Kind.ArrayType,
        id: d.nextId,
        tree,
        parent: undefined,
        start,
        end: d.end,
        element: type,
      });
    } else {
      const key = d.touching() === Char.OpenBracket && !isScalar(type) ? d.attempt(parseKeyType) : undefined;
      if (!key) break;
      type = d.add(d.mark() - 2, {
        kind: Kind.IndexedType,
        id: d.nextId,
        tree,
        parent: undefined,
        start,
        end: d.end,
        object: type,
        key,
      });
    }
  }
  d.ascendTo(depth);
  return type;
}

/** A scalar has no members, so `number[3]` can only mean an array. */
function isScalar(type: TypeNode): boolean {
  return type.kind === Kind.NamedType && scalarNames.has(type.name);
}

function parsePrimary(d: DocScanner): TypeNode {
  const char = d.peek();
  const start = d.position;
  if (char === Char.OpenBrace) return parseBraces(d);
  if (char === Char.OpenParen) return d.enclosed(Char.CloseParen, false, parseType);
  const value = d.acceptString()?.text ?? d.acceptNumber();
  if (value !== undefined) return addLiteral(d, start, value);
  if (char === Char.OpenBracket) return parseTuple(d);
  const template = d.acceptMatch(TEMPLATE);
  if (template) return addTemplate(d, template);
  const name = d.acceptName();
  if (name) return parseKeywordForm(d, name) ?? parseNamedType(d, name);
  if (d.acceptSymbol("...")) return parseLeadingSpread(d, start);
  d.fail("luadoc-miss-type-name", "a type");
  return addMissingType(d);
}

function addLiteral(d: DocScanner, start: number, value: string | number | boolean): TypeNode {
  return d.leaf({ kind: Kind.LiteralType, id: d.nextId, tree: d.tree, parent: undefined, start, end: d.end, value });
}

function addTemplate(d: DocScanner, { start, end, text }: Word): TypeNode {
  const [prefix = "", name = "", suffix = ""] = text.split("`");
  return d.leaf({
    kind: Kind.TemplateType,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end,
    prefix,
    name,
    suffix,
  });
}

function parseLeadingSpread(d: DocScanner, start: number): TypeNode {
  if (isWordChar(d.touching())) return wrap(d, Kind.SpreadType, start, parseUnit(d));
  return d.leaf({
    kind: Kind.SpreadType,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end: d.end,
    type: undefined,
  });
}

function parseNamedType(d: DocScanner, { start, text: name }: Word): TypeNode {
  const mark = d.mark();
  let args: TypeNode[] | undefined;
  if (d.touching() === Char.Less) args = parseTypeArguments(d);
  else if (d.peek() === Char.Less && !scalarNames.has(name)) args = d.attempt(parseTypeArguments);
  return d.add(mark, {
    kind: Kind.NamedType,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end: d.end,
    name,
    args: args ?? none,
  });
}

export function parseTypeArguments(d: DocScanner): TypeNode[] {
  return d.list(Char.Greater, false, parseType);
}

/** These words are names too, unless the whole of their form follows. */
function parseKeywordForm(d: DocScanner, { start, text }: Word): TypeNode | undefined {
  switch (text) {
    case "true":
    case "false":
      return addLiteral(d, start, text === "true");
    case "fun":
      return d.peek() === Char.OpenParen || d.peek() === Char.Less ? parseFunctionType(d, start, undefined) : undefined;
    case "async":
    case "sync":
      return parseModifiedFunction(d, start, text);
    case "new":
      if (d.peek() !== Char.OpenParen) return parseModifiedFunction(d, start, text);
      return d.attempt(() => d.enclosed(Char.CloseParen, false, () => parseModifiedFunction(d, start, text)));
    case "keyof":
      return d.attempt(() => (plainWord(d) ? undefined : wrap(d, Kind.KeyofType, start, parseUnit(d))));
    case "infer":
      return d.peek() === END || plainWord(d) ? undefined : parseInfer(d, start);
    case "if":
      return d.attempt(() => parseIf(d, start));
    default:
      return undefined;
  }
}

function parseModifiedFunction(d: DocScanner, start: number, modifier: "async" | "sync" | "new"): TypeNode | undefined {
  return d.match(FUN) && d.acceptWord("fun") ? parseFunctionType(d, start, modifier) : undefined;
}

function parseInfer(d: DocScanner, start: number): TypeNode | undefined {
  const name = d.acceptName();
  if (!name) return undefined;
  const parameter = addPlainTypeParameter(d, name);
  d.inferred.push(parameter);
  return d.add(d.mark() - 1, {
    kind: Kind.InferType,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end: d.end,
    parameter,
  });
}

function parseIf(d: DocScanner, start: number): TypeNode | undefined {
  const subject = parseUnion(d);
  const parts = parseConditionalParts(d, d.sees(":") ? ":" : "extends", "then", "else");
  if (!parts) return undefined;
  if (d.match(/end(?![ \t]*\w)/y)) d.acceptWord("end");
  return addConditional(d, start, subject, parts);
}

function parseConditionalParts(
  d: DocScanner,
  test: string,
  then: string,
  otherwise: string,
): ConditionalParts | undefined {
  if (!d.acceptSymbol(test) || seesConnective(d)) return undefined;
  const outer = d.inferred.length;
  const pattern = parseUnion(d);
  const inferred = d.inferred.splice(outer);
  if (!acceptConnective(d, then)) return undefined;
  const whenTrue = parseType(d);
  return acceptConnective(d, otherwise) ? { pattern, inferred, whenTrue, whenFalse: parseType(d) } : undefined;
}

/** A long conditional type may break its line before the word. */
function acceptConnective(d: DocScanner, word: string): boolean {
  if (d.peek() === END) d.nextLine();
  return d.acceptWord(word);
}

function addConditional(d: DocScanner, start: number, subject: TypeNode, parts: ConditionalParts): TypeNode {
  return d.add(d.mark() - 4, {
    kind: Kind.ConditionalType,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end: d.end,
    subject,
    ...parts,
  });
}
