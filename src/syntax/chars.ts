export enum Char {
  Tab = 9,
  LineFeed = 10,
  VerticalTab = 11,
  FormFeed = 12,
  CarriageReturn = 13,
  Space = 32,
  Bang = 33,
  DoubleQuote = 34,
  Hash = 35,
  Percent = 37,
  Ampersand = 38,
  Quote = 39,
  OpenParen = 40,
  CloseParen = 41,
  Star = 42,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  Semicolon = 59,
  Less = 60,
  Equals = 61,
  Greater = 62,
  Question = 63,
  At = 64,
  UpperA = 65,
  UpperZ = 90,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  Caret = 94,
  Underscore = 95,
  Backtick = 96,
  LowerA = 97,
  LowerZ = 122,
  OpenBrace = 123,
  Bar = 124,
  CloseBrace = 125,
  Tilde = 126,
  FirstNonAscii = 128,
  ByteOrderMark = 0xfeff,
}

export function isDigit(char: number): boolean {
  return char >= Char.Zero && char <= Char.Nine;
}

/** An ASCII letter, a digit or `_`. */
export function isWordChar(char: number): boolean {
  if (char >= Char.LowerA) return char <= Char.LowerZ;
  if (char >= Char.UpperA) return char <= Char.UpperZ || char === Char.Underscore;
  return char >= Char.Zero && char <= Char.Nine;
}

export function isBlank(char: number): boolean {
  return char === Char.Space || char === Char.Tab;
}

export function isLineBreak(char: number): boolean {
  return char === Char.LineFeed || char === Char.CarriageReturn;
}

export function skipBlanks(text: string, offset: number): number {
  let at = offset;
  while (at < text.length && isBlank(text.charCodeAt(at))) at++;
  return at;
}

/** Where the run of blanks that ends at `offset` starts. */
export function skipBlanksBack(text: string, offset: number): number {
  let at = offset;
  while (at > 0 && isBlank(text.charCodeAt(at - 1))) at--;
  return at;
}

/** The offset after the line break at `offset`. */
export function skipLineBreak(text: string, offset: number): number {
  return offset + (text.startsWith("\r\n", offset) ? 2 : 1);
}

export function endOfLine(text: string, offset: number): number {
  let at = offset;
  while (at < text.length && !isLineBreak(text.charCodeAt(at))) at++;
  return at;
}

/** The number of `=` in the long bracket that opens at `offset`, or -1 if none opens there. */
export function longBracketLevel(text: string, offset: number): number {
  if (text.charCodeAt(offset) !== Char.OpenBracket) return -1;
  let at = offset + 1;
  while (text.charCodeAt(at) === Char.Equals) at++;
  return text.charCodeAt(at) === Char.OpenBracket ? at - offset - 1 : -1;
}

export function matchesAt(stickyPattern: RegExp, text: string, offset: number): boolean {
  stickyPattern.lastIndex = offset;
  return stickyPattern.test(text);
}

/** The text that a sticky pattern matches at `offset`. */
export function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  return matchesAt(pattern, text, offset) ? text.slice(offset, pattern.lastIndex) : undefined;
}
