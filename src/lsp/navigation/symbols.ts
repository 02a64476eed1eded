import {
  type DocumentSymbol,
  DocumentSymbolRequest,
  type SymbolInformation,
  type WorkspaceSymbolParams,
  WorkspaceSymbolRequest,
} from "vscode-languageserver-protocol/node";
import { flattened, type OutlineEntry, outline } from "../../ide/navigation/outline.ts";
import { workspaceSymbols } from "../../ide/navigation/workspace-symbols.ts";
import type { DocumentContext, Feature, RequestContext } from "../feature.ts";
import { invalidParams } from "../router.ts";
import { extentOf, labelsOf } from "./shared.ts";

function symbolsOfDocument(context: DocumentContext): DocumentSymbol[] | SymbolInformation[] {
  const { file, client } = context;
  const support = client.textDocument?.documentSymbol;
  const nested = (entries: readonly OutlineEntry[]): DocumentSymbol[] =>
    entries.map((entry) => ({
      ...labelsOf(entry, support),
      ...extentOf(context, file, entry),
      children: nested(entry.children),
    }));
  if (support?.hierarchicalDocumentSymbolSupport) return nested(outline(file));
  return flattened(outline(file)).map((entry) => ({
    ...labelsOf(entry, support),
    location: context.location(file, entry),
    containerName: entry.container?.name,
  }));
}

function symbolsOfWorkspace(context: RequestContext, { query }: WorkspaceSymbolParams): SymbolInformation[] {
  if (typeof query !== "string") throw invalidParams("`query` is no string");
  return workspaceSymbols(context.programs(), query).map((symbol) => ({
    ...labelsOf(symbol, context.client.workspace?.symbol),
    location: context.location(symbol.file, symbol.nameSpan),
    containerName: symbol.container?.name,
  }));
}

export const symbols: Feature = {
  capabilities: () => ({ documentSymbolProvider: true, workspaceSymbolProvider: true }),
  register(router) {
    router.onDocument(DocumentSymbolRequest.type, symbolsOfDocument);
    router.onRequest(WorkspaceSymbolRequest.type, symbolsOfWorkspace);
  },
};
