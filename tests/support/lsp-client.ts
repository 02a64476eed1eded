/** Drives the real server over stdio, in a temporary workspace that goes when the test ends. */
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect, onTestFinished, vi } from "vitest";
import * as lsp from "vscode-languageserver-protocol/node";
import { TextDocument } from "vscode-languageserver-textdocument";

export const launcher = fileURLToPath(new URL("../../bin/lcats", import.meta.url));

/** Only a failing test waits this long. */
const PATIENCE_MS = 20_000;

const diagnosticSupport: lsp.PublishDiagnosticsClientCapabilities = {
  relatedInformation: true,
  codeDescriptionSupport: true,
  tagSupport: { valueSet: [lsp.DiagnosticTag.Unnecessary, lsp.DiagnosticTag.Deprecated] },
};

/** A client to which diagnostics are pushed. */
export const pushingCapabilities: lsp.ClientCapabilities = {
  textDocument: {
    publishDiagnostics: diagnosticSupport,
    hover: { contentFormat: ["markdown"] },
    completion: { completionItem: { snippetSupport: true } },
  },
  workspace: { configuration: true, workspaceFolders: true },
};

/** A client that pulls diagnostics; the default. */
export const pullingCapabilities: lsp.ClientCapabilities = {
  textDocument: { ...pushingCapabilities.textDocument, diagnostic: {} },
  workspace: { ...pushingCapabilities.workspace, diagnostics: { refreshSupport: true } },
};

export interface ServerSetup {
  /** Further arguments of `lcats lsp`. */
  readonly args?: readonly string[];
  /** Texts by their paths within the temporary folder. */
  readonly files?: Readonly<Record<string, string>>;
  /** The workspace folders within it; by default the folder itself. */
  readonly folders?: readonly string[];
  readonly capabilities?: lsp.ClientCapabilities;
  readonly initializationOptions?: unknown;
  /** The client's settings in the section `Lua`. */
  readonly settings?: unknown;
  /** Answers to the server's requests, by method. Any other gets `null`. */
  readonly answers?: Readonly<Record<string, (params: never) => unknown>>;
  /** A folder from `temporaryFolder`, in place of a new one. */
  readonly root?: string;
}

/** The home folder of a server that runs in it lies beside it. */
export function temporaryFolder(files: ServerSetup["files"] = {}): string {
  const parent = realpathSync(mkdtempSync(join(tmpdir(), "lcats-")));
  onTestFinished(() => rmSync(parent, { recursive: true, force: true }));
  const folder = join(parent, "project");
  mkdirSync(folder);
  for (const [name, text] of Object.entries(files)) writeFile(join(folder, name), text);
  return folder;
}

