/** Someone typing in one file, the same for any language server. */
import { type ChildProcess, spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import * as lsp from "vscode-languageserver-protocol/node";

/** Each edit puts this on the first line, followed by a global that does not exist. */
const PROBE = "local _ = vim.api.nvim_get_mode";
const PATIENCE_MS = 180_000;

const capabilities: lsp.ClientCapabilities = {
  textDocument: { diagnostic: {}, publishDiagnostics: {}, completion: { completionItem: { snippetSupport: true } } },
  workspace: { configuration: true, workspaceFolders: true, diagnostics: { refreshSupport: true } },
};

/** A server that is loading, or that an edit has overtaken, may give a request up. */
function tolerate(error: lsp.ResponseError): false {
  const { ContentModified, RequestCancelled, ServerCancelled } = lsp.LSPErrorCodes;
  if ([ContentModified, RequestCancelled, ServerCancelled].some((code) => code === error.code)) return false;
  throw error;
}

export interface EditorSetup {
  readonly command: readonly string[];
  readonly root: string;
  /** Relative to the root. It must see `vim.api`. */
  readonly file: string;
  readonly env: NodeJS.ProcessEnv;
}

export class Editor {
  private readonly server: ChildProcess;
  private readonly connection: lsp.MessageConnection;
  private readonly uri: string;
  private readonly original: string;
  private offers: lsp.ServerCapabilities = {};
  private pushed: readonly lsp.Diagnostic[] = [];
  private version = 0;

  constructor(private readonly setup: EditorSetup) {
    const [program = "", ...args] = setup.command;
    const path = join(setup.root, setup.file);
    this.uri = pathToFileURL(path).href;
    this.original = readFileSync(path, "utf8");
    const server = spawn(program, args, { cwd: setup.root, env: setup.env, stdio: ["pipe", "pipe", "ignore"] });
    this.server = server;
    this.connection = lsp.createMessageConnection(server.stdout, server.stdin);
    this.connection.onRequest(() => null);
    this.connection.onRequest(lsp.ConfigurationRequest.type, ({ items }) => items.map(() => ({})));
    this.connection.onNotification(lsp.PublishDiagnosticsNotification.type, ({ uri, diagnostics }) => {
      if (uri === this.uri) this.pushed = diagnostics;
    });
    this.connection.onClose(() => this.connection.dispose());
    this.connection.listen();
  }

  /** Opens the file and waits for the first completion and diagnostics. */
  async start(): Promise<void> {
    const rootUri = pathToFileURL(this.setup.root).href;
    const workspaceFolders = [{ uri: rootUri, name: "root" }];
    const params = { processId: process.pid, rootUri, workspaceFolders, capabilities };
    this.offers = (await this.connection.sendRequest(lsp.InitializeRequest.type, params)).capabilities;
    await this.connection.sendNotification(lsp.InitializedNotification.type, {});
    await this.editAndComplete();
    await this.awaitDiagnostics();
  }

  async editAndComplete(): Promise<void> {
    await this.edit();
    const params = { textDocument: { uri: this.uri }, position: { line: 0, character: PROBE.indexOf("_mode") } };
    await this.until("a completion", async () => {
      const reply = await this.connection.sendRequest(lsp.CompletionRequest.type, params);
      const items = Array.isArray(reply) ? reply : (reply?.items ?? []);
      return items.some(({ label }) => label.startsWith("nvim_get_mode"));
    });
  }

  async editAndDiagnose(): Promise<void> {
    await this.edit();
    await this.awaitDiagnostics();
  }

  /** Saves, as that starts a check, and also asks for one where the server offers that. */
  async checkWorkspace(): Promise<void> {
    const { connection, uri } = this;
    await connection.sendNotification(lsp.DidSaveTextDocumentNotification.type, { textDocument: { uri } });
    if (!this.offers.diagnosticProvider?.workspaceDiagnostics) return;
    await connection.sendRequest(lsp.WorkspaceDiagnosticRequest.type, { previousResultIds: [] }).catch(tolerate);
  }

  /** The resident memory now or at its peak; NaN where there is no /proc. */
  megabytes(which: "VmRSS" | "VmHWM"): number {
    const status = process.platform === "linux" ? readFileSync(`/proc/${this.server.pid}/status`, "utf8") : "";
    return Number(new RegExp(`${which}:\\s*(\\d+)`).exec(status)?.[1]) / 1024;
  }

  stop(): void {
    this.connection.dispose();
    this.server.kill("SIGKILL");
  }

  private get unknownName(): string {
    return `no_such_name_${this.version}_`;
  }

  private edit(): Promise<void> {
    const { uri, connection } = this;
    const version = ++this.version;
    const text = `${PROBE}, ${this.unknownName}\n${this.original}`;
    if (version === 1) {
      const textDocument = { uri, version, text, languageId: "lua" };
      return connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, { textDocument });
    }
    const change = { textDocument: { uri, version }, contentChanges: [{ text }] };
    return connection.sendNotification(lsp.DidChangeTextDocumentNotification.type, change);
  }

  private awaitDiagnostics(): Promise<void> {
    const params = { textDocument: { uri: this.uri } };
    return this.until("the diagnostic", async () => {
      const report =
        this.offers.diagnosticProvider &&
        (await this.connection.sendRequest(lsp.DocumentDiagnosticRequest.type, params));
      const diagnostics = report && "items" in report ? report.items : this.pushed;
      return diagnostics.some(({ message }) => JSON.stringify(message).includes(this.unknownName));
    });
  }

  private async until(awaited: string, hasCome: () => Promise<boolean>): Promise<void> {
    const deadline = Date.now() + PATIENCE_MS;
    while (!(await hasCome().catch(tolerate))) {
      const hasEnded = this.server.exitCode !== null || this.server.signalCode !== null;
      if (hasEnded || Date.now() > deadline) throw new Error(`${this.setup.command[0]} never gave ${awaited}.`);
      await sleep(1);
    }
  }
}
