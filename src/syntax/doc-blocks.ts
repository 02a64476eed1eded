import { attach, endOfCodeBefore, placeUnowned, type Target, TargetFinder } from "./attach.ts";
import { Char, isLineBreak, skipBlanks, skipBlanksBack } from "./chars.ts";
import { commentEnd, commentIndexAt, commentStart, hangsUnder, isContinued, tagStart } from "./comments.ts";
import type { DocBlock, Tag, TypeArgumentsTag } from "./doc-ast.ts";
import { linkMembers, splitTags } from "./doc-groups.ts";
import { DocScanner } from "./doc-scanner.ts";
import { parseTags } from "./doc-tags.ts";
import { parseType } from "./doc-types.ts";
import { Kind } from "./kind.ts";
import { compact } from "./lists.ts";
import type { Parser } from "./parser.ts";
import type { DraftTree } from "./tree-builder.ts";

/** Parses the annotations of a tree whose Lua code is complete, and attaches its comments. */
export function parseComments({ tree, features, anchors }: Parser): void {
  const { text } = tree;
  const count = tree.comments.length / 2;
  const scanner = new DocScanner(tree, features, parseType);
  const finder = new TargetFinder(tree, anchors);
  for (let first = 0, last = 0; first < count; first = ++last) {
    const start = commentStart(tree, first);
    const isTrailing = followsCode(text, start);
    const tags: Tag[] = [];
    for (; ; last++) {
      const at = tagStart(text, commentStart(tree, last));
      if (at >= 0) {
        scanner.begin(last, at);
        parseTags(scanner, tags);
        while (commentEnd(tree, last) < scanner.end) last++;
      }
      if (isTrailing || !isContinued(tree, last)) break;
    }
    const end = commentEnd(tree, last);
    let target: Target | undefined;
    if (!isTrailing) target = finder.below(end, tags);
    else if (tags.length === 0 || !tags.every(actsOnPlace)) target = finder.beside(start, end, tags);
    if (tags.length > 0) addTaggedBlocks(tree, first, last, tags, target);
    else if (target) attach(addBlock(tree, start, end, tags), target);
  }
  placeUnowned(
    tree,
    tree.docBlocks.filter((block) => !block.owner),
  );
  indexPlacedTags(tree);
}

function followsCode(text: string, offset: number): boolean {
  const before = skipBlanksBack(text, offset);
  const char = text.charCodeAt(before - 1);
  return before > 0 && !isLineBreak(char) && char !== Char.ByteOrderMark;
}

/** Such a tag concerns the place where it stands, and no declaration. */
function actsOnPlace({ kind }: Tag): boolean {
  return kind === Kind.DiagnosticTag || kind === Kind.CastTag || kind === Kind.AsTag || kind === Kind.TypeArgumentsTag;
}

/** Of the blocks in a run of comments, only the last can document code. */
function addTaggedBlocks(tree: DraftTree, first: number, last: number, tags: Tag[], target: Target | undefined): void {
  const groups = splitTags(tags, target?.func !== undefined);
  let groupFirst = first;
  for (const group of groups) {
    const isLast = group === groups.at(-1);
    const groupLast = isLast ? last : lastCommentOf(tree, group.at(-1) as Tag);
    const block = addBlock(tree, commentStart(tree, groupFirst), commentEnd(tree, groupLast), linkMembers(group));
    for (const tag of group) tag.parent = block;
    if (isLast && target && documentsCode(group, groupLast - groupFirst + 1)) attach(block, target);
    groupFirst = groupLast + 1;
  }
}

/** Prose between two blocks goes to the second, but for the lines that hang under the last tag of the first. */
function lastCommentOf(tree: DraftTree, tag: Tag): number {
  let index = commentIndexAt(tree, tag.end - 1);
  while (hangsUnder(tree, index + 1, tag.start) && tagStart(tree.text, commentStart(tree, index + 1)) < 0) index++;
  return index;
}

function documentsCode(tags: readonly Tag[], commentCount: number): boolean {
  if (tags.some((tag) => tag.kind !== Kind.AliasTag && !actsOnPlace(tag))) return true;
  return commentCount > tags.length && tags.every(actsOnPlace);
}

function addBlock(tree: DraftTree, start: number, end: number, tags: readonly Tag[]): DocBlock {
  const block: DocBlock = {
    kind: Kind.DocBlock,
    id: tree.nodes.length,
    tree,
    parent: undefined,
    start,
    end,
    tags: compact(tags),
    owner: undefined,
    func: undefined,
  };
  tree.nodes.push(block);
  tree.docBlocks.push(block);
  return block;
}

function indexPlacedTags(tree: DraftTree): void {
  const { text } = tree;
  const byArgsStart = new Map<number, TypeArgumentsTag>();
  for (const { start, end, tags } of tree.docBlocks) {
    for (const tag of tags) {
      if (tag.kind === Kind.CastTag) tree.casts.push(tag);
      else if (tag.kind === Kind.TypeArgumentsTag) byArgsStart.set(skipBlanks(text, end), tag);
      else if (tag.kind === Kind.AsTag && followsCode(text, start))
        tree.asTags.set(endOfCodeBefore(text, start, end), tag);
    }
  }
  if (byArgsStart.size === 0) return;
  for (const node of tree.nodes) if (node.kind === Kind.Call) node.typeArguments = byArgsStart.get(node.argsStart);
}
