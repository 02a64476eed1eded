import {
  type ClientCapabilities,
  type Diagnostic,
  DiagnosticRefreshRequest,
  MessageType,
  PublishDiagnosticsNotification,
} from "vscode-languageserver-protocol/node";
import { formatPlace, type Problem } from "../../config/problem.ts";
import { diskFileSystem } from "../../project/file-system.ts";
import { isAbsolute } from "../../project/paths.ts";
import type { Session } from "../session.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { presentProblem } from "./presenter.ts";

/** What the client shows for a file. */
interface Shown {
  readonly uri: string;
  readonly version: number | undefined;
  /** The diagnostics as JSON. */
  readonly content: string;
}

const NONE = "[]";
const UNKNOWN = "?";

const messageTypes = { error: MessageType.Error, warning: MessageType.Warning, note: MessageType.Info } as const;

/** A client that cannot be told to ask again would keep stale diagnostics after another file's edit. */
export function pullsDiagnostics(client: ClientCapabilities): boolean {
  return Boolean(client.textDocument?.diagnostic && client.workspace?.diagnostics?.refreshSupport);
}

/**
 * Knows what the client shows, and sends only what differs. A client that pulls gets pushes only for files that it
 * does not ask about: it would show the diagnostics of both ways side by side.
 */
export class Delivery {
  readonly pulls: boolean;
  /** These three are by path. */
  private readonly pushed = new Map<string, Shown>();
  private readonly pulled = new Map<string, Shown>();
  private problems = new Map<string, Diagnostic[]>();
  private isRefreshDue = false;

  constructor(
    private readonly session: Session,
    private readonly workspace: Workspace,
  ) {
    this.pulls = pullsDiagnostics(session.client);
  }

  /** The files for which something was pushed, or that have a problem. */
  get paths(): string[] {
    return [...new Set([...this.pushed.keys(), ...this.problems.keys()])];
  }

  hasPulled(path: string): boolean {
    return this.pulled.has(path);
  }

  /** Records the answer to a pull, and completes it. */
  answer(path: string, found: readonly Diagnostic[]): Diagnostic[] {
    const diagnostics = this.withProblems(path, found);
    this.withdraw(path);
    this.pulled.set(path, this.describe(path, diagnostics));
    return diagnostics;
  }

  show(path: string, found: readonly Diagnostic[]): void {
    const diagnostics = this.withProblems(path, found);
    const next = this.describe(path, diagnostics);
    const isPulled = this.pulled.has(path) || (this.pulls && this.workspace.documentOf(path)?.targets[0] !== undefined);
    if (isPulled) {
      const shown = this.pulled.get(path);
      if (shown && shown.content !== next.content) this.isRefreshDue = true;
      return;
    }
    if (this.pushed.get(path)?.uri !== next.uri) this.withdraw(path);
    const shown = this.pushed.get(path);
    if ((shown?.content ?? NONE) === next.content && (next.version === undefined || shown?.version === next.version)) {
      return;
    }
    if (next.content === NONE && next.version === undefined) this.pushed.delete(path);
    else this.pushed.set(path, next);
    this.session.channel.notify(PublishDiagnosticsNotification.type, {
      uri: next.uri,
      version: next.version,
      diagnostics,
    });
  }

  /** Asks the client to pull again if `show` found it out of date. */
  refreshIfDue(): void {
    if (this.isRefreshDue) this.session.channel.connection.sendRequest(DiagnosticRefreshRequest.type).catch(() => {});
    this.isRefreshDue = false;
  }

  /** Takes back what was pushed. */
  private withdraw(path: string): void {
    const shown = this.pushed.get(path);
    this.pushed.delete(path);
    if (!shown || shown.content === NONE) return;
    this.session.channel.notify(PublishDiagnosticsNotification.type, { uri: shown.uri, diagnostics: [] });
  }

  opened(path: string): void {
    this.pulled.delete(path);
    if (this.pulls) this.withdraw(path);
  }

  /** A client drops what it pulled for a document that it closes, and may or may not drop what was pushed. */
  closed(path: string): void {
    this.pulled.delete(path);
    const shown = this.pushed.get(path);
    if (shown && shown.content !== NONE) this.pushed.set(path, { ...shown, content: UNKNOWN });
    else this.pushed.delete(path);
  }

  /** Later reports of a file include its problems. One that has no file to be shown on becomes a message. */
  setProblems(problems: readonly Problem[]): void {
    this.problems = new Map();
    for (const problem of problems) {
      const { path, severity, message } = problem;
      if (isAbsolute(path) && diskFileSystem.status(path)?.kind === "file") {
        this.problems.set(path, [...(this.problems.get(path) ?? []), presentProblem(problem)]);
      } else {
        this.session.messages.showOnce(messageTypes[severity], `${formatPlace(problem)}: ${message}`);
      }
    }
  }

  private withProblems(path: string, found: readonly Diagnostic[]): Diagnostic[] {
    return [...(this.problems.get(path) ?? []), ...found];
  }

  private describe(path: string, diagnostics: readonly Diagnostic[]): Shown {
    const version = this.workspace.documentOf(path)?.buffer.version;
    return { uri: this.workspace.uriOf(path), version, content: JSON.stringify(diagnostics) };
  }
}
