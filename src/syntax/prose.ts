import type { SyntaxTree } from "./ast.ts";
import { endOfLine } from "./chars.ts";
import {
  cleanDescription,
  closerLength,
  commentEnd,
  commentIndexAt,
  commentStart,
  contentEnd,
  hangsUnder,
} from "./comments.ts";
import type { Doc, DocBlock, Tag, TypeNode } from "./doc-ast.ts";
import { Kind } from "./kind.ts";
import { childrenOf } from "./navigate.ts";

interface Line {
  /** Without the comment's dashes, but with its indentation. */
  readonly text: string;
  readonly comment: number;
}

/** The prose of a block, by what it describes. */
interface Shares {
  readonly general: Line[];
  readonly above: Map<Tag, Line[]>;
  readonly below: Map<Tag, Line[]>;
}

/** Completion asks for every field of a class in turn. */
const sharesByBlock = new WeakMap<DocBlock, Shares>();

/** What the comments say about their owner as a whole, as Markdown. Empty if they say nothing. */
export function describeDoc(doc: Doc | undefined): string {
  return paragraphs(doc?.blocks.flatMap(describeBlock) ?? []);
}

/** What the comments say about one tag, as Markdown. Empty if they say nothing. */
export function describeTag(tag: Tag): string {
  if (tag.parent?.kind !== Kind.DocBlock) return "";
  const { general, above, below } = sharesOf(tag.parent);
  const isDeclaration = tag.kind === Kind.ClassTag || tag.kind === Kind.EnumTag;
  const own = [trailingText(tag), markdown(below.get(tag) ?? [])].filter(Boolean).join("\n");
  return paragraphs([markdown(isDeclaration ? general : (above.get(tag) ?? [])), own]);
}

function describeBlock(block: DocBlock): string[] {
  const heads = block.tags.filter(
    ({ kind }) => kind === Kind.TypeTag || kind === Kind.ClassTag || kind === Kind.EnumTag,
  );
  return [markdown(sharesOf(block).general), ...heads.map(trailingText)];
}

function trailingText(tag: Tag): string {
  const { text } = tag.tree;
  const start = headLineEnd(tag);
  return cleanDescription(
    text.slice(start ?? tag.end, start === undefined ? tag.descriptionEnd : endOfLine(text, start)),
  );
}

/** For a tag with `---|` lines, where the grammar ends on the line above them. */
function headLineEnd(tag: Tag): number | undefined {
  const slot = tag.kind === Kind.ReturnTag ? tag.results.at(-1) : undefined;
  const type = slot?.type ?? childrenOf(tag).at(-1);
  const name = slot ? slot.name : "name" in tag && typeof tag.name === "object" ? tag.name : undefined;
  if (tag.kind === Kind.EnumTag && tag.members.length > 0) return (tag.base ?? tag.name).end;
  if (type?.kind !== Kind.UnionType || !startsMemberLine(tag.tree, type.members.at(-1))) return undefined;
  const head = type.members.findLast((member) => !startsMemberLine(tag.tree, member));
  const end = Math.max(head?.end ?? 0, name?.end ?? 0) || endOfLine(tag.tree.text, tag.start);
  return tag.tree.text[end] === "?" ? end + 1 : end;
}

function startsMemberLine(tree: SyntaxTree, member: TypeNode | undefined): boolean {
  if (!member) return false;
  return /^---\s*\|/.test(tree.text.slice(commentStart(tree, commentIndexAt(tree, member.start)), member.start));
}

function sharesOf(block: DocBlock): Shares {
  let shares = sharesByBlock.get(block);
  if (!shares) {
    shares = share(block);
    sharesByBlock.set(block, shares);
  }
  return shares;
}

