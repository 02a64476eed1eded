// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the placeholders of snippets
/** Snippets that are chosen after their subject: `list@ipairs`. */
import type { Node, Span } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { isExpression } from "../../syntax/queries.ts";
import { codeBlock } from "../documentation/markdown.ts";
import { holderOfToken } from "../signature-help/tokens.ts";
import type { Cursor } from "./cursor.ts";
import { type Completion, escapeSnippet, Rank } from "./item.ts";

/** `%` stands for the subject. */
const forms: Readonly<Record<string, string>> = {
  ipairs: "for ${1:_}, ${2:value} in ipairs(%) do\n\t$0\nend",
  pairs: "for ${1:key}, ${2:value} in pairs(%) do\n\t$0\nend",
  if: "if % then\n\t$0\nend",
  ifcall: "if % then\n\t%($0)\nend",
  local: "local ${1:name} = %$0",
  return: "return %$0",
  function: "function %($1)\n\t$0\nend",
  pcall: "pcall(%$0)",
  xpcall: "xpcall(%, ${1:debug.traceback}$0)",
  insert: "table.insert(%, $0)",
  remove: "table.remove(%$0)",
  concat: "table.concat(%$0)",
};

const suffixedKinds = new Set([Kind.Member, Kind.Index, Kind.Call]);

/** The whole chain such as `a.b(c)` that ends at `end`. */
function subjectEndingAt(cursor: Cursor, end: number): Span | undefined {
  const { tree, text } = cursor.file;
  let node: Node = holderOfToken(tree, end);
  while (node.parent?.end === end && suffixedKinds.has(node.parent.kind)) node = node.parent;
  return node.end === end && node.start < end && isExpression(node) && /\S/.test(text[end - 1] ?? "")
    ? node
    : undefined;
}

/** Undefined where the mark of `completion.postfix` does not stand between an expression and the word. */
export function postfixItems(cursor: Cursor): Completion[] | undefined {
  const { cx, file, start, hasSnippets } = cursor;
  const mark = cx.settings["completion.postfix"];
  if (!hasSnippets || mark === "" || !file.text.endsWith(mark, start)) return undefined;
  const subject = subjectEndingAt(cursor, start - mark.length);
  if (!subject) return undefined;
  const written = file.text.slice(subject.start, subject.end);
  return Object.entries(forms).map(([label, form]) => ({
    label,
    kind: "snippet",
    rank: Rank.Unlikely,
    snippet: form.replaceAll("%", () => escapeSnippet(written)),
    furtherChanges: [{ start: subject.start, end: start, text: "" }],
    describe: () => codeBlock(form.replace(/\$\{\d:(.*?)\}|\$\d/g, "$1").replaceAll("%", () => written)),
  }));
}
