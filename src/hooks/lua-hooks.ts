import { existsSync } from "node:fs";
import { join } from "node:path";
import type { LuaHooks } from "../project/options.ts";
import { BLOCKING_LIMIT_SECONDS } from "./limits.ts";
import { LuaThread } from "./lua-thread.ts";
import { startPlugins } from "./plugins.ts";
import type { Reply } from "./protocol.ts";

export interface HookOptions {
  /** Wait for each `ResolveRequire`, as a check in the terminal may, in place of answering with a promise. */
  readonly blocking?: boolean;
  /** The folder of the bundle, for code that runs outside it. */
  readonly bundleFolder?: string;
}

/** Costs nothing until a project has a plugin or settings in Lua: only the worker's bundle holds wasmoon. */
export function luaHooks({ blocking = false, bundleFolder = __dirname }: HookOptions = {}): LuaHooks {
  const script = () => {
    const path = join(bundleFolder, "lua-worker.cjs");
    // A caller that blocks would only learn of a thread that cannot start by its time limit.
    if (!existsSync(path)) throw new Error(`${path} is missing; build lcats again`);
    return path;
  };
  // Settings are read again whenever a file is created or deleted.
  const evaluated = new Map<string, Reply>();
  const evaluate = (text: string): Reply => {
    const thread = new LuaThread(script());
    const reply = thread.ask({ kind: "settings", text }, BLOCKING_LIMIT_SECONDS);
    thread.stop();
    return reply;
  };
  return {
    evaluateSettings(text) {
      const reply = evaluated.get(text) ?? evaluate(text);
      evaluated.set(text, reply);
      if ("error" in reply) throw new Error(reply.error.replace(/^settings:/, ""));
      return reply.value;
    },
    startPlugins: (launch) => startPlugins(launch, script(), blocking),
  };
}
