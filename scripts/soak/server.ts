import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { pathToFileURL } from "node:url";
import * as lsp from "vscode-languageserver-protocol/node";
import { causeOf } from "../../src/config/problem.ts";
import type { Ask } from "../sweep/requests.ts";

const capabilities: lsp.ClientCapabilities = {
  textDocument: { diagnostic: { relatedInformation: true } },
  workspace: { diagnostics: { refreshSupport: true }, didChangeWatchedFiles: { dynamicRegistration: true } },
};

const settings = { "hint.enable": true, "codeLens.enable": true };

export const documentAt = (path: string) => ({ uri: pathToFileURL(path).href });

/** The built server of the repository that is the current folder. */
export class SoakedServer {
  readonly faults: string[] = [];
  offered: lsp.ServerCapabilities = {};
  private readonly child: ChildProcess;
  private readonly connection: lsp.MessageConnection;

  private constructor() {
    const args = ["--expose-gc", "--require", "./scripts/soak/report-heap.cjs", "bin/lcats", "lsp", "--stdio"];
    this.child = spawn(process.execPath, args, { stdio: ["pipe", "pipe", "inherit", "ipc"] });
    const { stdin, stdout } = this.child;
    if (!stdin || !stdout) throw new Error("The server has no pipes.");
    this.connection = lsp.createMessageConnection(stdout, stdin);
    this.connection.onRequest(() => null);
    this.connection.onNotification((_method, params) => this.inspect(params));
    this.connection.onClose(() => this.connection.dispose());
    this.connection.listen();
  }

  static async start(root: string): Promise<SoakedServer> {
    const server = new SoakedServer();
    const params = {
      processId: null,
      rootUri: documentAt(root).uri,
      capabilities,
      initializationOptions: { settings },
    };
    server.offered = (await server.ask(lsp.InitializeRequest.type, params))?.capabilities ?? {};
    server.notify(lsp.InitializedNotification.type, {});
    return server;
  }

  readonly ask: Ask = async (type, params) => {
    try {
      const answer = await this.connection.sendRequest(type, params as never);
      this.inspect(answer);
      return answer;
    } catch (error) {
      if (!(error instanceof lsp.ResponseError)) throw error;
      if (error.code !== lsp.LSPErrorCodes.RequestFailed) this.faults.push(`${type.method}: ${causeOf(error)}`);
      return undefined;
    }
  };

  notify<P>(type: lsp.NotificationType<P>, params: NoInfer<P>): void {
    void this.connection.sendNotification(type.method, params);
  }

  open(path: string, text: string): void {
    const textDocument = { ...documentAt(path), languageId: "lua", version: 0, text };
    this.notify(lsp.DidOpenTextDocumentNotification.type, { textDocument });
  }

  /** One line for each diagnostic. */
  async diagnosticsOf(paths: readonly string[]): Promise<string[]> {
    const lines: string[] = [];
    for (const path of paths) {
      const report = await this.ask(lsp.DocumentDiagnosticRequest.type, { textDocument: documentAt(path) });
      for (const item of report?.kind === "full" ? report.items : []) lines.push(`${path} ${JSON.stringify(item)}`);
    }
    return lines;
  }

  async heapMegabytes(): Promise<number> {
    this.child.send("measure");
    const [bytes] = await once(this.child, "message");
    return bytes / 2 ** 20;
  }

  async stop(): Promise<void> {
    this.child.kill();
    await once(this.child, "close");
  }

  private inspect(message: unknown): void {
    const fault = /"code":"internal-error".{0,600}|internal-error in .{0,600}/.exec(JSON.stringify(message))?.[0];
    if (fault && !this.faults.includes(fault)) this.faults.push(fault);
  }
}