function share(block: DocBlock): Shares {
  const { tree } = block;
  const shares: Shares = { general: [], above: new Map(), below: new Map() };
  const tags = childrenOf(block) as Tag[];
  const modifiers = new Set(tags.flatMap((tag) => (tag.kind === Kind.FieldTag ? tag.modifiers : [])));
  let previous: Tag | undefined;
  let lines: Line[] = [];
  let first = commentIndexAt(tree, block.start);
  for (const tag of [...tags, undefined]) {
    const end = tag ? commentIndexAt(tree, tag.start) : commentIndexAt(tree, block.end - 1) + 1;
    for (let index = first; index < end; index++) appendLines(lines, tree, index);
    if (tag) first = commentIndexAt(tree, tag.end - 1) + 1;
    if (tag && (tag.kind === Kind.DiagnosticTag || modifiers.has(tag))) continue;
    shareGap(shares, lines, previous, tag);
    previous = tag;
    lines = [];
  }
  return shares;
}

function appendLines(lines: Line[], tree: SyntaxTree, comment: number): void {
  const start = commentStart(tree, comment);
  const closer = closerLength(tree.text, start);
  if (closer === 0) {
    const text = tree.text
      .slice(start, commentEnd(tree, comment))
      .replace(/^(?:-+|\/\/+)/, "")
      .trimEnd();
    // A bare unknown tag, such as `@nodoc`, speaks to some other tool.
    if (!/^\s*@\w+$/.test(text)) lines.push({ text, comment });
    return;
  }
  const opener = tree.text.startsWith("/*", start) ? closer : closer + 2;
  for (const text of tree.text.slice(start + opener, contentEnd(tree, comment)).split(/\r\n?|\n/)) {
    lines.push({ text: text.trimEnd(), comment });
  }
}

/** Shares out the lines between two tags. */
function shareGap(shares: Shares, lines: Line[], previous: Tag | undefined, next: Tag | undefined): void {
  if (previous) shares.below.set(previous, lines.splice(0, continuationLength(lines, previous, next)));
  const describesNext = next?.kind === Kind.FieldTag || next?.kind === Kind.AliasTag;
  if (describesNext) {
    // A paragraph that touches `@class` and is set off from the first field is about the class.
    const blank = previous?.kind === Kind.ClassTag ? lines.findIndex(({ text }) => !text) : -1;
    shares.above.set(next, lines.splice(Math.max(0, blank)));
  }
  if (lines.length > 0) shares.general.push({ text: "", comment: -1 });
  for (const line of lines) shares.general.push(line);
}

/** How many of the lines go on with the description of `tag`. */
function continuationLength(lines: readonly Line[], tag: Tag, next: Tag | undefined): number {
  const { kind } = tag;
  const isEntry = kind === Kind.ParamTag || kind === Kind.ReturnTag;
  if (!isEntry && kind !== Kind.FieldTag && kind !== Kind.DeprecatedTag && kind !== Kind.AliasTag) return 0;
  // A line that is not indented continues the tag only where it cannot be about something else.
  const isContested = next?.kind === Kind.FieldTag || next?.kind === Kind.AliasTag;
  let takesFlush =
    !isContested && (trailingText(tag) !== "" || (isEntry && next !== undefined) || kind === Kind.AliasTag);
  let length = 0;
  for (const [index, { text, comment }] of lines.entries()) {
    if (!text) takesFlush = false;
    else if (hangsUnder(tag.tree, comment, tag.start) || (takesFlush && !/^\s*@/.test(text))) length = index + 1;
    else break;
  }
  return length;
}

function markdown(lines: readonly Line[]): string {
  let indent = Number.POSITIVE_INFINITY;
  // Unknown tags often touch the dashes where the prose round them does not.
  for (const { text } of lines) if (text && !text.startsWith("@")) indent = Math.min(indent, text.search(/\S/));
  const joined = lines.map(({ text }) => (text.startsWith("@") ? text : text.slice(indent))).join("\n");
  return joined
    .replace(/\n{3,}/g, "\n\n")
    .replace(/^\n+/, "")
    .trimEnd();
}

function paragraphs(texts: readonly string[]): string {
  return texts.filter(Boolean).join("\n\n");
}
