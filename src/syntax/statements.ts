import type { Block, Chunk, Expression, GotoStatement, LabelStatement, Statement } from "./ast.ts";
import { Char, isLineBreak, skipBlanks } from "./chars.ts";
import { parseDo, parseFor, parseIf, parseRepeat, parseWhile } from "./control-flow.ts";
import { parseFunctionStatement, parseGlobal, parseLocal } from "./declarations.ts";
import { parseExpression, parseExpressionList, parseOperators, parseSuffixed } from "./expressions.ts";
import { Kind } from "./kind.ts";
import { compact } from "./lists.ts";
import { parseName } from "./names.ts";
import { acceptCompoundAssignment } from "./operators.ts";
import type { Parser } from "./parser.ts";
import { endsBlock, startsArguments, startsExpression, Token } from "./tokens.ts";

export function parseChunk(p: Parser): Chunk {
  const body = parseStatements(p, true);
  return p.add(0, { kind: Kind.Chunk, id: p.nextId, tree: p.tree, parent: undefined, start: 0, end: body.end, body });
}

export function parseBlock(p: Parser): Block {
  return parseStatements(p, false);
}

function parseStatements(p: Parser, isChunk: boolean): Block {
  const start = p.previousEnd;
  const mark = p.mark();
  const statements: Statement[] = [];
  let last: Statement | undefined;
  p.descend();
  while (isChunk ? p.token !== Token.EndOfFile : !isAtBlockEnd(p)) {
    if (p.token === Token.Semicolon) {
      skipEmptyStatement(p, last);
      continue;
    }
    const anchor = p.reserveAnchor();
    const statement = parseStatement(p);
    if (!statement) {
      p.anchors.pop();
      p.skipUnexpected();
      continue;
    }
    p.anchors[anchor] = statement;
    if (last) checkMayBeFollowed(p, last);
    statements.push(statement);
    last = statement;
    p.accept(Token.Semicolon);
  }
  p.ascend();
  // Whatever holds the block must span it, also where no closer follows.
  p.previousEnd = p.start;
  return p.add(mark, {
    kind: Kind.Block,
    id: p.nextId,
    tree: p.tree,
    parent: undefined,
    start,
    end: p.start,
    statements: compact(statements),
  });
}

/** A closer that nothing waits for is a stray token instead. */
function isAtBlockEnd(p: Parser): boolean {
  switch (p.token) {
    case Token.End:
    case Token.EndOfFile:
    case Token.Dedent:
      return true;
    case Token.Else:
    case Token.ElseIf:
      return p.openIfs > 0;
    case Token.Until:
      return p.openRepeats > 0;
    case Token.CloseParen:
    case Token.CloseBrace:
    case Token.Comma:
      return p.openBrackets > 0 && (p.startsLine || p.previousToken === Token.End);
    default:
      return false;
  }
}

function skipEmptyStatement(p: Parser, last: Statement | undefined): void {
  if (last?.kind === Kind.Return) p.fault("unexpect-symbol", "Only one `;` can follow `return`.");
  else if (p.features.minor === 1 && !p.hasFaultSince(p.start))
    p.unsupported("A `;` that ends no statement", "Lua 5.2");
  p.next();
}

function checkMayBeFollowed(p: Parser, { kind, start, end }: Statement): void {
  if (kind === Kind.Return) {
    p.fault("action-after-return", "`return` must be the last statement of its block.", start, start + "return".length);
  } else if (kind === Kind.Break && p.features.minor === 1) {
    p.unsupported("A statement after `break`", "Lua 5.2", start, end);
  }
}

/** Takes no token if none starts here. */
function parseStatement(p: Parser): Statement | undefined {
  switch (p.token) {
    case Token.Name:
      return parseContextualStatement(p) ?? parseAssignmentOrCall(p);
    case Token.OpenParen:
      return parseAssignmentOrCall(p);
    case Token.Local:
      return parseLocal(p);
    case Token.If:
      return parseIf(p);
    case Token.Return:
      return parseReturn(p);
    case Token.Function:
      return parseFunctionStatement(p, p.start);
    case Token.For:
      return parseFor(p);
    case Token.While:
      return parseWhile(p);
    case Token.Do:
      return parseDo(p);
    case Token.Repeat:
      return parseRepeat(p);
    case Token.Break:
      return parseLoopJump(p, Kind.Break);
    case Token.Goto:
      return parseGoto(p);
    case Token.DoubleColon:
      return parseLabel(p);
    default:
      return startsExpression(p.token) ? addExpressionStatement(p, parseExpression(p)) : undefined;
  }
}

