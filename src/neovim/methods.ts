/** What the plugin and its host say to each other over LSP. No other client is offered these methods. */
import { NotificationType, RequestType } from "vscode-languageserver-protocol/node";
import type { ProjectInfo } from "./project-info.ts";

export interface CheckSummary {
  readonly files: number;
  readonly errors: number;
  readonly warnings: number;
}

/** Checks a file, a folder or the workspace, and makes the result a new quickfix list. */
export const CheckRequest = new RequestType<{ path?: unknown }, CheckSummary, void>("lcats/check");

/** Replaces the editor's state. */
export const ConfigureRequest = new RequestType<Record<string, unknown>, null, void>("lcats/configure");

/** Markdown, or `null` for a name that is no diagnostic code. */
export const ExplainRequest = new RequestType<{ code?: unknown }, string | null, void>("lcats/explain");

/** `null` while the host has neither a root nor an open file. */
export const InfoRequest = new RequestType<object, ProjectInfo | null, void>("lcats/info");

/** Whether the file, which need not be open, is one that the workspace uses but does not own. */
export const IsLibraryRequest = new RequestType<{ uri?: unknown }, boolean, void>("lcats/isLibrary");

/** Answers with the id of Neovim's process, as the RPC channel tells it. */
export const PingRequest = new RequestType<object, unknown, void>("lcats/ping");

/** From the host: a workspace plugin waits for trust. The answer, if any, comes in the editor's state. */
export const AskTrustNotification = new NotificationType<{ path: string }>("lcats/askTrust");
