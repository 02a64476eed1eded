import {
  type CancellationToken,
  type ClientCapabilities,
  DocumentDiagnosticReportKind,
  DocumentDiagnosticRequest,
  ErrorCodes,
  type InitializeResult,
  ResponseError,
} from "vscode-languageserver-protocol/node";
import { isRecord } from "../config/value-types.ts";
import { log } from "./log.ts";
import { Messages } from "./messages.ts";
import { handleNotification, urisIn } from "./notifications.ts";
import { watchProcess } from "./process-watch.ts";
import { invalidParams } from "./router.ts";
import { Server } from "./server.ts";
import type { ServerOptions } from "./session.ts";
import type { Channel } from "./transport/channel.ts";
import { uriOfPath } from "./workspace/uris.ts";

const asRecord = (value: unknown) => (isRecord(value) ? value : {});

function folderUrisOf({ workspaceFolders, rootUri, rootPath }: Readonly<Record<string, unknown>>): string[] {
  const uris = urisIn(workspaceFolders);
  if (uris.length > 0) return uris;
  if (typeof rootUri === "string" && rootUri !== "") return [rootUri];
  return typeof rootPath === "string" && rootPath !== "" ? [uriOfPath(rootPath)] : [];
}

/** Most requests may be answered with `null`; the protocol does not allow that for these. */
function emptyAnswer(method: string, params: unknown): unknown {
  if (method.endsWith("/resolve")) return params;
  return method === DocumentDiagnosticRequest.method ? { kind: DocumentDiagnosticReportKind.Full, items: [] } : null;
}

/** The life of a server, from `initialize` to `exit`. */
export class Lifecycle {
  readonly messages: Messages;
  private server: Server | undefined;
  private isShutDown = false;

  constructor(
    private readonly options: ServerOptions,
    private readonly channel: Channel,
    private readonly onExit: (status: number) => void,
  ) {
    this.messages = new Messages(channel);
    const { connection } = channel;
    connection.onRequest((method, params, token) => this.answer(method, params, token));
    connection.onNotification((method, params) => this.messages.guard(method, () => this.notice(method, params)));
  }

  /** The messages that came before the end are still answered. */
  exit(): void {
    void this.channel.idle().then(() => {
      this.messages.guard("stopping", () => this.server?.workspace.dispose());
      this.onExit(this.isShutDown ? 0 : 1);
    });
  }

  /** A fault is shown once, and the request gets an empty answer: an error would be shown at every keystroke. */
  private async answer(method: string, params: unknown, token: CancellationToken): Promise<unknown> {
    try {
      return await this.dispatch(method, params, token);
    } catch (error) {
      if (error instanceof ResponseError) throw error;
      this.messages.reportFault(method, error);
      if (!this.server) throw error;
      return emptyAnswer(method, params);
    }
  }

  private dispatch(method: string, params: unknown, token: CancellationToken): unknown {
    if (method === "initialize") return this.initialize(params);
    if (!this.server) throw new ResponseError(ErrorCodes.ServerNotInitialized, "The server is not initialized.");
    if (this.isShutDown) throw new ResponseError(ErrorCodes.InvalidRequest, "The server is shut down.");
    if (method !== "shutdown") return this.server.router.handle(method, params, token);
    this.isShutDown = true;
    return null;
  }

  private notice(method: string, params: unknown): void {
    if (method === "exit") this.exit();
    else if (!this.server || this.isShutDown) return;
    else if (!handleNotification(this.server, method, asRecord(params))) log(`Ignored a malformed \`${method}\`.`);
  }

  private initialize(params: unknown): InitializeResult {
    if (this.server) throw new ResponseError(ErrorCodes.InvalidRequest, "The server is initialized already.");
    if (!isRecord(params)) throw invalidParams("they are no object");
    const { options, channel, messages } = this;
    const client: ClientCapabilities = asRecord(params.capabilities);
    const initializationOptions = asRecord(params.initializationOptions);
    this.server = new Server({ options, channel, messages, client, initializationOptions }, folderUrisOf(params));
    watchProcess(params.processId, () => this.exit());
    return { capabilities: this.server.capabilities, serverInfo: { name: "lcats", version: options.version } };
  }
}
