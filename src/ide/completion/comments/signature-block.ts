import type { FunctionExpression } from "../../../syntax/ast.ts";
import { missingSignatureTags } from "../../actions/signature-tags.ts";
import { codeBlock } from "../../documentation/markdown.ts";
import type { Cursor } from "../cursor.ts";
import { type Completion, escapeSnippet, placeholder, Rank } from "../item.ts";

/** On a bare `---` above a function: a line for the description, then the tags that it lacks. */
export function signatureBlockItems({ cx, hasSnippets }: Cursor, func: FunctionExpression): Completion[] {
  const tags = hasSnippets ? missingSignatureTags(cx, func) : [];
  if (tags.length === 0) return [];
  const lines = (spell: (type: string, index: number) => string, name: (text: string) => string) =>
    tags.map((each, index) => {
      const parts = [each.name && name(each.name), spell(each.type, index)];
      return `---@${each.tag} ${(each.tag === "param" ? parts : parts.reverse()).filter(Boolean).join(" ")}`;
    });
  const snippet = ["$1", ...lines((type, index) => placeholder(index + 2, type), escapeSnippet)].join("\n");
  const describe = () => codeBlock(lines(String, String).join("\n"));
  return [{ label: "@param and @return", kind: "snippet", rank: Rank.Expected, snippet, describe }];
}
