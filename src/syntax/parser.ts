import type { Block, Node } from "./ast.ts";
import { endOfLine, skipBlanks } from "./chars.ts";
import type { LuaSyntaxCode } from "./codes.ts";
import type { Features } from "./features.ts";
import { Scanner } from "./scanner.ts";
import { endsBlock, Token } from "./tokens.ts";
import type { DraftTree } from "./tree-builder.ts";

/** Lua's compilers give up at this depth too. It keeps every recursive walk of a tree within the stack. */
export const MAX_NESTING = 200;

/** The densest table of 5 MB has fewer, and a tree of this many takes nearly 1 GB. */
export const MAX_NODES = 5_500_000;

/** A message quotes no more of a token than fits beside it on a line. */
const MAX_QUOTED_LENGTH = 30;

const NO_FENCE = -1;

export type Closer = Token.End | Token.Until | Token.CloseParen | Token.CloseBrace | Token.CloseBracket;

const CLOSER_TEXT: Readonly<Record<Closer, string>> = {
  [Token.End]: "end",
  [Token.Until]: "until",
  [Token.CloseParen]: ")",
  [Token.CloseBrace]: "}",
  [Token.CloseBracket]: "]",
};

/** A keyword or bracket that waits for its closer. */
export interface Opener {
  readonly start: number;
  readonly end: number;
  readonly lineStart: number;
  readonly closer: Closer;
  readonly outerFence: number;
}

/** The state that the grammar's functions share, with their means of recovery. */
export class Parser extends Scanner {
  previousToken = Token.EndOfFile;
  previousStart = 0;
  previousEnd = 0;

  /** The nodes that comments may document, in the order in which they start. */
  readonly anchors: (Node | undefined)[] = [];
  /** The labels and gotos. */
  readonly jumps: Node[] = [];
  /** Where the construct starts that most likely lacks its closer. */
  suspect: number | undefined = undefined;
  /** How many constructs lacked their closer and were not known to. */
  surprises = 0;

  allowsVararg = true;
  inLoop = false;
  /** Between the `?` and the `:` of a ternary. */
  inTernary = false;
  openIfs = 0;
  openRepeats = 0;
  openBrackets = 0;

  /** Given from outside, because expressions and statements contain each other. */
  readonly parseBlock: (parser: Parser) => Block;
  private readonly unclosed: readonly number[];
  /** The constructs whose closer is indented less than they are, which suggests that it is another's. */
  private readonly misaligned: Opener[] = [];
  private fence = NO_FENCE;
  private hiddenToken = Token.EndOfFile;
  private depth = 0;

  /** `unclosed` has the starts of the constructs that end where their indentation does. */
  constructor(tree: DraftTree, features: Features, parseBlock: Parser["parseBlock"], unclosed: readonly number[]) {
    super(tree, features);
    this.parseBlock = parseBlock;
    this.unclosed = unclosed;
    this.token = this.scan();
  }

  next(): void {
    this.previousToken = this.token;
    this.previousStart = this.start;
    this.previousEnd = this.end;
    this.token = this.scan();
    if (this.fence !== NO_FENCE) this.applyFence();
  }

  /** Unlike a comparison, this does not make TypeScript believe that the token stays the same. */
  at(token: Token): boolean {
    return this.token === token;
  }

  accept(token: Token): boolean {
    if (this.token !== token) return false;
    this.next();
    return true;
  }

  expect(token: Token, text: string): boolean {
    if (this.accept(token)) return true;
    this.missing("miss-symbol", `\`${text}\``);
    return false;
  }

  /** Reports that something should follow the previous token. */
  missing(code: LuaSyntaxCode, what: string): void {
    if (this.previousStart <= this.quietUntil) return;
    if (this.startsLine || this.token === Token.EndOfFile) {
      const end = Math.min(this.previousEnd, endOfLine(this.text, this.previousStart));
      this.fault(code, `Expected ${what} after ${this.quote(this.previousStart, end)}.`, this.previousStart, end);
    } else {
      this.fault(code, `Expected ${what}, but found ${this.quote(this.start, this.end)}.`);
    }
  }

