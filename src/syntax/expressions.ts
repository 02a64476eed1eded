import type { Expression, TableExpression, TableField } from "./ast.ts";
import { Char, isWordChar, matchAt, matchesAt, skipBlanks } from "./chars.ts";
import { parseFunctionRest, parseShortFunction } from "./functions.ts";
import { Kind } from "./kind.ts";
import { compact } from "./lists.ts";
import { addMember, parseName, parseNameExpression } from "./names.ts";
import { binaryRules, takeOperator, UNARY_PRECEDENCE, unaryOperatorOf } from "./operators.ts";
import type { Parser } from "./parser.ts";
import { isKeywordToken, startsArguments, startsExpression, Token } from "./tokens.ts";

/** No expression starts like this, so the line before it is half-typed. */
const ASSIGNMENT_START = /\w+(?:\.\w+|\[(?:[\w.#+ ]*|"[\w -]*"|'[\w -]*')\])*[ \t]*=(?!=)/y;
const METHOD_CALL = /:\w+[("'{]/y;

export function parseExpression(p: Parser): Expression {
  const condition = parseOperand(p, 0);
  return p.token === Token.Question ? parseTernary(p, condition) : condition;
}

export function parseExpressionList(p: Parser): Expression[] {
  const values = [parseExpression(p)];
  while (p.accept(Token.Comma)) values.push(parseExpression(p));
  return values.length > 1 ? values.slice() : values;
}

/** Stands right after the previous token. */
export function addMissing(p: Parser): Expression {
  const end = p.previousEnd;
  return p.leaf({ kind: Kind.Missing, id: p.nextId, tree: p.tree, parent: undefined, start: end, end });
}

/** Extends `first`, the latest node, by the operators that bind tighter than `limit`. */
export function parseOperators(p: Parser, first: Expression, limit: number): Expression {
  let left = first;
  for (let rule = binaryRules[p.token]; rule && rule.precedence > limit; rule = binaryRules[p.token]) {
    const { operator, precedence } = rule;
    takeOperator(p, operator);
    const right = parseOperand(p, operator === "^" ? precedence - 1 : precedence);
    left = p.add(p.mark() - 2, {
      kind: Kind.Binary,
      id: p.nextId,
      tree: p.tree,
      parent: undefined,
      start: left.start,
      end: right.end,
      operator,
      left,
      right,
    });
  }
  return left;
}

function parseOperand(p: Parser, limit: number): Expression {
  p.descend();
  const operand = parseOperators(p, parseSimple(p), limit);
  p.ascend();
  return operand;
}

function parseTernary(p: Parser, condition: Expression): Expression {
  const { inTernary } = p;
  p.requireSymbol("ternary");
  p.next();
  p.descend();
  p.inTernary = true;
  const whenTrue = parseExpression(p);
  p.inTernary = inTernary;
  const whenFalse = p.expect(Token.Colon, ":") ? parseExpression(p) : addMissing(p);
  p.ascend();
  return p.add(p.mark() - 3, {
    kind: Kind.Ternary,
    id: p.nextId,
    tree: p.tree,
    parent: undefined,
    start: condition.start,
    end: whenFalse.end,
    condition,
    whenTrue,
    whenFalse,
  });
}

function parseSimple(p: Parser): Expression {
  const { tree, token, start, end } = p;
  switch (token) {
    case Token.Name:
      if (startsAssignment(p)) break;
      if (p.features.symbols.size > 0 && p.peek() === Token.Arrow) return parseShortFunction(p, parseExpression);
      return parseSuffixed(p, false);
    case Token.OpenParen:
      return parseSuffixed(p, false);
    case Token.OpenBrace:
      return parseTable(p);
    case Token.String:
      return parseStringOperand(p);
    case Token.Number: {
      const { numberValue: value, numberForm: form } = p;
      p.next();
      return p.leaf({ kind: Kind.Number, id: p.nextId, tree, parent: undefined, start, end, value, form });
    }
    case Token.Nil:
      p.next();
      return p.leaf({ kind: Kind.Nil, id: p.nextId, tree, parent: undefined, start, end });
    case Token.True:
    case Token.False:
      p.next();
      return p.leaf({
        kind: Kind.Boolean,
        id: p.nextId,
        tree,
        parent: undefined,
        start,
        end,
        value: token === Token.True,
      });
    case Token.Dots:
      if (!p.allowsVararg) p.report("unexpect-dots", "This function has no `...` parameter.", start, end);
      p.next();
      return p.leaf({ kind: Kind.Vararg, id: p.nextId, tree, parent: undefined, start, end });
    case Token.Function:
      if (p.startsLine && p.peek() === Token.Name) break;
      return parseFunctionLiteral(p);
    case Token.Bar:
    case Token.Or:
      if (!startsShortFunction(p)) break;
      return parseShortFunction(p, parseExpression);
    default: {
      const operator = unaryOperatorOf(token);
      if (!operator) break;
      takeOperator(p, operator);
      const operand = parseOperand(p, UNARY_PRECEDENCE);
      return p.add(p.mark() - 1, {
        kind: Kind.Unary,
        id: p.nextId,
        tree,
        parent: undefined,
        start,
        end: operand.end,
        operator,
        operand,
      });
    }
  }
  p.missing("miss-exp", "an expression");
  return addMissing(p);
}

function startsAssignment(p: Parser): boolean {
  return p.startsLine && matchesAt(ASSIGNMENT_START, p.text, p.start);
}

function startsShortFunction({ features: { symbols }, text, start }: Parser): boolean {
  return text.charCodeAt(start) === Char.Bar && (symbols.has("->") || symbols.has("|lambda|"));
}

function parseString(p: Parser): Expression {
  const { start, end, value } = p;
  p.next();
  return p.leaf({ kind: Kind.String, id: p.nextId, tree: p.tree, parent: undefined, start, end, value });
}

function parseStringOperand(p: Parser): Expression {
  const literal = parseString(p);
  if (p.token !== Token.Colon || p.inTernary) return literal;
  p.fault("need-paren", "Put the string in parentheses to call a method on it.", literal.start, literal.end);
  return parseSuffixes(p, literal, false);
}

function parseFunctionLiteral(p: Parser): Expression {
  const keyword = p.open(Token.End);
  if (p.at(Token.Name) && !p.startsLine) {
    p.fault("unexpect-efunc-name", "A function that is used as a value has no name.");
    while (p.at(Token.Name) || p.at(Token.Dot) || p.at(Token.Colon)) p.next();
  }
  return parseFunctionRest(p, keyword, false);
}

/** A name or parenthesis with its members, indexes and calls. `isTarget` says that an `=` may follow. */
export function parseSuffixed(p: Parser, isTarget: boolean): Expression {
  return parseSuffixes(p, p.token === Token.OpenParen ? parseParen(p) : parseNameExpression(p), isTarget);
}

function parseSuffixes(p: Parser, first: Expression, isTarget: boolean): Expression {
  let object = first;
  for (;;) {
    const isSafe = p.token === Token.Question && acceptSafeMark(p);
    switch (p.token) {
      case Token.Dot:
        p.next();
        object = parseField(p, object, isSafe, isTarget);
        break;
      case Token.Colon:
        if (p.inTernary && !isSafe && !matchesAt(METHOD_CALL, p.text, p.previousEnd)) return object;
        object = parseMethodCall(p, object, isSafe);
        break;
      case Token.OpenBracket:
        object = parseIndex(p, object, isSafe);
        break;
      case Token.OpenParen:
      case Token.OpenBrace:
      case Token.String:
        object = parseCall(p, object, isSafe);
        break;
      default:
        return object;
    }
  }
}

/** Takes the `?` or `?.` of safe navigation, up to the token that an ordinary suffix starts with. */
function acceptSafeMark(p: Parser): boolean {
  const { start, features } = p;
  const mark = matchAt(/\?(?:\.(?!\d)[([:]?|[([:])/y, p.text, start);
  if (!mark || (mark[1] !== "." && features.symbols.has("ternary") && !features.symbols.has(mark))) return false;
  const isDotted = mark.length === 3;
  if (!isDotted || !features.symbols.has("?."))
    p.requireSymbol(mark === "?.:" ? "?." : mark, start, start + mark.length);
  if (isDotted) p.end++;
  p.next();
  return p.token !== Token.DoubleColon && p.token !== Token.Concat && p.token !== Token.Dots;
}

function parseParen(p: Parser): Expression {
  const paren = p.open(Token.CloseParen);
  const inner = parseExpression(p);
  p.close(paren);
  return p.add(p.mark() - 1, {
    kind: Kind.Paren,
    id: p.nextId,
    tree: p.tree,
    parent: undefined,
    start: paren.start,
    end: p.previousEnd,
    inner,
  });
}

function parseField(p: Parser, object: Expression, isSafe: boolean, isTarget: boolean): Expression {
  if (isTarget || !startsAssignment(p)) return addMember(p, object, parseName(p, "miss-field"), false, isSafe);
  p.missing("miss-field", "a field name");
  return addMember(p, object, "", false, isSafe);
}

function parseMethodCall(p: Parser, object: Expression, isSafe: boolean): Expression {
  p.next();
  if (p.startsLine && !(p.at(Token.Name) && startsArguments(p.peek()))) {
    p.missing("miss-method", "a method name");
    return addMember(p, object, "", true, isSafe);
  }
  const method = addMember(p, object, parseName(p, "miss-method"), true, isSafe);
  if (startsArguments(p.token)) return parseCall(p, method, false);
  if (!p.at(Token.Question) || p.features.symbols.size === 0) p.missing("miss-symbol", "the arguments of the method");
  return method;
}

function parseIndex(p: Parser, object: Expression, isSafe: boolean): Expression {
  const key = parseKey(p);
  return p.add(p.mark() - 2, {
    kind: Kind.Index,
    id: p.nextId,
    tree: p.tree,
    parent: undefined,
    start: object.start,
    end: p.previousEnd,
    object,
    key,
    isSafe,
  });
}

function parseKey(p: Parser): Expression {
  const bracket = p.open(Token.CloseBracket);
  const key = parseExpression(p);
  p.close(bracket);
  return key;
}

function parseCall(p: Parser, callee: Expression, isSafe: boolean): Expression {
  const mark = p.mark() - 1;
  const argsStart = p.start;
  const args =
    p.token === Token.OpenParen ? parseArguments(p) : [p.token === Token.String ? parseString(p) : parseTable(p)];
  return p.add(mark, {
    kind: Kind.Call,
    id: p.nextId,
    tree: p.tree,
    parent: undefined,
    start: callee.start,
    end: p.previousEnd,
    callee,
    args,
    argsStart,
    isSafe,
    typeArguments: undefined,
  });
}

function parseArguments(p: Parser): Expression[] {
  if (p.startsLine && p.features.minor === 1 && !p.hasFaultSince(p.previousStart)) {
    const message =
      "This `(` could continue the line above or start a statement. Join the lines, or put `;` before it.";
    p.report("ambiguous-syntax", message, p.start, p.end);
  }
  const paren = p.open(Token.CloseParen);
  const args = p.token === Token.CloseParen ? [] : parseExpressionList(p);
  while (!p.startsLine && startsExpression(p.token)) {
    p.missing("miss-symbol", "`,` or `)`");
    for (const arg of parseExpressionList(p)) args.push(arg);
  }
  p.close(paren);
  return args;
}

function parseTable(p: Parser): TableExpression {
  const mark = p.mark();
  const brace = p.open(Token.CloseBrace);
  const fields: TableField[] = [];
  let position = 1;
  while (p.token !== Token.CloseBrace) {
    if (startsTableField(p)) {
      const field = parseTableField(p, position);
      fields.push(field);
      if (field.position) position++;
      if (p.accept(Token.Comma) || p.accept(Token.Semicolon)) continue;
      if (startsTableField(p)) p.missing("miss-sep-in-table", "`,`");
    } else if (p.at(Token.Comma) || p.at(Token.Assign) || p.at(Token.Unknown)) {
      p.skipUnexpected();
    } else {
      break;
    }
  }
  p.close(brace);
  return p.add(mark, {
    kind: Kind.Table,
    id: p.nextId,
    tree: p.tree,
    parent: undefined,
    start: brace.start,
    end: p.previousEnd,
    fields: compact(fields),
  });
}

function startsTableField(p: Parser): boolean {
  const { token } = p;
  if (token === Token.Function) return !p.startsLine || p.peek() !== Token.Name;
  if (token === Token.Name) return startsNamedField(p) || !startsAssignment(p);
  return token === Token.OpenBracket || startsExpression(token) || startsShortFunction(p) || startsNamedField(p);
}

function startsNamedField(p: Parser): boolean {
  if (p.token !== Token.Name && !(isKeywordToken(p.token) && isWordChar(p.text.charCodeAt(p.start)))) return false;
  // Nearly always the next character decides, which saves scanning a token twice.
  const next = skipBlanks(p.text, p.end);
  const char = p.text.charCodeAt(next);
  if (char === Char.Equals) return p.text.charCodeAt(next + 1) !== Char.Equals;
  return (char < Char.Space || char === Char.Minus || char === Char.Slash) && p.peek() === Token.Assign;
}

function parseTableField(p: Parser, nextPosition: number): TableField {
  const { start } = p;
  const mark = p.mark();
  const isNamed = startsNamedField(p);
  const isKeyed = isNamed || p.token === Token.OpenBracket;
  const anchor = isKeyed ? p.reserveAnchor() : 0;
  const name = isNamed ? parseFieldName(p) : undefined;
  const key = isKeyed && !isNamed ? parseKey(p) : undefined;
  const value = !isKeyed || p.expect(Token.Assign, "=") ? parseExpression(p) : addMissing(p);
  const field = p.add<TableField>(mark, {
    kind: Kind.TableField,
    id: p.nextId,
    tree: p.tree,
    parent: undefined,
    start: isKeyed ? start : value.start,
    end: value.end,
    doc: undefined,
    name,
    key,
    position: isKeyed ? 0 : nextPosition,
    value,
  });
  if (isKeyed) p.anchors[anchor] = field;
  return field;
}

function parseFieldName(p: Parser): string {
  const name = p.value;
  if (p.token !== Token.Name) p.fault("keyword", `\`${name}\` is a keyword. Write \`["${name}"]\` for this key.`);
  p.next();
  return name;
}
