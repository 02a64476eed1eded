import { Char, isDigit, matchAt } from "./chars.ts";
import type { AnnotationSyntaxCode } from "./codes.ts";
import { closerLength, commentEnd, commentStart, contentEnd, docTextStart, isContinued } from "./comments.ts";
import type { TypeNode, TypeParameterNode, Word } from "./doc-ast.ts";
import { readEscape } from "./escapes.ts";
import type { Features } from "./features.ts";
import { MAX_NESTING } from "./parser.ts";
import { type DraftTree, TreeBuilder } from "./tree-builder.ts";

/** A dot or dash belongs to a name only inside it, which leaves `T...`, `T-?` and a full stop to be read apart. */
const NAME = /[\w\u0080-\uffff](?:[.-]?[\w*\u0080-\uffff])*/y;
const LONG_STRING = /\[(=*)\[[^[\],\r\n]*\]\1\]/y;

/** Attempts can nest, so without a budget a contrived annotation would take exponential time. */
const MAX_FAILED_ATTEMPTS = 64;

/** What `peek` gives at the end of the annotation's text. */
export const END = 0;

/** Reads the text of one tag, character by character, because blanks matter in its grammar. */
export class DocScanner extends TreeBuilder {
  readonly features: Features;
  /** Given from outside, because types contain each other. */
  readonly parseType: (scanner: DocScanner) => TypeNode;
  /** The names of the types and type parameters that the file has declared so far. */
  readonly declaredNames = new Set<string>();

  /** Where reading goes on. */
  position = 0;
  /** The end of what was taken last. */
  end = 0;
  /** The end of the line that holds `end`. */
  lineEnd = 0;
  /** The index of the comment that holds `position`. */
  comment = 0;
  /** Inside brackets, a type goes on over lines and cannot be followed by a description. */
  brackets = 0;
  /** Whether the innermost brackets hold `name: Type` entries. */
  inNamedList = false;
  /** The parameters of the `infer` types read since the pattern of a conditional type began. */
  inferred: TypeParameterNode[] = [];
  /** After its first fault, a tag reads as if its text had ended. */
  hasFailed = false;

  private limit = 0;
  private lastStart = 0;
  private depth = 0;
  private failedAttempts = 0;

  constructor(tree: DraftTree, features: Features, parseType: DocScanner["parseType"]) {
    super(tree);
    this.features = features;
    this.parseType = parseType;
  }

  /** Starts a tag, whose `@` is at `offset` in the comment. */
  begin(comment: number, offset: number): void {
    this.comment = comment;
    this.position = offset;
    this.limit =
      docTextStart(this.text, commentStart(this.tree, comment)) < 0
        ? contentEnd(this.tree, comment)
        : commentEnd(this.tree, comment);
    this.hasFailed = false;
    this.brackets = this.depth = this.failedAttempts = this.orphans.length = 0;
    this.take(1);
  }

  /** Moves to the next character that is no blank, and gives it. */
  peek(): number {
    while (!this.hasFailed) {
      const { text, limit } = this;
      let at = this.position;
      while (at < limit && text.charCodeAt(at) <= Char.Space) at++;
      this.position = at;
      const char = at < limit ? text.charCodeAt(at) : END;
      if (this.brackets === 0) return char;
      const isRemark = char === Char.Hash || (char === Char.Minus && text.charCodeAt(at + 1) === Char.Minus);
      if (char !== END && !isRemark) return char;
      if (!this.nextLine()) break;
    }
    return END;
  }

  /** The character right after what was taken last. */
  touching(): number {
    return this.hasFailed || this.end >= this.lineEnd ? END : this.text.charCodeAt(this.end);
  }

  /** Moves to the next line if that is a `---` comment without a tag. */
  nextLine(): boolean {
    const { tree, text, comment } = this;
    if (!isContinued(tree, comment)) return false;
    const start = docTextStart(text, commentStart(tree, comment + 1));
    if (start < 0 || text.charCodeAt(start) === Char.At) return false;
    this.comment++;
    this.position = start;
    this.limit = commentEnd(tree, this.comment);
    return true;
  }

  /** Whether a line that starts with `|` comes before the next tag. */
  seesBarBelow(): boolean {
    const { tree, text } = this;
    for (let index = this.comment; !this.hasFailed && isContinued(tree, index); index++) {
      const start = docTextStart(text, commentStart(tree, index + 1));
      if (start < 0 && this.isPlainComment(index + 1)) continue;
      const char = start < 0 ? Char.At : text.charCodeAt(start);
      if (char === Char.Bar || char === Char.At) return char === Char.Bar;
    }
    return false;
  }

  /** Plain comments may stand between the `|` lines of a type. */
  skipCommentsBeforeBar(): void {
    if (!this.isPlainComment(this.comment + 1) || !this.seesBarBelow()) return;
    while (this.isPlainComment(this.comment + 1)) this.comment++;
  }

  private isPlainComment(index: number): boolean {
    const start = commentStart(this.tree, index);
    return start < this.text.length && docTextStart(this.text, start) < 0 && closerLength(this.text, start) === 0;
  }

  /** Where the next thing starts. */
  start(): number {
    this.peek();
    return this.position;
  }

  restOfLine(): string {
    return this.text.slice(this.position, this.limit);
  }

  take(length: number): void {
    this.lastStart = this.position;
    this.end = this.position = Math.min(this.position + length, this.limit);
    this.lineEnd = this.limit;
  }

  accept(char: Char): boolean {
    if (this.peek() !== char) return false;
    this.take(1);
    return true;
  }

  sees(symbol: string): boolean {
    return (
      this.peek() !== END && this.text.startsWith(symbol, this.position) && this.position + symbol.length <= this.limit
    );
  }