  skipUnexpected(): void {
    if (this.token === Token.DoubleSlash) {
      this.fault("err-comment-prefix", "Lua's comments start with `--`.");
      this.skipLineComment();
      this.token = this.scan();
      return;
    }
    const code = this.token === Token.Unknown ? "unknown-symbol" : "unexpect-symbol";
    this.fault(code, `Unexpected ${this.quote(this.start, this.end)}.`);
    this.next();
  }

  /** Keeps a place among the anchors for the node that starts here. */
  reserveAnchor(): number {
    return this.anchors.push(undefined) - 1;
  }

  /** Goes one level deeper. Past the limit of depth or of nodes, the rest of the file is given up. */
  descend(): void {
    if ((++this.depth <= MAX_NESTING && this.nextId <= MAX_NODES) || this.token === Token.EndOfFile) return;
    if (this.depth > MAX_NESTING) {
      this.report("nesting-limit", `The code is nested more than ${MAX_NESTING} levels deep.`, this.start, this.end);
    }
    this.start = this.end = this.quietUntil = this.text.length;
    this.token = Token.EndOfFile;
  }

  ascend(): void {
    this.depth--;
  }

  /**
   * Takes a token that needs a closer. If the construct is known to lack it, a fence goes up: the first line that is
   * not indented further than the opener's reads as `Dedent`, at which every rule of the grammar stops.
   */
  open(closer: Closer): Opener {
    const opener = { start: this.start, end: this.end, lineStart: this.lineStart, closer, outerFence: this.fence };
    if (closer >= Token.CloseParen) this.openBrackets++;
    if (this.unclosed.length > 0 && this.unclosed.includes(this.start)) this.fence = this.indentOf(opener);
    this.next();
    return opener;
  }

  close(opener: Opener): boolean {
    const isClosed = this.token === opener.closer;
    if (opener.closer >= Token.CloseParen) this.openBrackets--;
    this.fence = opener.outerFence;
    if (!isClosed) {
      this.reportUnclosed(opener);
      if (this.token === Token.Dedent) this.token = this.hiddenToken;
      this.applyFence();
      return false;
    }
    if (this.startsLine && this.start - this.lineStart < this.indentOf(opener)) this.misaligned.push(opener);
    this.next();
    return true;
  }

  /** Whether a fault has been reported on the line of `offset` or later. */
  hasFaultSince(offset: number): boolean {
    return this.quietUntil >= offset;
  }

  private reportUnclosed(opener: Opener): void {
    if (!this.unclosed.includes(opener.start) && ++this.surprises === 1) {
      const thief = this.misaligned.find(
        ({ start, closer }) => start > opener.start && closer === opener.closer && !this.unclosed.includes(start),
      );
      this.suspect = (thief ?? opener).start;
    }
    if (this.hasFaultSince(opener.start)) return;
    const closer = `\`${CLOSER_TEXT[opener.closer]}\``;
    if (opener.closer >= Token.CloseParen) {
      this.missing("miss-symbol", closer);
      return;
    }
    const code = opener.closer === Token.End ? "miss-end" : "miss-symbol";
    this.fault(code, `This ${this.quote(opener.start, opener.end)} lacks its ${closer}.`, opener.start, opener.end);
  }

  private applyFence(): void {
    const { token, fence } = this;
    const indent = this.start - this.lineStart;
    if (!this.startsLine || indent > fence || token === Token.EndOfFile) return;
    const mayAlign = endsBlock(token) || token === Token.Then || token in CLOSER_TEXT;
    if (indent === fence && mayAlign) return;
    this.hiddenToken = token;
    this.token = Token.Dedent;
  }

  private indentOf({ lineStart }: Opener): number {
    return skipBlanks(this.text, lineStart) - lineStart;
  }

  private quote(start: number, end: number): string {
    const shown = this.text.slice(start, Math.min(end, start + MAX_QUOTED_LENGTH));
    return `\`${shown.slice(0, endOfLine(shown, 0)).trimEnd()}\``;
  }
}
