import { bind } from "../binder/bind.ts";
import type { BoundFile } from "../binder/bound-file.ts";
import { causeOf, type Problem } from "../config/problem.ts";
import { dialectOf, type Settings } from "../config/settings.ts";
import type { Span, SyntaxTree } from "../syntax/ast.ts";
import { LineIndex } from "../syntax/line-index.ts";
import { parse } from "../syntax/parse.ts";
import { MAX_NODES } from "../syntax/parser.ts";
import { type DeclaredNames, scanAnnotations } from "./annotation-scan.ts";
import type { SourceFile } from "./program.ts";
import { RewrittenText, type TextChange } from "./rewritten-text.ts";

/** What a file needs of the store that holds it. */
export interface FileContext {
  readonly settings: Settings;
  read(path: string): string | Problem;
  changesTo(file: ProjectFile): readonly TextChange[];
  /** Called at the first use of a tree since `isTreeInUse` was cleared. */
  treeUsed(file: ProjectFile): void;
}

/** Each stage from reading to binding is computed when it is first needed. */
export class ProjectFile implements SourceFile {
  origin: SourceFile["origin"] = "library";
  root = "";
  /** Whether the layout gave it its origin and root. */
  isPlaced = false;
  isTreeInUse = false;
  private content: string | Problem | undefined = undefined;
  /** Why the tree is an empty one. */
  private refusal: Problem | undefined = undefined;
  private rewritten: RewrittenText | null | undefined = undefined;
  private names: DeclaredNames | undefined = undefined;
  private syntax: SyntaxTree | undefined = undefined;
  private binding: BoundFile | undefined = undefined;
  private lineIndex: LineIndex | undefined = undefined;
  private originalLineIndex: LineIndex | undefined = undefined;

  constructor(
    readonly id: number,
    readonly path: string,
    private readonly context: FileContext,
  ) {}

  /** Empty if the file cannot be read. */
  get originalText(): string {
    this.content ??= this.context.read(this.path);
    return typeof this.content === "string" ? this.content : "";
  }

  /** Why the file counts as empty. Some causes show only once it is parsed. */
  get problem(): Problem | undefined {
    return this.originalText === "" && typeof this.content === "object" ? this.content : this.refusal;
  }

  get text(): string {
    return this.rewriting?.text ?? this.originalText;
  }

  get declaredNames(): DeclaredNames {
    this.names ??= scanAnnotations(this.text);
    return this.names;
  }

  get isParsed(): boolean {
    return this.syntax !== undefined;
  }

  get tree(): SyntaxTree {
    this.syntax ??= this.guarded(() => this.parse());
    if (!this.isTreeInUse) {
      this.isTreeInUse = true;
      this.context.treeUsed(this);
    }
    return this.syntax;
  }

  get bound(): BoundFile {
    const { tree } = this;
    this.binding ??= this.guarded(() => bind(tree, this.context.settings["runtime.special"]));
    return this.binding;
  }

  get lines(): LineIndex {
    if (!this.rewriting) return this.originalLines;
    this.lineIndex ??= new LineIndex(this.text);
    return this.lineIndex;
  }

  get originalLines(): LineIndex {
    this.originalLineIndex ??= new LineIndex(this.originalText);
    return this.originalLineIndex;
  }

  toOriginal(offset: number): number {
    return this.rewriting?.toOriginal(offset) ?? offset;
  }

  fromOriginal(offset: number): number {
    return this.rewriting?.fromOriginal(offset) ?? offset;
  }

  isGenerated(span: Span): boolean {
    return this.rewriting?.isGenerated(span) ?? false;
  }

  dropTree(): void {
    this.syntax = this.binding = this.refusal = undefined;
  }

  /** Frees a text that was read only to be scanned. */
  dropTextUnlessParsed(): void {
    if (!this.syntax) this.content = this.rewritten = undefined;
  }

  /** Forgets all that was read and computed. */
  reset(): void {
    this.dropTree();
    this.content = this.rewritten = this.names = this.lineIndex = this.originalLineIndex = undefined;
  }

  /** Reads the file again, and tells whether that may have changed it. */
  refresh(): boolean {
    const content = this.content === undefined ? undefined : this.context.read(this.path);
    if (content !== undefined && content === this.content) return false;
    this.reset();
    this.content = content;
    return true;
  }

  private parse(): SyntaxTree {
    const tree = parse(this.text, dialectOf(this.context.settings), this.id);
    if (tree.nodes.length <= MAX_NODES) return tree;
    return this.refuse(`The file has more than the limit of ${MAX_NODES / 1e6} million syntax nodes.`);
  }

  /** Only the first to ask meets an exception. Every file that depends on this one would meet it too. */
  private guarded<T>(stage: () => T): T {
    try {
      return stage();
    } catch (error) {
      this.syntax = this.refuse(`internal-error in reading this file, which is a fault of lcats: ${causeOf(error)}`);
      throw error;
    }
  }

  private refuse(message: string): SyntaxTree {
    this.refusal = { path: this.path, severity: "error", message };
    return parse("", dialectOf(this.context.settings), this.id);
  }

  private get rewriting(): RewrittenText | null {
    if (this.rewritten === undefined) {
      const changes = this.context.changesTo(this);
      this.rewritten = changes.length > 0 ? new RewrittenText(this.originalText, changes) : null;
    }
    return this.rewritten;
  }
}
