/** The whole language server, run inside the test's process, since starting one for each case would take minutes. */
import { dirname, join, relative } from "node:path";
import { PassThrough } from "node:stream";
import { fileURLToPath, pathToFileURL } from "node:url";
import { onTestFinished, vi } from "vitest";
import * as lsp from "vscode-languageserver-protocol/node";
import { luaHooks } from "../../../src/hooks/lua-hooks.ts";
import { Lifecycle } from "../../../src/lsp/lifecycle.ts";
import { Channel } from "../../../src/lsp/transport/channel.ts";
import { pullingCapabilities, temporaryFolder } from "../../support/lsp-client.ts";

const bundleFolder = fileURLToPath(new URL("../../../rplugin/lcats/dist", import.meta.url));

export class CaseServer {
  /** The errors and warnings that the server has shown outside any file. */
  readonly complaints: string[] = [];
  /** The Lua files, but for those under a name that starts with a dot. */
  readonly openFiles: readonly string[];
  private readonly root: string;
  private readonly connection: lsp.MessageConnection;

  private constructor(files: Readonly<Record<string, string>>) {
    this.root = temporaryFolder(files);
    this.openFiles = Object.keys(files).filter((name) => name.endsWith(".lua") && !name.startsWith("."));
    // Neither the settings nor the Neovim of whoever runs the tests may play a part.
    for (const name of Object.keys(process.env)) if (/^(XDG_|VIM|NVIM|LUA_)/.test(name)) vi.stubEnv(name, undefined);
    vi.stubEnv("HOME", join(dirname(this.root), "home"));
    vi.stubEnv("PATH", "");

    const [toServer, toClient] = [new PassThrough(), new PassThrough()];
    const options = { version: "0", hooks: luaHooks({ bundleFolder }) };
    const stopped = new Promise((onExit) => new Lifecycle(options, new Channel(toServer, toClient), onExit));
    this.connection = lsp.createMessageConnection(toClient, toServer);
    this.connection.onRequest((method) => (method === lsp.ConfigurationRequest.method ? [] : null));
    this.connection.onNotification(lsp.ShowMessageNotification.type, ({ type, message }) => {
      if (type <= lsp.MessageType.Warning) this.complaints.push(message);
    });
    this.connection.listen();
    onTestFinished(async () => {
      await this.connection.sendNotification(lsp.ExitNotification.type);
      await stopped;
      this.connection.dispose();
      vi.unstubAllEnvs();
    });
  }

  /** A server on these files, for the length of the test that calls this. */
  static async start(files: Readonly<Record<string, string>>): Promise<CaseServer> {
    const server = new CaseServer(files);
    await server.request(lsp.InitializeRequest.type, {
      processId: null,
      rootUri: server.uriOf("."),
      capabilities: pullingCapabilities,
      initializationOptions: { trustByClient: true },
    });
    await server.connection.sendNotification(lsp.InitializedNotification.type, {});
    for (const name of server.openFiles) {
      const textDocument = { uri: server.uriOf(name), languageId: "lua", version: 1, text: files[name] ?? "" };
      await server.connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, { textDocument });
    }
    return server;
  }

  request<P, R>(type: lsp.RequestType<P, R, unknown>, params: NoInfer<P>): Promise<R> {
    return this.connection.sendRequest(type.method, params);
  }

  async diagnosticsOf(name: string): Promise<lsp.Diagnostic[]> {
    const report = await this.request(lsp.DocumentDiagnosticRequest.type, { textDocument: { uri: this.uriOf(name) } });
    return report.kind === "full" ? report.items : [];
  }

  uriOf(name: string): string {
    return pathToFileURL(join(this.root, name)).href;
  }

  nameOf(uri: string): string {
    return uri.startsWith("file:") ? relative(this.root, fileURLToPath(uri)) : uri;
  }
}
