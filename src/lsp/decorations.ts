import {
  CodeLensRefreshRequest,
  InlayHintRefreshRequest,
  SemanticTokensRefreshRequest,
  type ServerCapabilities,
} from "vscode-languageserver-protocol/node";
import type { Session } from "./session.ts";

/** Semantic tokens, inlay hints and code lenses: a client asks for them again only when their own document changes. */
export class Decorations {
  private readonly refreshMethods: readonly string[];
  private isDue = false;

  constructor(
    private readonly session: Session,
    server: ServerCapabilities,
  ) {
    const { semanticTokens, inlayHint, codeLens } = session.client.workspace ?? {};
    this.refreshMethods = [
      semanticTokens?.refreshSupport && server.semanticTokensProvider && SemanticTokensRefreshRequest.method,
      inlayHint?.refreshSupport && server.inlayHintProvider && InlayHintRefreshRequest.method,
      codeLens?.refreshSupport && server.codeLensProvider && CodeLensRefreshRequest.method,
    ].flatMap((method) => method || []);
  }

  /** A burst of calls makes the client ask once. */
  refresh(): void {
    if (this.isDue) return;
    this.isDue = true;
    const { channel } = this.session;
    void channel.lull().then(() => {
      this.isDue = false;
      for (const method of this.refreshMethods) channel.connection.sendRequest(method).catch(() => {});
    });
  }
}
