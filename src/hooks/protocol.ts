/** What passes between the analysis and the thread that runs Lua. */
import type { MessagePort } from "node:worker_threads";
import type { PluginLaunch } from "../project/options.ts";

export interface WorkerSetup {
  readonly port: MessagePort;
  /** Set to 1 after each reply, for a caller that blocks. */
  readonly replied: Int32Array;
}

export type HookName = "ResolveRequire" | "OnSetText";

export type Request =
  | { readonly kind: "settings"; readonly text: string }
  | { readonly kind: "load"; readonly root: string; readonly plugin: PluginLaunch["plugins"][number] }
  | { readonly kind: "call"; readonly path: string; readonly hook: HookName; readonly args: readonly string[] };

export type Reply = { readonly value: unknown } | { readonly error: string };
