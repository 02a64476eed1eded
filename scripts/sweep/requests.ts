/** The requests of a sweep: all that the server declares, each followed by those that build on its answer. */
import * as lsp from "vscode-languageserver-protocol/node";

/** Gives `undefined` where the request fails. */
export type Ask = <P, R>(type: lsp.RequestType<P, R, unknown>, params: NoInfer<P>) => Promise<R | undefined>;

export interface Probe {
  readonly at: lsp.TextDocumentPositionParams;
  /** The whole lines round the position. */
  readonly range: lsp.Range;
  readonly word: string;
}

type Asker = (ask: Ask, probe: Probe, offered: lsp.ServerCapabilities) => Promise<unknown>;

const options = { tabSize: 2, insertSpaces: true };

const atPosition =
  (type: lsp.RequestType<lsp.TextDocumentPositionParams, unknown, unknown>): Asker =>
  (ask, { at }) =>
    ask(type, at);

const ofDocument =
  (type: lsp.RequestType<{ textDocument: lsp.TextDocumentIdentifier }, unknown, unknown>): Asker =>
  (ask, { at: { textDocument } }) =>
    ask(type, { textDocument });

function resolves(provider: unknown): boolean {
  return (
    typeof provider === "object" && provider !== null && "resolveProvider" in provider && !!provider.resolveProvider
  );
}

/** Which of a list is taken depends on the position alone, so that a run can be repeated. */
function oneOf<T>(items: readonly T[] | null | undefined, { at: { position } }: Probe): T | undefined {
  return items?.[(position.line + position.character) % items.length];
}

export const askers: Partial<Record<keyof lsp.ServerCapabilities, Asker>> = {
  hoverProvider: atPosition(lsp.HoverRequest.type),
  signatureHelpProvider: atPosition(lsp.SignatureHelpRequest.type),
  definitionProvider: atPosition(lsp.DefinitionRequest.type),
  declarationProvider: atPosition(lsp.DeclarationRequest.type),
  typeDefinitionProvider: atPosition(lsp.TypeDefinitionRequest.type),
  implementationProvider: atPosition(lsp.ImplementationRequest.type),
  documentHighlightProvider: atPosition(lsp.DocumentHighlightRequest.type),
  documentSymbolProvider: ofDocument(lsp.DocumentSymbolRequest.type),
  documentLinkProvider: ofDocument(lsp.DocumentLinkRequest.type),
  foldingRangeProvider: ofDocument(lsp.FoldingRangeRequest.type),
  diagnosticProvider: ofDocument(lsp.DocumentDiagnosticRequest.type),
  referencesProvider: (ask, { at }) =>
    ask(lsp.ReferencesRequest.type, { ...at, context: { includeDeclaration: true } }),
  workspaceSymbolProvider: (ask, { word }) => ask(lsp.WorkspaceSymbolRequest.type, { query: word }),
  selectionRangeProvider: (ask, { at }) => ask(lsp.SelectionRangeRequest.type, { ...at, positions: [at.position] }),
  inlayHintProvider: (ask, { at, range }) => ask(lsp.InlayHintRequest.type, { ...at, range }),
  codeActionProvider: (ask, { at, range }) =>
    ask(lsp.CodeActionRequest.type, { ...at, range, context: { diagnostics: [] } }),
  documentFormattingProvider: (ask, { at }) => ask(lsp.DocumentFormattingRequest.type, { ...at, options }),
  documentRangeFormattingProvider: (ask, { at, range }) =>
    ask(lsp.DocumentRangeFormattingRequest.type, { ...at, range, options }),
  documentOnTypeFormattingProvider: (ask, { at }) =>
    ask(lsp.DocumentOnTypeFormattingRequest.type, { ...at, ch: "\n", options }),

  async semanticTokensProvider(ask, { at, range }) {
    await ask(lsp.SemanticTokensRangeRequest.type, { ...at, range });
    await ask(lsp.SemanticTokensRequest.type, at);
  },
  async completionProvider(ask, probe, offered) {
    const answer = await ask(lsp.CompletionRequest.type, probe.at);
    const item = oneOf(Array.isArray(answer) ? answer : answer?.items, probe);
    if (item && resolves(offered.completionProvider)) await ask(lsp.CompletionResolveRequest.type, item);
  },
  async codeLensProvider(ask, probe, offered) {
    const lens = oneOf(await ask(lsp.CodeLensRequest.type, probe.at), probe);
    if (lens && resolves(offered.codeLensProvider)) await ask(lsp.CodeLensResolveRequest.type, lens);
  },
  async renameProvider(ask, { at }) {
    await ask(lsp.PrepareRenameRequest.type, at);
    await ask(lsp.RenameRequest.type, { ...at, newName: "swept_name" });
  },
  async callHierarchyProvider(ask, probe) {
    const item = oneOf(await ask(lsp.CallHierarchyPrepareRequest.type, probe.at), probe);
    if (item) await ask(lsp.CallHierarchyIncomingCallsRequest.type, { item });
    if (item) await ask(lsp.CallHierarchyOutgoingCallsRequest.type, { item });
  },
  async typeHierarchyProvider(ask, probe) {
    const item = oneOf(await ask(lsp.TypeHierarchyPrepareRequest.type, probe.at), probe);
    if (item) await ask(lsp.TypeHierarchySupertypesRequest.type, { item });
    if (item) await ask(lsp.TypeHierarchySubtypesRequest.type, { item });
  },
  async workspace(ask, { at: { textDocument } }, offered) {
    const files = [{ oldUri: textDocument.uri, newUri: textDocument.uri.replace(/\.lua$/, "_swept.lua") }];
    if (offered.workspace?.fileOperations?.willRename) await ask(lsp.WillRenameFilesRequest.type, { files });
  },
};

/** Commands are left out because they write to the workspace. */
const unasked = new Set(["executeCommandProvider"]);

/** What the server offers and the table above does not know. */
export function unknownProviders(offered: lsp.ServerCapabilities): string[] {
  return Object.keys(offered).filter((name) => name.endsWith("Provider") && !(name in askers) && !unasked.has(name));
}
