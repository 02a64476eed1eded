// Which node a block of comments documents.
import type { Documented, FunctionExpression, Node, SyntaxTree } from "./ast.ts";
import { Char, endOfLine, isLineBreak, skipBlanks, skipBlanksBack } from "./chars.ts";
import { closerLength, nextLineText } from "./comments.ts";
import type { Doc, DocBlock, Tag } from "./doc-ast.ts";
import { Kind } from "./kind.ts";
import { firstEndingFrom } from "./navigate.ts";
import { firstIndexWhere } from "./sorted.ts";

type Owner = Node & Documented;

export interface Target {
  readonly owner: Owner;
  readonly func: FunctionExpression | undefined;
}

/** Finds the targets of comments, which must be asked about in source order. */
export class TargetFinder {
  private readonly tree: SyntaxTree;
  private readonly text: string;
  private readonly anchors: readonly (Node | undefined)[];
  /** The first anchor that starts after the latest comment. */
  private next = 0;
  /** The start of the line that holds `seenUpTo`, kept so that a line with many comments is scanned once. */
  private lineStart = 0;
  private seenUpTo = 0;

  constructor(tree: SyntaxTree, anchors: readonly (Node | undefined)[]) {
    this.tree = tree;
    this.text = tree.text;
    this.anchors = anchors;
  }

  /** For comments that end at `end` and have no code before them. */
  below(end: number, tags: readonly Tag[]): Target | undefined {
    const start = nextLineText(this.text, end);
    if (start < 0) return undefined;
    this.advanceTo(start);
    return this.firstBetween(this.next, endOfLine(this.text, start), tags);
  }

  /** For a comment that has code before it on its line. */
  beside(start: number, end: number, tags: readonly Tag[]): Target | undefined {
    const { text, anchors } = this;
    this.advanceTo(start);
    const lineStart = this.lineStartOf(start);
    const latest = anchors[this.next - 1];
    const isInline = !endsLine(text, end);
    if (!latest || latest.start < lineStart) return isInline ? undefined : this.fallback(start, end, tags);
    const followsBinding = latest.kind === Kind.Binding && latest.end === skipBlanksBack(text, start);
    const typesOneName =
      closerLength(text, start) > 0 && !tags.some((tag) => tag.kind === Kind.TypeTag && tag.types.length > 1);
    if (followsBinding && typesOneName) return targetOf(latest, undefined, tags);
    if (isInline) return tags.length > 0 && "doc" in latest ? targetOf(latest, undefined, tags) : undefined;
    const first = firstIndexWhere(this.next, (index) => (anchors[index]?.start ?? 0) >= lineStart);
    const target = this.firstBetween(first, start, tags);
    if (target && !(target.owner.kind === Kind.ExpressionStatement && tags.some(needsVariable))) {
      return { owner: target.owner, func: this.openFunction(first, end) ?? target.func };
    }
    return this.fallback(start, end, tags);
  }

  /** For tags that nothing on their line takes: an assignment of several lines that ends there, or the next line. */
  private fallback(start: number, end: number, tags: readonly Tag[]): Target | undefined {
    if (tags.length === 0) return undefined;
    const codeEnd = endOfCodeBefore(this.text, start, end);
    const innermost = tags.some(needsVariable) ? firstEndingFrom(this.tree, codeEnd) : undefined;
    for (let node = innermost; node?.end === codeEnd; node = node.parent) {
      if (node.kind === Kind.Local || node.kind === Kind.Assign || (node.kind === Kind.TableField && !node.position)) {
        return { owner: node, func: assignedFunction(node) };
      }
    }
    return this.below(end, tags);
  }

  private advanceTo(offset: number): void {
    while ((this.anchors[this.next]?.start ?? offset) < offset) this.next++;
  }

  private lineStartOf(offset: number): number {
    let at = offset;
    while (at > this.seenUpTo && !isLineBreak(this.text.charCodeAt(at - 1))) at--;
    if (at > this.seenUpTo) this.lineStart = at;
    this.seenUpTo = offset;
    return this.lineStart;
  }