/** The statements that start with a word which is otherwise a name. */
function parseContextualStatement(p: Parser): Statement | undefined {
  const { minor, isJit, symbols } = p.features;
  switch (p.value) {
    case "goto":
      return p.peek() === Token.Name && (isJit || continuesOnLine(p)) ? parseGoto(p) : undefined;
    case "global": {
      const next = p.peek();
      const declares = next === Token.Name || next === Token.Function || next === Token.Less || next === Token.Star;
      return declares && (minor >= 5 || continuesOnLine(p)) ? parseGlobal(p) : undefined;
    }
    case "const": {
      const next = p.peek();
      if ((next !== Token.Name && next !== Token.Function) || !(symbols.has("const") || continuesOnLine(p))) break;
      p.requireSymbol("const");
      return parseLocal(p, "const");
    }
    case "continue":
      if (continuesName(p.peek())) break;
      p.requireSymbol("continue");
      return parseLoopJump(p, Kind.Continue);
  }
  return undefined;
}

function continuesOnLine({ text, end }: Parser): boolean {
  const char = text.charCodeAt(skipBlanks(text, end));
  return !isLineBreak(char) && char !== Char.Minus;
}

function continuesName(next: Token): boolean {
  const isSymbol = next >= Token.Plus && next !== Token.Semicolon && next !== Token.DoubleColon;
  return isSymbol || startsArguments(next);
}

function parseAssignmentOrCall(p: Parser): Statement {
  const { tree, start } = p;
  const mark = p.mark();
  const first = parseSuffixed(p, true);
  const operator = acceptCompoundAssignment(p);
  if (!operator && p.token !== Token.Assign && (p.token !== Token.Comma || first.kind === Kind.Call)) {
    if (p.token === Token.Equal) p.fault("err-assign-as-eq", "Write `=` to assign.");
    const isComplete = p.startsLine || p.token === Token.DoubleSlash;
    return addExpressionStatement(p, isComplete ? first : parseOperators(p, first, 0));
  }
  const targets = [first];
  while (!operator && p.accept(Token.Comma)) {
    if (p.at(Token.Name) || p.at(Token.OpenParen)) targets.push(parseSuffixed(p, true));
    else p.missing("miss-name", "a variable or field");
  }
  for (const { kind, start, end } of targets) {
    if (kind === Kind.Name || kind === Kind.Member || kind === Kind.Index) continue;
    p.fault("unexpect-symbol", "Only a variable or a field can be assigned to.", start, end);
  }
  const values = operator || p.expect(Token.Assign, "=") ? parseExpressionList(p) : [];
  return p.add(mark, {
    kind: Kind.Assign,
    id: p.nextId,
    tree,
    parent: undefined,
    start,
    end: p.previousEnd,
    doc: undefined,
    targets,
    values,
    operator,
  });
}

function addExpressionStatement(p: Parser, expression: Expression): Statement {
  const { start, end } = expression;
  if (expression.kind !== Kind.Call && !p.hasFaultSince(start)) {
    p.fault("exp-in-action", "An expression is not a statement. Expected a call or an assignment.", start, end);
  }
  return p.add(p.mark() - 1, {
    kind: Kind.ExpressionStatement,
    id: p.nextId,
    tree: p.tree,
    parent: undefined,
    start,
    end,
    doc: undefined,
    expression,
  });
}

function parseReturn(p: Parser): Statement {
  const { tree, start } = p;
  const mark = p.mark();
  p.next();
  const isBare =
    endsBlock(p.token) ||
    p.at(Token.Semicolon) ||
    (p.startsLine && !startsExpression(p.token) && !p.at(Token.Bar) && !p.at(Token.Or));
  const values = isBare ? [] : parseExpressionList(p);
  return p.add(mark, {
    kind: Kind.Return,
    id: p.nextId,
    tree,
    parent: undefined,
    start,
    end: p.previousEnd,
    doc: undefined,
    values,
  });
}

function parseLoopJump(p: Parser, kind: Kind.Break | Kind.Continue): Statement {
  const { start, end } = p;
  if (!p.inLoop) p.report("break-outside", `\`${p.value}\` is not inside a loop.`, start, end);
  p.next();
  return p.leaf({ kind, id: p.nextId, tree: p.tree, parent: undefined, start, end });
}

function parseGoto(p: Parser): Statement {
  const { tree, start } = p;
  if (lacksGoto(p)) p.unsupported("`goto`", "Lua 5.2 or LuaJIT");
  p.next();
  const name = parseName(p);
  const jump = p.leaf<GotoStatement>({
    kind: Kind.Goto,
    id: p.nextId,
    tree,
    parent: undefined,
    start,
    end: p.previousEnd,
    name,
    label: undefined,
  });
  if (name) p.jumps.push(jump);
  return jump;
}

function parseLabel(p: Parser): Statement {
  const { tree, start } = p;
  p.next();
  const name = parseName(p);
  const nameStart = p.previousEnd - name.length;
  p.expect(Token.DoubleColon, "::");
  const end = p.previousEnd;
  if (lacksGoto(p) && !p.hasFaultSince(start)) p.unsupported("A label", "Lua 5.2 or LuaJIT", start, end);
  const label = p.leaf<LabelStatement>({
    kind: Kind.Label,
    id: p.nextId,
    tree,
    parent: undefined,
    start,
    end,
    name,
    nameStart,
    gotos: [],
  });
  if (name) p.jumps.push(label);
  return label;
}

function lacksGoto({ features }: Parser): boolean {
  return features.minor === 1 && !features.isJit;
}
