import type { NumberLiteral } from "./ast.ts";
import { Char, endOfLine, isDigit, isLineBreak, isWordChar, longBracketLevel } from "./chars.ts";
import type { LuaSyntaxCode } from "./codes.ts";
import { readEscape } from "./escapes.ts";
import type { Features } from "./features.ts";
import { numeralAt, readNumeral } from "./numbers.ts";
import { keywordTokens, Token } from "./tokens.ts";
import { type DraftTree, TreeBuilder } from "./tree-builder.ts";

const LONGEST_KEYWORD = "function".length;
/** Up to this many digits add up exactly in a double. */
const MAX_EXACT_DIGITS = 15;

/** Reads Lua text one token at a time. The current token lives in fields, so that none is allocated. */
export class Scanner extends TreeBuilder {
  readonly features: Features;
  token = Token.EndOfFile;
  start = 0;
  end = 0;
  /** The text of a name or keyword, or the value of a string. */
  value = "";
  /** Starts as a float, because V8 throws away optimized code when an integer field turns into one. */
  numberValue = Number.NaN;
  numberForm: NumberLiteral["form"] = "integer";
  /** Whether a line break lies between this token and the one before. */
  startsLine = false;
  lineStart = 0;
  /** The end of the line of the latest fault. More faults up to there are only its echoes. */
  protected quietUntil = -1;
  private readonly hasCarriageReturns: boolean;

  constructor(tree: DraftTree, features: Features) {
    super(tree);
    this.features = features;
    const { text } = tree;
    this.hasCarriageReturns = text.includes("\r");
    while (text.charCodeAt(this.end) === Char.ByteOrderMark) this.end++;
    if (text.charCodeAt(this.end) === Char.Hash) this.end = endOfLine(text, this.end);
  }

  /** Reports text that the grammar cannot read, once a line. */
  fault(code: LuaSyntaxCode, message: string, start = this.start, end = this.end): void {
    if (start <= this.quietUntil) return;
    this.quietUntil = endOfLine(this.text, start);
    this.report(code, message, start, end);
  }

  /** Reports syntax that the configured version lacks. */
  unsupported(what: string, needs: string, start = this.start, end = this.end): void {
    const message = `${what} needs ${needs}, but the version is set to ${this.tree.dialect.version}.`;
    this.report("unsupport-symbol", message, start, end);
  }

  /** Reports a nonstandard symbol unless the dialect allows it. */
  requireSymbol(symbol: string, start = this.start, end = this.end, standard?: string): void {
    if (this.features.symbols.has(symbol)) return;
    const advice = standard ? `Write \`${standard}\`, or add` : "To allow it, add";
    const message = `\`${this.text.slice(start, end)}\` is not standard Lua. ${advice} "${symbol}" to \`runtime.nonstandardSymbol\`.`;
    this.report("err-nonstandard-symbol", message, start, end);
  }

  /** The kind of the token after this one. */
  peek(): Token {
    const { token, start, end, value, startsLine, lineStart, quietUntil } = this;
    const { comments, problems } = this.tree;
    const commentCount = comments.length;
    const problemCount = problems.length;
    const next = this.scan();
    comments.length = commentCount;
    problems.length = problemCount;
    this.token = token;
    this.start = start;
    this.end = end;
    this.value = value;
    this.startsLine = startsLine;
    this.lineStart = lineStart;
    this.quietUntil = quietUntil;
    return next;
  }

  /** Takes the rest of the line, from the current token on, for a comment. */
  protected skipLineComment(): void {
    const lineFeed = this.hasCarriageReturns ? -1 : this.text.indexOf("\n", this.start);
    this.end = lineFeed < 0 ? endOfLine(this.text, this.start) : lineFeed;
    this.tree.comments.push(this.start, this.end);
  }

  protected scan(): Token {
    const { text } = this;
    this.startsLine = false;
    for (let at = this.end; at < text.length; ) {
      const char = text.charCodeAt(at);
      if (char === Char.Space || (char >= Char.Tab && char <= Char.CarriageReturn)) {
        at++;
        if (char === Char.LineFeed || char === Char.CarriageReturn) {
          this.startsLine = true;
          this.lineStart = at;
        }
        continue;
      }
      this.start = at;
      if (isWordChar(char)) return char <= Char.Nine ? this.scanNumber() : this.scanName(char);
      const token = this.scanSymbol(char);
      if (token !== undefined) return token;
      at = this.end;
    }
    this.start = this.end = text.length;
    return Token.EndOfFile;
  }

