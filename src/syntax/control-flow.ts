import type { Block, Expression, IfClause, Statement } from "./ast.ts";
import { addMissing, parseExpression, parseExpressionList, parseOperators } from "./expressions.ts";
import { Kind } from "./kind.ts";
import { parseBinding } from "./names.ts";
import type { Opener, Parser } from "./parser.ts";
import { Token } from "./tokens.ts";

export function parseDo(p: Parser): Statement {
  const mark = p.mark();
  const keyword = p.open(Token.End);
  const body = p.parseBlock(p);
  p.close(keyword);
  return p.add(mark, {
    kind: Kind.Do,
    id: p.nextId,
    tree: p.tree,
    parent: undefined,
    start: keyword.start,
    end: p.previousEnd,
    body,
  });
}

export function parseIf(p: Parser): Statement {
  const mark = p.mark();
  const keyword = p.open(Token.End);
  p.openIfs++;
  const clauses = [parseClause(p, keyword.start, true)];
  while (p.at(Token.ElseIf) || p.at(Token.Else)) {
    const { start, token } = p;
    if (!clauses.at(-1)?.condition) p.fault("block-after-else", "`else` must be the last branch of its `if`.");
    p.next();
    clauses.push(parseClause(p, start, token === Token.ElseIf));
  }
  p.openIfs--;
  p.close(keyword);
  return p.add(mark, {
    kind: Kind.If,
    id: p.nextId,
    tree: p.tree,
    parent: undefined,
    start: keyword.start,
    end: p.previousEnd,
    clauses,
  });
}

function parseClause(p: Parser, start: number, hasCondition: boolean): IfClause {
  const mark = p.mark();
  const condition = hasCondition ? parseCondition(p) : undefined;
  if (hasCondition && !p.accept(Token.Then)) {
    if (p.at(Token.Do) && !p.startsLine) replaceKeyword(p, "err-then-as-do", "then");
    else recoverHeader(p, Token.Then, "then");
  }
  const body = p.parseBlock(p);
  return p.add(mark, {
    kind: Kind.IfClause,
    id: p.nextId,
    tree: p.tree,
    parent: undefined,
    start,
    end: body.end,
    condition,
    body,
  });
}

function parseCondition(p: Parser): Expression {
  const condition = parseExpression(p);
  if (!p.at(Token.Assign) || p.startsLine) return condition;
  p.fault("err-eq-as-assign", "Write `==` to compare.");
  p.token = Token.Equal;
  return parseOperators(p, condition, 0);
}

export function parseWhile(p: Parser): Statement {
  const mark = p.mark();
  const keyword = p.open(Token.End);
  const condition = parseCondition(p);
  const body = parseDoBlock(p, keyword);
  return p.add(mark, {
    kind: Kind.While,
    id: p.nextId,
    tree: p.tree,
    parent: undefined,
    start: keyword.start,
    end: p.previousEnd,
    condition,
    body,
  });
}

export function parseRepeat(p: Parser): Statement {
  const mark = p.mark();
  const keyword = p.open(Token.Until);
  p.openRepeats++;
  const body = parseLoopBody(p);
  p.openRepeats--;
  const condition = p.close(keyword) ? parseCondition(p) : addMissing(p);
  return p.add(mark, {
    kind: Kind.Repeat,
    id: p.nextId,
    tree: p.tree,
    parent: undefined,
    start: keyword.start,
    end: p.previousEnd,
    body,
    condition,
  });
}

export function parseFor(p: Parser): Statement {
  const { tree, start } = p;
  const mark = p.mark();
  const keyword = p.open(Token.End);
  const name = parseBinding(p);
  if (p.accept(Token.Assign)) {
    const from = parseExpression(p);
    if (!p.at(Token.Comma)) p.missing("miss-loop-max", "`,` and the loop's limit");
    const to = p.accept(Token.Comma) ? parseExpression(p) : addMissing(p);
    const step = p.accept(Token.Comma) ? parseExpression(p) : undefined;
    const body = parseDoBlock(p, keyword);
    return p.add(mark, {
      kind: Kind.NumericFor,
      id: p.nextId,
      tree,
      parent: undefined,
      start,
      end: p.previousEnd,
      doc: undefined,
      name,
      from,
      to,
      step,
      body,
    });
  }
  const names = [name];
  while (p.accept(Token.Comma)) names.push(parseBinding(p));
  const values = p.expect(Token.In, "in") ? parseExpressionList(p) : [addMissing(p)];
  const body = parseDoBlock(p, keyword);
  return p.add(mark, {
    kind: Kind.GenericFor,
    id: p.nextId,
    tree,
    parent: undefined,
    start,
    end: p.previousEnd,
    doc: undefined,
    names,
    values,
    body,
  });
}

function parseDoBlock(p: Parser, keyword: Opener): Block {
  if (p.at(Token.Then)) replaceKeyword(p, "err-do-as-then", "do");
  else if (!p.accept(Token.Do)) recoverHeader(p, Token.Do, "do");
  const body = parseLoopBody(p);
  p.close(keyword);
  return body;
}

function parseLoopBody(p: Parser): Block {
  const { inLoop } = p;
  p.inLoop = true;
  const body = p.parseBlock(p);
  p.inLoop = inLoop;
  return body;
}

function replaceKeyword(p: Parser, code: "err-then-as-do" | "err-do-as-then", wanted: string): void {
  p.fault(code, `Write \`${wanted}\` instead of \`${p.value}\`.`);
  p.next();
}

/** Skips what is left of a broken header, so that it is not taken for the body. */
function recoverHeader(p: Parser, keyword: Token, text: string): void {
  p.missing("miss-symbol", `\`${text}\``);
  while (!p.startsLine && !p.at(Token.EndOfFile) && !p.at(Token.End) && !p.accept(keyword)) p.next();
}
