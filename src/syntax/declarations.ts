import type { Binding, MemberExpression, NameExpression, Statement } from "./ast.ts";
import { matchesAt } from "./chars.ts";
import { parseExpressionList } from "./expressions.ts";
import { parseFunctionRest } from "./functions.ts";
import { Kind } from "./kind.ts";
import { compact } from "./lists.ts";
import { addBinding, addMember, parseBinding, parseName, parseNameExpression } from "./names.ts";
import type { Parser } from "./parser.ts";
import { Token } from "./tokens.ts";

type Attribute = Binding["attribute"];

/** A line that starts like this does not continue a half-typed `local`. */
const MEMBER_ACCESS = /(?:function[ \t]+)?\w+(?:[.[]|:(?!:))/y;

/** Starts at `local`, or at the nonstandard `const`, which gives its names an attribute. */
export function parseLocal(p: Parser, implied?: Attribute): Statement {
  const { tree, start } = p;
  const mark = p.mark();
  p.next();
  if (p.at(Token.Function) && !startsOtherStatement(p)) return parseLocalFunction(p, start);
  const shared = parseAttribute(p, 5) ?? implied;
  const names: Binding[] = [];
  let closes = false;
  do {
    const name = startsOtherStatement(p) ? "" : parseName(p);
    if (!name) {
      p.missing("miss-name", "a name");
      break;
    }
    const { previousStart, previousEnd } = p;
    const attribute = parseAttribute(p, 4) ?? shared;
    if (attribute === "close" && closes) {
      p.report("multi-close", "One statement can declare only one `<close>` variable.", previousStart, previousEnd);
    }
    closes ||= attribute === "close";
    names.push(addBinding(p, name, previousStart, previousEnd, attribute));
  } while (p.accept(Token.Comma));
  const values = p.accept(Token.Assign) ? parseExpressionList(p) : [];
  return p.add(mark, {
    kind: Kind.Local,
    id: p.nextId,
    tree,
    parent: undefined,
    start,
    end: p.previousEnd,
    doc: undefined,
    names: compact(names),
    values,
  });
}

function startsOtherStatement(p: Parser): boolean {
  return p.startsLine && matchesAt(MEMBER_ACCESS, p.text, p.start);
}

function parseLocalFunction(p: Parser, start: number): Statement {
  const mark = p.mark();
  const keyword = p.open(Token.End);
  const name = parseBinding(p);
  if (p.at(Token.Dot) || p.at(Token.Colon)) {
    p.fault("unexpect-lfunc-name", "A local function has a plain name. Drop `local` to define a field.");
    while (p.accept(Token.Dot) || p.accept(Token.Colon)) p.accept(Token.Name);
  }
  const func = parseFunctionRest(p, keyword, false);
  return p.add(mark, {
    kind: Kind.LocalFunction,
    id: p.nextId,
    tree: p.tree,
    parent: undefined,
    start,
    end: func.end,
    doc: undefined,
    name,
    func,
  });
}

/** Starts at `function`; `start` lies before that in `global function`. */
export function parseFunctionStatement(p: Parser, start: number): Statement {
  const mark = p.mark();
  const declaresGlobal = start < p.start;
  const keyword = p.open(Token.End);
  let target: NameExpression | MemberExpression = parseNameExpression(p);
  while (p.accept(Token.Dot)) target = addMember(p, target, parseName(p, "miss-field"), false, false);
  const isMethod = p.accept(Token.Colon);
  if (isMethod) target = addMember(p, target, parseName(p, "miss-method"), true, false);
  if (declaresGlobal && target.kind === Kind.Member) {
    p.fault("unexpect-gfunc-name", "A global function has a plain name.", target.start, target.end);
  }
  if (p.at(Token.OpenBracket)) {
    p.fault("index-in-func-name", "A function's name cannot have `[ ]`. Assign the function instead.");
    while (!p.at(Token.OpenParen) && !p.at(Token.EndOfFile) && !p.startsLine) p.next();
  }
  const func = parseFunctionRest(p, keyword, isMethod);
  return p.add(mark, {
    kind: Kind.FunctionStatement,
    id: p.nextId,
    tree: p.tree,
    parent: undefined,
    start,
    end: func.end,
    doc: undefined,
    target,
    func,
    declaresGlobal,
  });
}

export function parseGlobal(p: Parser): Statement {
  const { tree, start } = p;
  const mark = p.mark();
  if (p.features.minor < 5) p.unsupported("`global`", "Lua 5.5");
  p.next();
  if (p.at(Token.Function)) return parseFunctionStatement(p, start);
  const allConstant = parseGlobalAttribute(p);
  const targets: NameExpression[] = [];
  const constant: boolean[] = [];
  if (p.accept(Token.Star)) {
    constant.push(allConstant);
  } else {
    do {
      targets.push(parseNameExpression(p));
      constant.push(parseGlobalAttribute(p) || allConstant);
    } while (p.accept(Token.Comma));
  }
  const values = targets.length > 0 && p.accept(Token.Assign) ? parseExpressionList(p) : [];
  return p.add(mark, {
    kind: Kind.Global,
    id: p.nextId,
    tree,
    parent: undefined,
    start,
    end: p.previousEnd,
    doc: undefined,
    targets,
    constant,
    values,
  });
}

/** Gives whether it is `<const>`. */
function parseGlobalAttribute(p: Parser): boolean {
  const { start } = p;
  const attribute = parseAttribute(p, 1);
  if (attribute === "close") p.report("global-close-attribute", "A global cannot be `<close>`.", start, p.previousEnd);
  return attribute === "const";
}

/** `sinceMinor` is the first version of Lua 5 that allows an attribute in this place. */
function parseAttribute(p: Parser, sinceMinor: number): Attribute {
  const { start } = p;
  if (!p.accept(Token.Less)) return undefined;
  const name = parseName(p);
  if (p.at(Token.GreaterEqual)) {
    p.fault("miss-space-between", "Put a space between `>` and `=`.");
    p.token = Token.Assign;
  } else {
    p.expect(Token.Greater, ">");
  }
  if (name !== "const" && name !== "close") {
    p.fault("unknown-attribute", "The only attributes are `<const>` and `<close>`.", start, p.previousEnd);
    return undefined;
  }
  if (p.features.minor < sinceMinor) p.unsupported(`\`<${name}>\` here`, `Lua 5.${sinceMinor}`, start, p.previousEnd);
  return name;
}