  /** Undefined where it has skipped something, such as a comment. */
  private scanSymbol(char: number): Token | undefined {
    const { text, start } = this;
    this.end = start + 1;
    switch (char) {
      case Char.OpenParen:
        return Token.OpenParen;
      case Char.CloseParen:
        return Token.CloseParen;
      case Char.Comma:
        return Token.Comma;
      case Char.Dot:
        if (this.take(Char.Dot)) return this.take(Char.Dot) ? Token.Dots : Token.Concat;
        return isDigit(text.charCodeAt(start + 1)) ? this.scanNumber() : Token.Dot;
      case Char.Minus:
        if (this.take(Char.Minus)) return this.skipComment();
        return this.take(Char.Greater) ? Token.Arrow : Token.Minus;
      case Char.Equals:
        return this.take(Char.Equals) ? Token.Equal : Token.Assign;
      case Char.Quote:
      case Char.DoubleQuote:
        return this.scanQuotedString(char);
      case Char.OpenBrace:
        return Token.OpenBrace;
      case Char.CloseBrace:
        return Token.CloseBrace;
      case Char.OpenBracket: {
        const level = longBracketLevel(text, start);
        return level < 0 ? Token.OpenBracket : this.scanLongString(level);
      }
      case Char.CloseBracket:
        return Token.CloseBracket;
      case Char.Colon:
        return this.take(Char.Colon) ? Token.DoubleColon : Token.Colon;
      case Char.Hash:
        return Token.Hash;
      case Char.Plus:
        return Token.Plus;
      case Char.Star:
        return Token.Star;
      case Char.Percent:
        return Token.Percent;
      case Char.Caret:
        return Token.Caret;
      case Char.Semicolon:
        return Token.Semicolon;
      case Char.Less:
        if (this.take(Char.Less)) return Token.ShiftLeft;
        return this.take(Char.Equals) ? Token.LessEqual : Token.Less;
      case Char.Greater:
        if (this.take(Char.Greater)) return Token.ShiftRight;
        return this.take(Char.Equals) ? Token.GreaterEqual : Token.Greater;
      case Char.Tilde:
        if (!text.startsWith("~>>", start)) return this.take(Char.Equals) ? Token.NotEqual : Token.Tilde;
        this.end = start + 3;
        return Token.ArithmeticShift;
      default:
        return this.scanRareSymbol(char);
    }
  }

  private scanRareSymbol(char: number): Token | undefined {
    switch (char) {
      case Char.Slash:
        if (this.take(Char.Star)) return this.skipCComment();
        if (!this.take(Char.Slash)) return Token.Slash;
        if (!this.features.symbols.has("//")) return Token.DoubleSlash;
        this.skipLineComment();
        return undefined;
      case Char.Ampersand:
        return this.take(Char.Ampersand) ? this.respelled("&&", "and", Token.And) : Token.Ampersand;
      case Char.Bar:
        // The parser checks `||`, which may also open a short function.
        return this.take(Char.Bar) ? Token.Or : Token.Bar;
      case Char.Bang:
        if (this.take(Char.Equals)) return this.respelled("!=", "~=", Token.NotEqual);
        return this.respelled("!", "not", Token.Not);
      case Char.Question:
        return this.take(Char.Question) ? Token.Coalesce : Token.Question;
      case Char.Backtick:
        if (!this.features.symbols.has("`")) this.fault("err-nonstandard-symbol", "Lua strings take `\"` or `'`.");
        return this.scanQuotedString(char);
      case Char.ByteOrderMark:
        this.report("unknown-symbol", "A byte order mark may only start the file.", this.start, this.end);
        return undefined;
      default:
        return char >= Char.FirstNonAscii ? this.scanUnicodeName() : Token.Unknown;
    }
  }

  private take(char: Char): boolean {
    if (this.text.charCodeAt(this.end) !== char) return false;
    this.end++;
    return true;
  }

  private respelled(symbol: string, standard: string, token: Token): Token {
    this.requireSymbol(symbol, this.start, this.end, standard);
    return token;
  }

  private scanName(first: number): Token {
    const { text, start } = this;
    let end = start + 1;
    for (; end < text.length; end++) {
      const char = text.charCodeAt(end);
      if (isWordChar(char)) continue;
      if (char >= Char.FirstNonAscii) return this.scanUnicodeName();
      break;
    }
    const name = text.slice(start, end);
    this.end = end;
    this.value = name;
    if (first < Char.LowerA || name.length > LONGEST_KEYWORD) return Token.Name;
    return keywordTokens.get(name) ?? (name === "goto" && this.features.reservesGoto ? Token.Goto : Token.Name);
  }