function writeFile(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Retries an assertion until it holds. */
export function eventually<T>(assertion: () => T | Promise<T>): Promise<T> {
  return vi.waitFor(assertion, { timeout: PATIENCE_MS, interval: 20 });
}

/** Wherever a method takes the name of a file, that is a path within the temporary folder, or a URI. */
export class LspClient {
  readonly process: ChildProcessWithoutNullStreams;
  readonly connection: lsp.MessageConnection;
  /** Resolves with the exit status. */
  readonly exited: Promise<number | null>;
  readonly root: string;
  capabilities: lsp.ServerCapabilities = {};
  settings: unknown;
  log = "";
  private readonly inbox: { method: string; params: unknown }[] = [];
  private readonly documents = new Map<string, TextDocument>();

  /** Starts the process without initializing it. The test fails if the server reports an `internal-error`. */
  constructor(private readonly setup: ServerSetup = {}) {
    this.root = setup.root ?? temporaryFolder(setup.files);
    this.settings = setup.settings;
    // Neither the settings nor the Neovim of whoever runs the tests may play a part.
    const env = { HOME: join(dirname(this.root), "home"), PATH: "" };
    this.process = spawn(process.execPath, [launcher, "lsp", "--stdio", ...(setup.args ?? [])], {
      cwd: this.root,
      env,
    });
    this.exited = new Promise((done) => this.process.on("close", done));
    this.process.stdin.on("error", () => {});
    this.process.stderr.on("data", (chunk) => {
      this.log += chunk;
    });
    let output = "";
    this.process.stdout.on("data", (chunk) => {
      output += chunk;
    });
    this.connection = lsp.createMessageConnection(this.process.stdout, this.process.stdin);
    this.connection.onNotification((method, params) => void this.inbox.push({ method, params }));
    this.connection.onUnhandledProgress((params) => this.inbox.push({ method: "$/progress", params }));
    this.connection.onRequest((method, params) => this.answer(method, params));
    this.connection.onClose(() => this.connection.dispose());
    this.connection.listen();
    onTestFinished(async () => {
      this.process.kill();
      await this.exited;
      const fault = /"code":"internal-error".{0,400}|internal-error in .{0,400}/.exec(output)?.[0];
      expect(fault, this.log).toBeUndefined();
    });
  }

  async initialize(): Promise<void> {
    const { folders = ["."], capabilities = pullingCapabilities, initializationOptions } = this.setup;
    const workspaceFolders = folders.map((name) => ({ name, uri: this.uri(name) }));
    const params = { processId: process.pid, rootUri: null, workspaceFolders, capabilities, initializationOptions };
    this.capabilities = (await this.request(lsp.InitializeRequest.type, params)).capabilities;
    this.notify(lsp.InitializedNotification.type, {});
  }

  request<P, R>(type: lsp.RequestType<P, R, unknown>, params: NoInfer<P>): Promise<R> {
    return this.connection.sendRequest(type.method, params);
  }

  notify<P>(type: lsp.NotificationType<P>, params: NoInfer<P>): void {
    void this.connection.sendNotification(type.method, params);
  }

  /** The parameters of each request or notification of this method that the server has sent. */
  received<P>(type: lsp.NotificationType<P> | lsp.RequestType<P, unknown, unknown> | { method: string }): P[] {
    return this.inbox.filter(({ method }) => method === type.method).map(({ params }) => params as P);
  }

  path(name: string): string {
    return name.startsWith("file:") ? fileURLToPath(name) : resolve(this.root, name);
  }

  uri(name: string): string {
    return /^\w+:/.test(name) ? name : pathToFileURL(this.path(name)).href;
  }

  /** The parameters that name a document. */
  document(name: string): { textDocument: lsp.TextDocumentIdentifier } {
    return { textDocument: { uri: this.uri(name) } };
  }

  /** The parameters for the place where `snippet` first stands: its start, or that of a `$0` in it. */
  at(name: string, snippet: string): lsp.TextDocumentPositionParams {
    return { ...this.document(name), position: this.rangeOf(name, snippet).start };
  }

  /** Where `snippet` first stands; from its `$0`, if it has one. */
  rangeOf(name: string, snippet: string): lsp.Range {
    const document = this.documentOf(name);
    const text = snippet.replace("$0", "");
    const start = document.getText().indexOf(text);
    if (start < 0) throw new Error(`${name} does not hold ${JSON.stringify(text)}`);
    const cursor = start + Math.max(0, snippet.indexOf("$0"));
    return { start: document.positionAt(cursor), end: document.positionAt(start + text.length) };
  }

  /** The text of an open document, or else of the file; or the part of it in a range. */
  text(name: string, range?: lsp.Range): string {
    return this.documentOf(name).getText(range);
  }

  /** The text as it would be after the edits. */
  edited(name: string, edits: readonly lsp.TextEdit[] | null | undefined): string {
    return TextDocument.applyEdits(this.documentOf(name), [...(edits ?? [])]);
  }

  open(name: string, text = this.text(name), languageId = "lua"): void {
    const uri = this.uri(name);
    this.documents.set(uri, TextDocument.create(uri, languageId, 1, text));
    this.notify(lsp.DidOpenTextDocumentNotification.type, { textDocument: { uri, languageId, version: 1, text } });
  }

  change(name: string, ...contentChanges: lsp.TextDocumentContentChangeEvent[]): void {
    const document = this.documentOf(name);
    const textDocument = { uri: document.uri, version: document.version + 1 };
    TextDocument.update(document, contentChanges, textDocument.version);
    this.notify(lsp.DidChangeTextDocumentNotification.type, { textDocument, contentChanges });
  }

  replace(name: string, snippet: string, text: string): void {
    this.change(name, { range: this.rangeOf(name, snippet), text });
  }

  save(name: string): void {
    this.write(name, this.text(name));
    this.notify(lsp.DidSaveTextDocumentNotification.type, this.document(name));
  }

  close(name: string): void {
    this.documents.delete(this.uri(name));
    this.notify(lsp.DidCloseTextDocumentNotification.type, this.document(name));
  }

  /** Writes to the disk without telling the server. */
  write(name: string, text: string): void {
    writeFile(this.path(name), text);
  }

  remove(name: string): void {
    rmSync(this.path(name), { recursive: true });
  }

  /** Pulls the diagnostics of a document. */
  async diagnostics(name: string): Promise<lsp.Diagnostic[]> {
    const report = await this.request(lsp.DocumentDiagnosticRequest.type, this.document(name));
    return report.kind === "full" ? report.items : [];
  }

  /** The diagnostics that were last pushed for a file. */
  pushed(name: string): lsp.Diagnostic[] | undefined {
    const pushes = this.received(lsp.PublishDiagnosticsNotification.type);
    const uri = this.uri(name);
    return pushes.findLast((push) => push.uri === uri)?.diagnostics;
  }

  private documentOf(name: string): TextDocument {
    const uri = this.uri(name);
    const onDisk = () => (existsSync(this.path(name)) ? readFileSync(this.path(name), "utf8") : "");
    return this.documents.get(uri) ?? TextDocument.create(uri, "lua", 0, onDisk());
  }

  private answer(method: string, params: unknown): unknown {
    this.inbox.push({ method, params });
    const given = this.setup.answers?.[method];
    if (given) return given(params as never);
    if (method !== lsp.ConfigurationRequest.method) return null;
    return (params as lsp.ConfigurationParams).items.map(({ section }) => (section === "Lua" && this.settings) || null);
  }
}

/** An initialized server, for the length of the test that calls this. */
export async function startServer(setup: ServerSetup = {}): Promise<LspClient> {
  const client = new LspClient(setup);
  await client.initialize();
  return client;
}

/** The codes of the warnings and errors. */
export function codesOf(diagnostics: readonly lsp.Diagnostic[] | undefined): unknown[] | undefined {
  return diagnostics?.filter(({ severity = 1 }) => severity <= lsp.DiagnosticSeverity.Warning).map(({ code }) => code);
}
