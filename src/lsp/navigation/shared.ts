/** What the navigation requests have in common. */
import { SymbolKind, SymbolTag } from "vscode-languageserver-protocol/node";
import type { Entry, EntryKind } from "../../ide/navigation/entries.ts";
import type { SourcePlace } from "../../ide/navigation/source-tags.ts";
import type { Occurrence } from "../../ide/symbols/symbol.ts";
import { symbolAt } from "../../ide/symbols/symbol-at.ts";
import type { SourceFile } from "../../project/program.ts";
import type { Context } from "../../semantic/context.ts";
import { contextOf } from "../../semantic/model.ts";
import type { Converters, PositionContext } from "../feature.ts";

/** A handler for a request about the name at the cursor. Where there is none, the answer is `null`. */
export function aboutName<Params, Result>(
  answer: (cx: Context, name: Occurrence, context: PositionContext, params: Params) => Result,
): (context: PositionContext, params: Params) => Result | null {
  return (context, params) => {
    const cx = contextOf(context.program);
    const name = symbolAt(cx, context.file, context.offset);
    return name ? answer(cx, name, context, params) : null;
  };
}

export function uriOfAddress(converters: Converters, address: SourcePlace["address"]): string {
  return "uri" in address ? address.uri : converters.uriOf(address.path);
}

const symbolKinds: Record<EntryKind, SymbolKind> = {
  function: SymbolKind.Function,
  method: SymbolKind.Method,
  variable: SymbolKind.Variable,
  constant: SymbolKind.Constant,
  field: SymbolKind.Field,
  table: SymbolKind.Object,
  class: SymbolKind.Class,
  alias: SymbolKind.Interface,
  enum: SymbolKind.Enum,
  enumMember: SymbolKind.EnumMember,
  file: SymbolKind.File,
};

export interface SymbolSupport {
  readonly symbolKind?: { readonly valueSet?: readonly SymbolKind[] };
  readonly tagSupport?: { readonly valueSet: readonly SymbolTag[] };
}

/** A client that lists no kinds knows those up to `Array`. */
export function labelsOf({ name, kind, isDeprecated }: Entry, support: SymbolSupport | undefined) {
  const exact = symbolKinds[kind];
  const isKnown = exact <= SymbolKind.Array || support?.symbolKind?.valueSet !== undefined;
  const plain = kind === "enumMember" ? SymbolKind.Constant : SymbolKind.Variable;
  const isTagged = isDeprecated && support?.tagSupport?.valueSet.includes(SymbolTag.Deprecated);
  return { name, kind: isKnown ? exact : plain, ...(isTagged && { tags: [SymbolTag.Deprecated] }) };
}

export function extentOf(converters: Converters, file: SourceFile, entry: Entry) {
  const { detail, nameSpan } = entry;
  return { detail, range: converters.range(file, entry), selectionRange: converters.range(file, nameSpan) };
}
