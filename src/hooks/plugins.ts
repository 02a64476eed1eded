import { isRecord } from "../config/value-types.ts";
import type { PluginLaunch, Resolution, RunningPlugins } from "../project/options.ts";
import type { TextChange } from "../project/rewritten-text.ts";
import { BLOCKING_LIMIT_SECONDS, RESOLVE_LIMIT_SECONDS } from "./limits.ts";
import { LuaThread } from "./lua-thread.ts";
import type { HookName, Reply, Request } from "./protocol.ts";
import { changesFrom } from "./text-changes.ts";
import { toPath, toUri } from "./uris.ts";

const internalHooks = ["OnTransformAst", "VM.OnCompileFunctionParam"];
const missingInternalModule =
  /module '((?:parser|vm|files|workspace|utility|plugins|bee|core|config|client|library|proto|provider)(?:\.[^']*)?)' not found/;

/** Each plugin has a thread, and a second where a slow `ResolveRequire` would otherwise hold up its `OnSetText`. */
class Plugin {
  readonly threads = new Map<HookName, LuaThread>();
  private readonly reported = new Set<string>();
  private isDismissed = false;

  constructor(
    private readonly source: PluginLaunch["plugins"][number],
    private readonly launch: PluginLaunch,
    script: string,
    isBlocking: boolean,
  ) {
    const thread = new LuaThread(script);
    const hooks = this.load(thread);
    const internal = internalHooks.find((hook) => hooks[hook]);
    if (internal) this.reportInternals(internal);
    if (hooks.OnSetText) this.threads.set("OnSetText", thread);
    if (hooks.ResolveRequire) {
      const own = hooks.OnSetText && !isBlocking ? new LuaThread(script) : thread;
      if (own !== thread) this.load(own);
      this.threads.set("ResolveRequire", own);
    }
    if (this.threads.size === 0) thread.stop();
  }

  rewrite(path: string, text: string): TextChange[] {
    // Strings reach Lua only up to their first zero byte.
    const thread = text.includes("\0") ? undefined : this.threads.get("OnSetText");
    const reply = thread?.ask(this.callOf("OnSetText", toUri(path), text), BLOCKING_LIMIT_SECONDS);
    const changes = changesFrom(this.valueIn(reply, "`OnSetText`"), text);
    if (!changes)
      this.report("`OnSetText`", "`OnSetText` must return nil, a string or a list of `{ start, finish, text }`.");
    return changes ?? [];
  }

  resolve(name: string, fromPath: string): Resolution {
    return this.resolutionIn(
      this.threads.get("ResolveRequire")?.ask(this.question(name, fromPath), RESOLVE_LIMIT_SECONDS),
    );
  }

  async resolveLater(name: string, fromPath: string): Promise<Resolution> {
    const thread = this.threads.get("ResolveRequire");
    return this.resolutionIn(await thread?.askLater(this.question(name, fromPath), RESOLVE_LIMIT_SECONDS));
  }

  stop(): void {
    this.isDismissed = true;
    for (const thread of this.threads.values()) thread.stop();
  }

  private load(thread: LuaThread): Readonly<Record<string, unknown>> {
    const reply = thread.ask({ kind: "load", root: this.launch.root, plugin: this.source }, BLOCKING_LIMIT_SECONDS);
    const hooks = this.valueIn(reply, "The plugin");
    return isRecord(hooks) ? hooks : {};
  }

  private callOf(hook: HookName, ...args: string[]): Request {
    return { kind: "call", path: this.source.path, hook, args };
  }

  private question(name: string, fromPath: string): Request {
    return this.callOf("ResolveRequire", toUri(this.launch.root), name, toUri(fromPath));
  }

  private resolutionIn(reply: Reply | undefined): Resolution {
    const value = this.valueIn(reply, "`ResolveRequire`");
    if (!value) return undefined;
    const uris: unknown[] = typeof value === "object" ? Object.values(value) : [value];
    if (uris.every((uri) => typeof uri === "string")) return uris.map(toPath);
    this.report("`ResolveRequire`", "`ResolveRequire` must return nil or a list of file URIs.");
    return undefined;
  }

  private valueIn(reply: Reply | undefined, subject: string): unknown {
    if (!reply || "value" in reply) return reply?.value;
    const internal = missingInternalModule.exec(reply.error)?.[1];
    if (internal) this.reportInternals(internal);
    else this.report(subject, `${subject} failed: ${reply.error}.`);
    return undefined;
  }

  private reportInternals(what: string): void {
    const message = `This plugin needs LuaLS's internals (\`${what}\`), which lcats does not have. Only \`ResolveRequire\` and \`OnSetText\` are supported.`;
    this.report("internals", message);
  }

  /** One message for each topic: a hook that fails for one file mostly fails for all. */
  private report(topic: string, message: string): void {
    if (this.isDismissed || this.reported.has(topic)) return;
    this.reported.add(topic);
    this.launch.report({ path: this.source.path, severity: "warning", message });
  }
}

/** The first plugin that answers decides a `require`. Every plugin sees the original text, and all changes apply. */
export function startPlugins(launch: PluginLaunch, script: string, isBlocking: boolean): RunningPlugins {
  const plugins = launch.plugins.map((source) => new Plugin(source, launch, script, isBlocking));
  const resolvers = plugins.filter((plugin) => plugin.threads.has("ResolveRequire"));
  const rewriters = plugins.filter((plugin) => plugin.threads.has("OnSetText"));
  return {
    resolvers: resolvers.map((plugin) => (isBlocking ? plugin.resolve : plugin.resolveLater).bind(plugin)),
    rewrite:
      rewriters.length > 0 ? (path, text) => rewriters.flatMap((plugin) => plugin.rewrite(path, text)) : undefined,
    stop() {
      for (const plugin of plugins) plugin.stop();
    },
  };
}
