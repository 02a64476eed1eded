/** How the part of lcats that knows one editor plugs into the server. */
import type { CancellationToken, ProtocolConnection, Range } from "vscode-languageserver-protocol/node";
import type { Problem } from "../config/problem.ts";
import type { LiveOptions } from "../project/options.ts";
import type { Program } from "../project/program.ts";
import type { Severity } from "../rules/diagnostic.ts";
import type { Feature } from "./feature.ts";

export interface Finding {
  readonly path: string;
  readonly uri: string;
  readonly range: Range;
  /** The text of the line on which the range starts, for editors that count bytes. */
  readonly lineText: string;
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
}

export interface CheckRequest {
  /** A file or folder; without it, every workspace folder. */
  readonly path?: string | undefined;
  readonly lowest: Severity;
  readonly token?: CancellationToken | undefined;
}

export interface CheckResult {
  readonly fileCount: number;
  /** By path, then by position. */
  readonly findings: readonly Finding[];
  readonly problems: readonly Problem[];
}

/** What the server offers an extension. */
export interface ExtensionHost {
  /** As the client sent them, not validated. */
  readonly initializationOptions: Readonly<Record<string, unknown>>;
  readonly connection: ProtocolConnection;
  /** Checks the workspace with its unsaved buffers, in slices and with progress. */
  check(request: CheckRequest): Promise<CheckResult>;
  /** The folder that a program was opened on. */
  rootOf(program: Program): string | undefined;
  /** Asks `projectOptions` again, and brings the diagnostics up to date. */
  refresh(): void;
  /** Logs an exception and shows it once as `internal-error`. */
  reportFault(activity: string, error: unknown): void;
}

export interface Extension {
  readonly features?: readonly Feature[];
  /** Its `clientSettings` beat those of the client. */
  projectOptions?(root: string | undefined): Omit<LiveOptions, "isTrusted">;
  /**
   * Whether a workspace plugin with this text may run; asked once for each text, in place of the server's prompt.
   * Analysis goes on without the plugin until a promise is kept.
   */
  trusts?(plugin: { readonly path: string; readonly text: string }): boolean | Promise<boolean>;
  /** Called after the `initialized` notification, from when the server may send requests. */
  start?(): void;
}

/** Called while the server initializes, so it must be quick. Gives nothing for a client that is not its editor. */
export type ExtensionFactory = (host: ExtensionHost) => Extension | undefined;