  acceptSymbol(symbol: string): boolean {
    if (!this.sees(symbol)) return false;
    this.take(symbol.length);
    return true;
  }

  expect(char: Char): void {
    if (!this.accept(char)) this.fail("luadoc-miss-symbol", `\`${String.fromCharCode(char)}\``);
  }

  /** What a sticky pattern matches next. */
  match(pattern: RegExp): string | undefined {
    return this.peek() === END ? undefined : matchAt(pattern, this.text, this.position);
  }

  acceptMatch(pattern: RegExp): Word | undefined {
    const text = this.match(pattern);
    if (text === undefined) return undefined;
    this.take(text.length);
    return { start: this.lastStart, end: this.end, text };
  }

  peekName(): string | undefined {
    return this.match(NAME);
  }

  acceptName(): Word | undefined {
    return this.acceptMatch(NAME);
  }

  expectName(code: AnnotationSyntaxCode, what: string): Word | undefined {
    return this.acceptName() ?? this.fail(code, what);
  }

  acceptWord(word: string): boolean {
    return this.sees(word) && this.peekName() === word && this.acceptSymbol(word);
  }

  /** The word spans the content. The closing quote may be lacking. */
  acceptString(): Word | undefined {
    const quote = this.peek();
    if (quote === Char.OpenBracket) return this.acceptLongString();
    if (quote !== Char.Quote && quote !== Char.DoubleQuote) return undefined;
    const { text, limit } = this;
    const start = this.position + 1;
    let value = "";
    let at = start;
    while (at < limit && text.charCodeAt(at) !== quote) {
      const sequence =
        text.charCodeAt(at) === Char.Backslash && at + 1 < limit ? readEscape(text, at, this.features) : undefined;
      value += sequence?.value ?? text.charAt(at);
      at += sequence?.length ?? 1;
    }
    this.take(at + 1 - this.position);
    return { start, end: Math.min(at, limit), text: /^(["']).*\1$/.test(value) ? value.slice(1, -1) : value };
  }

  private acceptLongString(): Word | undefined {
    const source = this.acceptMatch(LONG_STRING);
    if (!source) return undefined;
    const bracket = source.text.indexOf("[", 1) + 1;
    return { start: source.start + bracket, end: source.end - bracket, text: source.text.slice(bracket, -bracket) };
  }

  acceptNumber(): number | undefined {
    const char = this.peek();
    if (!isDigit(char) && char !== Char.Minus) return undefined;
    const sign = char === Char.Minus ? "-" : "";
    const digits = matchAt(NAME, this.text, this.position + sign.length);
    if (!digits || !/^(?:\d+(?:\.\d+)?|0x[\da-f]+)$/i.test(digits)) return undefined;
    this.take(sign.length + digits.length);
    return sign ? 0 - Number(digits) : Number(digits);
  }

  /** Reports what is lacking here. */
  fail(code: AnnotationSyntaxCode, what: string): undefined {
    if (!this.hasFailed) {
      this.report(
        code,
        `Expected ${what} after \`${this.text.slice(this.lastStart, this.end)}\`.`,
        this.lastStart,
        this.end,
      );
    }
    this.hasFailed = true;
  }

  /** Parses a form that may turn out to be something else; then nothing of it remains. */
  attempt<T>(parse: (scanner: DocScanner) => T | undefined): T | undefined {
    if (this.hasFailed || this.failedAttempts > MAX_FAILED_ATTEMPTS) return undefined;
    const { position, end, lineEnd, comment, limit, lastStart, orphans, inferred } = this;
    const { nodes, problems } = this.tree;
    const counts = [nodes.length, problems.length, orphans.length, inferred.length] as const;
    const result = parse(this);
    if (result !== undefined && !this.hasFailed) return result;
    [nodes.length, problems.length, orphans.length, inferred.length] = counts;
    Object.assign(this, { position, end, lineEnd, comment, limit, lastStart, hasFailed: false });
    this.failedAttempts++;
    return undefined;
  }

  /** Parses what stands between an opening bracket, which is next, and its closer. */
  enclosed<T>(closer: Char, isNamedList: boolean, parse: (scanner: DocScanner) => T): T {
    const { inNamedList } = this;
    this.peek();
    this.take(1);
    this.brackets++;
    this.inNamedList = isNamedList;
    const content = parse(this);
    this.expect(closer);
    this.brackets--;
    this.inNamedList = inNamedList;
    return content;
  }

  /** Parses the entries in brackets. A line break may stand for a separator, and a separator may end the list. */
  list<T>(closer: Char, isNamedList: boolean, parseEntry: (scanner: DocScanner) => T | undefined): T[] {
    return this.enclosed(closer, isNamedList, () => {
      const entries: T[] = [];
      while (this.peek() !== closer && this.peek() !== END) {
        const entry = parseEntry(this);
        if (entry !== undefined) entries.push(entry);
        if (this.accept(Char.Comma) || this.accept(Char.Semicolon)) continue;
        if (closer !== Char.CloseBrace || this.position <= this.lineEnd) break;
      }
      return entries;
    });
  }

  /** Goes one level deeper, and gives the depth to return to. */
  descend(): number {
    if (this.depth >= MAX_NESTING && !this.hasFailed) {
      this.report(
        "nesting-limit",
        `The type is nested more than ${MAX_NESTING} levels deep.`,
        this.lastStart,
        this.end,
      );
      this.hasFailed = true;
    }
    return this.depth++;
  }

  ascendTo(depth: number): void {
    this.depth = depth;
  }

  /** Removes the latest node, whose children then wait for another parent. */
  dissolve(children: readonly TypeNode[]): void {
    this.tree.nodes.pop();
    this.orphans.pop();
    for (const child of children) this.orphans.push(child);
  }
}
