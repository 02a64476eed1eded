import type { Binding, Block, Expression, FunctionExpression, ReturnStatement } from "./ast.ts";
import { Kind } from "./kind.ts";
import { compact } from "./lists.ts";
import { addBinding, parseBinding } from "./names.ts";
import type { Opener, Parser } from "./parser.ts";
import { Token } from "./tokens.ts";

interface Parameters {
  readonly named: Binding[];
  vararg: Binding | undefined;
}

/** Parses from the parameter list on; `keyword` is the `function` before it. */
export function parseFunctionRest(p: Parser, keyword: Opener, isMethod: boolean): FunctionExpression {
  const mark = p.mark();
  const anchor = p.reserveAnchor();
  const hasList = p.at(Token.OpenParen);
  const listStart = hasList ? p.start : p.previousEnd;
  const self = isMethod ? addBinding(p, "self", listStart, listStart) : undefined;
  const parameters: Parameters = { named: [], vararg: undefined };
  if (hasList) {
    const paren = p.open(Token.CloseParen);
    if (!p.at(Token.CloseParen)) parseParameters(p, parameters);
    p.close(paren);
  } else {
    p.missing("miss-symbol", "`(`");
  }
  const headerEnd = p.previousEnd;
  const body = parseBody(p, parameters, p.parseBlock);
  p.close(keyword);
  return addFunction(p, mark, anchor, keyword.start, self, parameters, headerEnd, body);
}

/** `|x| value`, `x -> value`, `|x, y| -> value` and `|| -> do ... end` */
export function parseShortFunction(p: Parser, parseValue: (p: Parser) => Expression): FunctionExpression {
  const { start } = p;
  const mark = p.mark();
  const anchor = p.reserveAnchor();
  const parameters: Parameters = { named: [], vararg: undefined };
  if (p.at(Token.Name)) {
    parameters.named.push(parseBinding(p));
  } else if (p.accept(Token.Bar)) {
    if (!p.at(Token.Bar)) parseParameters(p, parameters);
    p.expect(Token.Bar, "|");
  } else {
    p.next();
  }
  const headerEnd = p.previousEnd;
  if (p.accept(Token.Arrow)) p.requireSymbol("->", p.previousStart, p.previousEnd);
  else p.requireSymbol("|lambda|", start, headerEnd);
  const keyword = p.at(Token.Do) ? p.open(Token.End) : undefined;
  const body = parseBody(p, parameters, keyword ? p.parseBlock : () => parseReturnedValue(p, parseValue));
  if (keyword) p.close(keyword);
  return addFunction(p, mark, anchor, start, undefined, parameters, headerEnd, body);
}

function parseReturnedValue(p: Parser, parseValue: (p: Parser) => Expression): Block {
  const { tree } = p;
  const mark = p.mark();
  const value = parseValue(p);
  const { start, end } = value;
  const statement = p.add<ReturnStatement>(mark, {
    kind: Kind.Return,
    id: p.nextId,
    tree,
    parent: undefined,
    start,
    end,
    doc: undefined,
    values: [value],
  });
  return p.add(mark, { kind: Kind.Block, id: p.nextId, tree, parent: undefined, start, end, statements: [statement] });
}

function parseParameters(p: Parser, parameters: Parameters): void {
  do {
    if (parameters.vararg) {
      p.fault("args-after-dots", "No parameter can follow `...`.", p.previousStart, p.previousEnd);
      if (p.at(Token.Name) || p.at(Token.Dots)) p.next();
    } else if (p.at(Token.Dots)) {
      parameters.vararg = parseVararg(p);
    } else if (p.at(Token.Name)) {
      parameters.named.push(parseBinding(p));
    } else {
      p.missing("miss-name", "a parameter name");
    }
  } while (p.accept(Token.Comma));
}

function parseVararg(p: Parser): Binding {
  p.next();
  if (!p.at(Token.Name)) return addBinding(p, "...", p.previousStart, p.previousEnd);
  if (p.features.minor < 5) {
    p.report("unsupport-named-vararg", "A name after `...` needs Lua 5.5.", p.previousStart, p.end);
  }
  return parseBinding(p);
}

function parseBody(p: Parser, parameters: Parameters, parse: (p: Parser) => Block): Block {
  const { allowsVararg, inLoop, inTernary } = p;
  p.allowsVararg = parameters.vararg !== undefined;
  p.inLoop = p.inTernary = false;
  const body = parse(p);
  p.allowsVararg = allowsVararg;
  p.inLoop = inLoop;
  p.inTernary = inTernary;
  return body;
}

function addFunction(
  p: Parser,
  mark: number,
  anchor: number,
  start: number,
  self: Binding | undefined,
  { named, vararg }: Parameters,
  headerEnd: number,
  body: Block,
): FunctionExpression {
  const func = p.add<FunctionExpression>(mark, {
    kind: Kind.Function,
    id: p.nextId,
    tree: p.tree,
    parent: undefined,
    start,
    end: p.previousEnd,
    doc: undefined,
    self,
    parameters: compact(named),
    vararg,
    headerEnd,
    body,
  });
  p.anchors[anchor] = func;
  return func;
}
