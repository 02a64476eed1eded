/** Where the types say nothing, the words of the file are the best guess. */
import type { MemberExpression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { dottedName } from "../../syntax/queries.ts";
import type { Cursor } from "./cursor.ts";
import { type Completion, Rank } from "./item.ts";

function wordItems(words: Iterable<string>): Completion[] {
  return [...new Set(words)].map((label) => ({ label, kind: "word", rank: Rank.Unlikely }));
}

/** The members that the file uses after the same text. */
export function usedMemberItems({ file }: Cursor, access: MemberExpression): Completion[] {
  const owner = dottedName(access.object);
  const isLike = (other: MemberExpression) =>
    other !== access && other.isMethod === access.isMethod && dottedName(other.object) === owner;
  return wordItems(
    file.tree.nodes.flatMap((node) => (node.kind === Kind.Member && node.name && isLike(node) ? node.name : [])),
  );
}

/** Every word of three letters or more, apart from the one that is being typed. */
export function textWordItems({ file, start }: Cursor, known: readonly Completion[]): Completion[] {
  const labels = new Set(known.map(({ label }) => label));
  const found = [...file.text.matchAll(/\b[A-Za-z_]\w{2,}/g)];
  return wordItems(found.filter(({ 0: word, index }) => index !== start && !labels.has(word)).map(([word]) => word));
}
