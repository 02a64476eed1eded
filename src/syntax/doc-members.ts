// The `---| member # text` lines under a tag.
import { Char } from "./chars.ts";
import type { AnnotationSyntaxCode } from "./codes.ts";
import { cleanDescription } from "./comments.ts";
import type { TypeNode, Word } from "./doc-ast.ts";
import type { DocScanner } from "./doc-scanner.ts";
import { addMissingType, addUnion, parseMembers, parseType, startsType } from "./doc-types.ts";
import { Kind } from "./kind.ts";

/** A link to a help tag and a row of a Markdown table start with a bar too. */
const PROSE_WITH_BAR = /^\|(?:[^\s|"'`]+\|(?![\w"'`{[(])|[^#]*\|\s*$)/;

interface MemberLine<T> {
  readonly content: T;
  readonly description: string | undefined;
}

/** The type of a tag, which may be on the tag's line, on member lines, or on both. */
export function parseTagType(d: DocScanner, code: AnnotationSyntaxCode): TypeNode {
  const type = withMemberLines(d, startsType(d) ? parseType(d) : undefined);
  if (type) return type;
  d.fail(code, "a type");
  return addMissingType(d);
}

/** Extends `head`, the latest node, by the member lines that follow. */
export function withMemberLines(d: DocScanner, head: TypeNode | undefined): TypeNode | undefined {
  if (!d.seesBarBelow()) return head;
  const headEnd = d.end;
  const isUnion = head?.kind === Kind.UnionType;
  const members = isUnion ? [...head.members] : head ? [head] : [];
  const descriptions: (string | undefined)[] = members.map(() => undefined);
  if (isUnion) d.dissolve(members);
  for (const { content, description } of parseMemberLines(d, parseMembers)) {
    for (const member of content) {
      members.push(member);
      descriptions.push(description);
    }
  }
  const [first] = members;
  if (!first || (d.end === headEnd && !isUnion)) return head;
  return addUnion(d, head?.start ?? first.start, members, descriptions.some(Boolean) ? descriptions : undefined);
}

export function parseEnumMembers(d: DocScanner): Word[] {
  if (!d.seesBarBelow()) return [];
  return parseMemberLines(d, () => d.acceptString() ?? d.acceptName()).map((line) => line.content);
}

function parseMemberLines<T>(d: DocScanner, parse: (d: DocScanner) => T | undefined): MemberLine<T>[] {
  const lines: MemberLine<T>[] = [];
  let above: string[] = [];
  for (d.skipCommentsBeforeBar(); !d.hasFailed && d.nextLine(); d.skipCommentsBeforeBar()) {
    const text = d.restOfLine();
    const isMember = d.peek() === Char.Bar && !PROSE_WITH_BAR.test(text);
    const content = isMember ? d.attempt(() => (d.acceptMatch(/\|[>+]?/y) ? parse(d) : undefined)) : undefined;
    if (content === undefined) {
      above.push(text);
      continue;
    }
    lines.push({ content, description: cleanDescription(d.restOfLine()) || above.join("\n").trim() || undefined });
    above = [];
  }
  return lines;
}
