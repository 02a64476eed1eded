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

/** The words of a whole workspace are too many for one letter, or to be matched loosely. */
function wordsOfOtherFiles({ cx, file, typed }: Cursor): string[] {
  if (!cx.settings["completion.workspaceWord"] || !/^\w{2,}$/.test(typed)) return [];
  const pattern = new RegExp(`\\b${typed}\\w+`, "gi");
  return cx.program.workspaceFiles().flatMap((other) => (other !== file && other.text.match(pattern)) || []);
}

/** Every word of three letters or more, apart from the one that is being typed. */
export function textWordItems(cursor: Cursor, known: readonly Completion[]): Completion[] {
  const labels = new Set(known.map(({ label }) => label));
  const found = [...cursor.file.text.matchAll(/\b[A-Za-z_]\w{2,}/g)];
  const own = found.filter(({ index }) => index !== cursor.start).map(([word]) => word);
  return wordItems([...own, ...wordsOfOtherFiles(cursor)].filter((word) => !labels.has(word)));
}