  private firstBetween(first: number, end: number, tags: readonly Tag[]): Target | undefined {
    let owner: Owner | undefined;
    for (let index = first; index < this.anchors.length; index++) {
      const anchor = this.anchors[index];
      if (!anchor || anchor.start >= end) break;
      if (anchor.kind === Kind.Function) return { owner: owner ?? anchor, func: anchor };
      if (!owner && "doc" in anchor) owner = anchor;
    }
    return owner && targetOf(owner, assignedFunction(owner), tags);
  }

  /** The innermost function that starts on the comment's line and goes on after it. */
  private openFunction(first: number, commentEnd: number): FunctionExpression | undefined {
    for (let index = this.next - 1; index >= first; index--) {
      const anchor = this.anchors[index];
      if (anchor?.kind === Kind.Function && anchor.end >= commentEnd) return anchor;
    }
    return undefined;
  }
}

function endsLine(text: string, offset: number): boolean {
  const next = skipBlanks(text, offset);
  const isLineComment = text.startsWith("--", next) && closerLength(text, next) === 0;
  return isLineComment || next === text.length || isLineBreak(text.charCodeAt(next));
}

function needsVariable({ kind }: Tag): boolean {
  return kind === Kind.TypeTag || kind === Kind.ClassTag || kind === Kind.ModuleTag;
}

/** A parameter's comments speak for its function where they have a tag of the signature. */
function targetOf(owner: Owner, func: FunctionExpression | undefined, tags: readonly Tag[]): Target {
  const { parent } = owner;
  const isSignature = tags.some(({ kind }) => kind === Kind.ParamTag || kind === Kind.ReturnTag);
  return { owner, func: isSignature && parent?.kind === Kind.Function ? parent : func };
}

/** The function that is the owner's value, although it starts on a later line. */
function assignedFunction(owner: Owner): FunctionExpression | undefined {
  let value: Node | undefined;
  if (owner.kind === Kind.TableField) value = owner.value;
  else if (owner.kind === Kind.Local || owner.kind === Kind.Assign) value = owner.values[0];
  return value?.kind === Kind.Function ? value : undefined;
}

export function attach(block: DocBlock, { owner, func }: Target): void {
  const sharesDoc = func?.doc === owner.doc;
  block.parent = block.owner = owner;
  block.func = func;
  owner.doc = extended(owner.doc, block);
  if (func) func.doc = sharesDoc ? owner.doc : extended(func.doc, block);
}

function extended(doc: Doc | undefined, block: DocBlock): Doc {
  return doc
    ? { blocks: [...doc.blocks, block], tags: doc.tags.concat(block.tags) }
    : { blocks: [block], tags: block.tags };
}

/** Makes each block the child of the innermost Lua node round it, which is the first to be numbered. */
export function placeUnowned({ nodes, root }: SyntaxTree, blocks: readonly DocBlock[]): void {
  const passed: DocBlock[] = [];
  let next = 0;
  for (let id = 0; id < root.id && (next < blocks.length || passed.length > 0); id++) {
    const node = nodes[id] as Node;
    while (next < blocks.length && (blocks[next] as DocBlock).end <= node.end) passed.push(blocks[next++] as DocBlock);
    while (passed.length > 0 && (passed.at(-1) as DocBlock).start >= node.start)
      (passed.pop() as DocBlock).parent = node;
  }
}

/** The end of the code that a comment follows. At the end of a line, a separator may lie between. */
export function endOfCodeBefore(text: string, commentStart: number, commentEnd: number): number {
  const end = skipBlanksBack(text, commentStart);
  const char = text.charCodeAt(end - 1);
  return (char === Char.Comma || char === Char.Semicolon) && endsLine(text, commentEnd)
    ? skipBlanksBack(text, end - 1)
    : end;
}
