import type { BinaryOperator, UnaryOperator } from "./ast.ts";
import { Char } from "./chars.ts";
import type { Parser } from "./parser.ts";
import { Token } from "./tokens.ts";

export interface BinaryRule {
  readonly operator: BinaryOperator;
  readonly precedence: number;
}

export const UNARY_PRECEDENCE = 11;

const LOOSEST_FIRST: readonly (readonly [Token, BinaryOperator])[][] = [
  [
    [Token.Or, "or"],
    [Token.Coalesce, "??"],
  ],
  [[Token.And, "and"]],
  [
    [Token.Equal, "=="],
    [Token.NotEqual, "~="],
    [Token.Less, "<"],
    [Token.LessEqual, "<="],
    [Token.Greater, ">"],
    [Token.GreaterEqual, ">="],
  ],
  [[Token.Bar, "|"]],
  [[Token.Tilde, "~"]],
  [[Token.Ampersand, "&"]],
  [
    [Token.ShiftLeft, "<<"],
    [Token.ShiftRight, ">>"],
    [Token.ArithmeticShift, "~>>"],
  ],
  [[Token.Concat, ".."]],
  [
    [Token.Plus, "+"],
    [Token.Minus, "-"],
  ],
  [
    [Token.Star, "*"],
    [Token.Slash, "/"],
    [Token.DoubleSlash, "//"],
    [Token.Percent, "%"],
  ],
  [], // The unary operators
  [[Token.Caret, "^"]],
];

/** By token. */
export const binaryRules: (BinaryRule | undefined)[] = new Array(Token.Arrow + 1).fill(undefined);
LOOSEST_FIRST.forEach((level, index) => {
  for (const [token, operator] of level) binaryRules[token] = { operator, precedence: index + 1 };
});

export function unaryOperatorOf(token: Token): UnaryOperator | undefined {
  switch (token) {
    case Token.Not:
      return "not";
    case Token.Minus:
      return "-";
    case Token.Hash:
      return "#";
    case Token.Tilde:
      return "~";
    default:
      return undefined;
  }
}

/** Moves past an operator, and reports it if the dialect lacks it. */
export function takeOperator(p: Parser, operator: BinaryOperator | UnaryOperator): void {
  switch (p.token) {
    case Token.Ampersand:
    case Token.Bar:
    case Token.Tilde:
    case Token.ShiftLeft:
    case Token.ShiftRight:
      // Recent builds of LuaJIT have the bitwise operators.
      if (p.features.minor < 3 && !p.features.isJit) p.unsupported(`\`${operator}\``, "Lua 5.3");
      break;
    case Token.DoubleSlash:
      if (p.features.minor < 3) p.unsupported("`//`", "Lua 5.3");
      break;
    case Token.Coalesce:
    case Token.ArithmeticShift:
      p.requireSymbol(operator);
      break;
    case Token.Or:
      if (p.text.charCodeAt(p.start) === Char.Bar) p.requireSymbol("||", p.start, p.end, "or");
      break;
  }
  p.next();
}

/** Takes a `+=` or the like, and gives its `+`. */
export function acceptCompoundAssignment(p: Parser): BinaryOperator | undefined {
  const { token } = p;
  if (token === Token.NotEqual && p.features.symbols.has("~=")) {
    p.next();
    return "~";
  }
  if (token < Token.Plus || token > Token.ArithmeticShift || p.text.charCodeAt(p.end) !== Char.Equals) return undefined;
  p.end++;
  p.requireSymbol(p.text.slice(p.start, p.end));
  p.next();
  return binaryRules[token]?.operator;
}
