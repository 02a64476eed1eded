import {
  type CompletionItem,
  CompletionItemKind,
  CompletionItemTag,
  InsertTextFormat,
} from "vscode-languageserver-protocol/node";
import type { Completion, CompletionKind, CompletionList } from "../../ide/completion/item.ts";
import type { DocumentContext } from "../feature.ts";

const itemKinds: Readonly<Record<CompletionKind, CompletionItemKind>> = {
  variable: CompletionItemKind.Variable,
  function: CompletionItemKind.Function,
  method: CompletionItemKind.Method,
  field: CompletionItemKind.Field,
  value: CompletionItemKind.Value,
  enumMember: CompletionItemKind.EnumMember,
  module: CompletionItemKind.Module,
  keyword: CompletionItemKind.Keyword,
  snippet: CompletionItemKind.Snippet,
  class: CompletionItemKind.Class,
  typeParameter: CompletionItemKind.TypeParameter,
  word: CompletionItemKind.Text,
};

/** For a client that lists no kinds, and so knows only those up to `Reference`. */
const olderItemKinds = { ...itemKinds, enumMember: CompletionItemKind.Value, typeParameter: CompletionItemKind.Class };

/** The items in what the client understands. `data` is the same for all of one list. */
export function convertItems(
  context: DocumentContext,
  { span, items }: CompletionList,
  data: number,
): CompletionItem[] {
  const { file, client } = context;
  const support = client.textDocument?.completion?.completionItem;
  const kinds = client.textDocument?.completion?.completionItemKind?.valueSet ? itemKinds : olderItemKinds;
  const range = context.range(file, span);
  const width = String(items.length).length;

  function labels({ label, parameters, note }: Completion): Pick<CompletionItem, "label" | "labelDetails" | "detail"> {
    if (!support?.labelDetailsSupport) return { label: label + (parameters ?? ""), detail: note };
    return { label, labelDetails: parameters || note ? { detail: parameters, description: note } : undefined };
  }

  return items.map((item, index) => {
    const snippet = support?.snippetSupport ? item.snippet : undefined;
    const hasTag = item.isDeprecated && support?.tagSupport?.valueSet.includes(CompletionItemTag.Deprecated);
    return {
      ...labels(item),
      kind: kinds[item.kind],
      sortText: String(index).padStart(width, "0"),
      filterText: item.filter ?? item.label,
      textEdit: { range, newText: snippet ?? item.text ?? item.label },
      insertTextFormat: snippet === undefined ? undefined : InsertTextFormat.Snippet,
      additionalTextEdits: item.furtherChanges && context.textEdits(file, item.furtherChanges),
      tags: hasTag ? [CompletionItemTag.Deprecated] : undefined,
      deprecated: item.isDeprecated && !hasTag && support?.deprecatedSupport ? true : undefined,
      data: item.describe && [data, index],
    };
  });
}
