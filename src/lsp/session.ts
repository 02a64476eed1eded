import type { ClientCapabilities } from "vscode-languageserver-protocol/node";
import type { LuaHooks } from "../project/options.ts";
import type { ExtensionFactory } from "./extension.ts";
import type { Messages } from "./messages.ts";
import type { Channel } from "./transport/channel.ts";

export interface ServerOptions {
  readonly version: string;
  readonly extensions?: readonly ExtensionFactory[] | undefined;
  readonly hooks?: LuaHooks | undefined;
  readonly trustAllPlugins?: boolean | undefined;
  readonly configPath?: string | undefined;
  /** The editor, where the command line names it. */
  readonly clientProcessId?: number | undefined;
  /** The installed page that explains each diagnostic code. */
  readonly docsPath?: string | undefined;
}

/** What every part of an initialized server shares. */
export interface Session {
  readonly options: ServerOptions;
  readonly channel: Channel;
  readonly messages: Messages;
  readonly client: ClientCapabilities;
  readonly initializationOptions: Readonly<Record<string, unknown>>;
}

/** How long an answer waits for a module whose resolver is slow. After that the module is unknown for the time being. */
export const MODULE_PATIENCE_MS = 2000;
