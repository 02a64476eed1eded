/** The part of the server that works with the Neovim plugin in lua/lcats/. */
import {
  LSPErrorCodes,
  MessageType,
  ResponseError,
  ShowMessageNotification,
  type ShowMessageParams,
} from "vscode-languageserver-protocol/node";
import { causeOf } from "../config/problem.ts";
import { isRecord } from "../config/value-types.ts";
import type { Extension, ExtensionFactory, ExtensionHost } from "../lsp/extension.ts";
import type { Feature, Router } from "../lsp/feature.ts";
import type { PluginSource, Resolution } from "../project/options.ts";
import { normalizePath } from "../project/paths.ts";
import { Project } from "../project/project.ts";
import { catalogue } from "../rules/catalogue/codes.ts";
import { type EditorState, isString, readEditorState } from "./editor-state.ts";
import * as methods from "./methods.ts";
import { PluginTrust } from "./plugin-trust.ts";
import { describeProject } from "./project-info.ts";
import { quickfixItems } from "./quickfix.ts";
import { NeovimRpc } from "./rpc.ts";
import { mergeLayers, type PluginSettings } from "./settings.ts";

const RESOLVE_REQUIRE = "return require('lcats.resolver').resolve(...)";

class NeovimExtension implements Extension {
  readonly features: readonly Feature[] = [
    {
      // Completion of `:Lcats explain` cannot wait for a request.
      capabilities: () => ({ experimental: { codes: [...catalogue.keys()].sort() } }),
      register: (router) => this.register(router),
    },
  ];
  private settings: PluginSettings;
  private readonly rpc = new NeovimRpc(() => this.state.address);
  private readonly trust: PluginTrust;
  private readonly warnings = new Set<string>();

  constructor(
    private readonly host: ExtensionHost,
    private state: EditorState,
  ) {
    this.settings = mergeLayers(state.layers);
    this.trust = new PluginTrust((path) => {
      host.connection.sendNotification(methods.AskTrustNotification, { path }).catch(() => {});
    });
    this.trust.update(state.trusted);
  }

  start(): void {
    for (const complaint of this.settings.complaints) this.warnOnce(complaint);
  }

  projectOptions() {
    const { runtime, plugins, resolvesRequire } = this.state;
    return {
      clientSettings: [this.settings.values],
      neovim: { runtime, plugins },
      resolveRequire: resolvesRequire ? (name: string, from: string) => this.resolveRequire(name, from) : undefined,
    };
  }

  trusts(plugin: PluginSource): boolean | Promise<boolean> {
    return this.trust.trusts(plugin);
  }

  private register(router: Router): void {
    router.onRequest(methods.CheckRequest, async ({ token }, { path }) => {
      const within = isString(path) ? normalizePath(path) : undefined;
      const result = await this.host.check({ path: within, lowest: "warning", token });
      const items = quickfixItems(result, this.state.unnamedBuffer);
      await this.callForRequest("setqflist", [], " ", { title: "lcats", items });
      const errors = items.filter(({ type }) => type === "E").length;
      return { files: result.fileCount, errors, warnings: items.length - errors };
    });
    router.onRequest(methods.ConfigureRequest, (_, state) => this.configure(readEditorState(state)));
    router.onRequest(methods.ExplainRequest, async (_, { code }) => {
      const { explain } = await import("../rules/catalogue/explain.ts");
      return explain(String(code));
    });
    router.onRequest(methods.InfoRequest, ({ programs }) => {
      const [project] = programs();
      return project instanceof Project ? describeProject(project, this.settings.sources) : null;
    });
    router.onRequest(methods.IsLibraryRequest, ({ fileAt }, { uri }) => {
      const origin = fileAt(String(uri))?.file.origin;
      return origin === "library" || origin === "builtin";
    });
    router.onRequest(methods.PingRequest, () => this.callForRequest("getpid"));
  }

  private configure(state: EditorState): null {
    this.state = state;
    this.settings = mergeLayers(state.layers);
    this.start();
    this.trust.update(state.trusted);
    this.host.refresh();
    return null;
  }

  /** Calls a Vimscript function. A dead socket fails the request, and is no fault of the server. */
  private callForRequest(name: string, ...args: unknown[]): Promise<unknown> {
    return this.rpc.request("nvim_call_function", name, args).catch((error) => {
      throw new ResponseError(LSPErrorCodes.RequestFailed, `The host cannot call Neovim: ${causeOf(error)}`);
    });
  }

  private async resolveRequire(name: string, from: string): Promise<Resolution> {
    try {
      const paths = await this.rpc.request("nvim_exec_lua", RESOLVE_REQUIRE, [this.state.id, name, from]);
      return Array.isArray(paths) ? paths.filter(isString) : undefined;
    } catch (error) {
      this.warnOnce(`The host cannot call \`resolve_require\`: ${causeOf(error)}`);
      return undefined;
    }
  }

  private warnOnce(text: string): void {
    if (this.warnings.has(text)) return;
    this.warnings.add(text);
    const message: ShowMessageParams = { type: MessageType.Warning, message: `lcats: ${text}` };
    this.host.connection.sendNotification(ShowMessageNotification.type, message).catch(() => {});
  }
}

export const neovimExtension: ExtensionFactory = (host) => {
  const { neovim } = host.initializationOptions;
  return isRecord(neovim) ? new NeovimExtension(host, readEditorState(neovim)) : undefined;
};