  private scanUnicodeName(): Token {
    const { text, start } = this;
    let end = start;
    while (isWordChar(text.charCodeAt(end)) || text.charCodeAt(end) >= Char.FirstNonAscii) end++;
    this.end = end;
    this.value = text.slice(start, end);
    if (!this.features.unicodeNames) {
      this.fault(
        "unicode-name",
        `\`${this.value}\` has characters outside ASCII, which needs \`runtime.unicodeName\`.`,
      );
    }
    return Token.Name;
  }

  private scanNumber(): Token {
    const { text, start } = this;
    let end = start;
    let value = 0;
    let char = text.charCodeAt(end);
    for (; isDigit(char); char = text.charCodeAt(++end)) value = value * 10 + char - Char.Zero;
    this.end = end;
    this.numberValue = value;
    this.numberForm = "integer";
    if (isWordChar(char) || char === Char.Dot || end - start > MAX_EXACT_DIGITS) this.scanNumeral();
    return Token.Number;
  }

  private scanNumeral(): void {
    const source = numeralAt(this.text, this.start, this.features);
    this.end = this.start + source.length;
    const numeral = readNumeral(source.replaceAll("_", ""));
    if (!numeral) {
      if (/^[\d.]+e[+-]?$/i.test(source))
        this.fault("miss-exponent", `\`${source}\` lacks the digits of its exponent.`);
      else this.fault("malformed-number", `\`${source}\` is not a number.`);
      return;
    }
    this.numberValue = numeral.value;
    this.numberForm = numeral.form;
    if (source.includes("_")) this.requireSymbol("number_underscore");
    if (this.features.isJit) return;
    if (numeral.needsJit) this.unsupported(`\`${source}\``, "LuaJIT");
    else if (this.features.minor === 1 && /x.*[.+-]/i.test(source)) this.unsupported(`\`${source}\``, "Lua 5.2");
  }

  private scanQuotedString(quote: number): Token {
    const { text, start } = this;
    let value = "";
    let pieceStart = start + 1;
    let at = pieceStart;
    while (at < text.length) {
      const char = text.charCodeAt(at);
      if (char === quote) {
        this.value = value + text.slice(pieceStart, at);
        this.end = at + 1;
        return Token.String;
      }
      if (char === Char.Backslash) {
        const sequence = readEscape(text, at, this.features);
        if (sequence.fault) this.report(sequence.fault.code, sequence.fault.message, at, at + sequence.length);
        value += text.slice(pieceStart, at) + sequence.value;
        at += sequence.length;
        pieceStart = at;
      } else if (char <= Char.CarriageReturn && isLineBreak(char)) break;
      else at++;
    }
    this.value = value + text.slice(pieceStart, at);
    this.end = at;
    this.fault("miss-symbol", `This string lacks its closing ${text[start]}.`);
    return Token.String;
  }

  private scanLongString(level: number): Token {
    const contentEnd = this.skipLongBracket(this.start, level, "string");
    let value = this.text.slice(this.start + level + 2, contentEnd);
    if (this.hasCarriageReturns) value = value.replace(/\r\n?/g, "\n");
    this.value = value.charCodeAt(0) === Char.LineFeed ? value.slice(1) : value;
    return Token.String;
  }

  private skipComment(): undefined {
    const level = longBracketLevel(this.text, this.end);
    if (level < 0) {
      this.skipLineComment();
    } else {
      this.skipLongBracket(this.end, level, "comment");
      this.tree.comments.push(this.start, this.end);
    }
  }

  private skipCComment(): undefined {
    if (!this.features.symbols.has("/**/")) this.fault("err-c-long-comment", "Lua's long comments are `--[[ ... ]]`.");
    this.skipPast("*/", this.end, "comment");
    this.tree.comments.push(this.start, this.end);
  }

  /** Gives the end of the content. */
  private skipLongBracket(open: number, level: number, what: string): number {
    const contentStart = open + level + 2;
    const contentEnd = this.skipPast(`]${"=".repeat(level)}]`, contentStart, what);
    if (level === 0 && this.features.minor === 1 && !this.features.isJit) {
      const nested = contentStart + this.text.slice(contentStart, contentEnd).indexOf("[[");
      if (nested >= contentStart) {
        this.report("nesting-long-mark", "Lua 5.1 refuses `[[` inside `[[ ]]`. Use `[=[ ]=]`.", nested, nested + 2);
      }
    }
    return contentEnd;
  }

  private skipPast(closer: string, contentStart: number, what: string): number {
    const contentEnd = this.text.indexOf(closer, contentStart);
    if (contentEnd >= 0) {
      this.end = contentEnd + closer.length;
      return contentEnd;
    }
    this.fault("miss-symbol", `This ${what} lacks its closing \`${closer}\`.`, this.start, contentStart);
    this.end = this.quietUntil = this.text.length;
    return this.end;
  }
}
