export enum Token {
  EndOfFile,
  /** Stands for a token that is indented too little to belong to an unclosed construct; see `Parser.open`. */
  Dedent,
  Unknown,
  Name,
  Number,
  String,

  // Keywords
  Break,
  Do,
  Else,
  ElseIf,
  End,
  False,
  For,
  Function,
  Goto,
  If,
  In,
  Local,
  Nil,
  Not,
  Repeat,
  Return,
  Then,
  True,
  Until,
  While,
  And,
  Or,

  // Binary operators that a compound assignment can have
  Plus,
  Minus,
  Star,
  Slash,
  DoubleSlash,
  Percent,
  Caret,
  Concat,
  Ampersand,
  Bar,
  ShiftLeft,
  ShiftRight,
  ArithmeticShift,

  // Other symbols
  Tilde,
  Equal,
  NotEqual,
  Less,
  LessEqual,
  Greater,
  GreaterEqual,
  Coalesce,
  Hash,
  Assign,
  OpenParen,
  CloseParen,
  OpenBrace,
  CloseBrace,
  OpenBracket,
  CloseBracket,
  DoubleColon,
  Colon,
  Semicolon,
  Comma,
  Dot,
  Dots,
  Question,
  Arrow,
}

/** The words that every version reserves. */
export const keywordTokens: ReadonlyMap<string, Token> = new Map([
  ["and", Token.And],
  ["break", Token.Break],
  ["do", Token.Do],
  ["else", Token.Else],
  ["elseif", Token.ElseIf],
  ["end", Token.End],
  ["false", Token.False],
  ["for", Token.For],
  ["function", Token.Function],
  ["if", Token.If],
  ["in", Token.In],
  ["local", Token.Local],
  ["nil", Token.Nil],
  ["not", Token.Not],
  ["or", Token.Or],
  ["repeat", Token.Repeat],
  ["return", Token.Return],
  ["then", Token.Then],
  ["true", Token.True],
  ["until", Token.Until],
  ["while", Token.While],
]);

export function isKeywordToken(token: Token): boolean {
  return token >= Token.Break && token <= Token.Or;
}

export function startsExpression(token: Token): boolean {
  switch (token) {
    case Token.Name:
    case Token.Number:
    case Token.String:
    case Token.Nil:
    case Token.True:
    case Token.False:
    case Token.Dots:
    case Token.Function:
    case Token.OpenParen:
    case Token.OpenBrace:
    case Token.Not:
    case Token.Minus:
    case Token.Hash:
    case Token.Tilde:
      return true;
    default:
      return false;
  }
}

export function startsArguments(token: Token): boolean {
  return token === Token.OpenParen || token === Token.String || token === Token.OpenBrace;
}

export function endsBlock(token: Token): boolean {
  return (
    token <= Token.Dedent ||
    token === Token.End ||
    token === Token.Else ||
    token === Token.ElseIf ||
    token === Token.Until
  );
}
