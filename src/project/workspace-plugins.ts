import type { Problem } from "../config/problem.ts";
import type { Settings } from "../config/settings.ts";
import { isRecord } from "../config/value-types.ts";
import type { PluginSource, RunningPlugins } from "./options.ts";
import { readText } from "./read-text.ts";
import type { Surroundings } from "./surroundings.ts";

function argsFor(path: string, args: unknown): unknown {
  return isRecord(args) ? (Object.entries(args).find(([part]) => path.includes(part))?.[1] ?? []) : args;
}

/** Runs the plugins of `runtime.plugin` that the user trusts, for as long as nothing about them changes. */
export class WorkspacePlugins {
  running: RunningPlugins | undefined;
  /** Those that were left out for want of trust. */
  untrusted: readonly PluginSource[] = [];
  paths: readonly string[] = [];
  private launched = "[]";
  private loadProblems: Problem[] = [];
  private runProblems: Problem[] = [];

  get problems(): Problem[] {
    const message = "This plugin is not run, because it is not trusted. In a terminal, pass `--trust_all_plugins`.";
    const notes = this.untrusted.map(({ path }): Problem => ({ path, severity: "note", message }));
    return [...this.loadProblems, ...notes, ...this.runProblems];
  }

  update(surroundings: Surroundings, settings: Settings): void {
    const { hooks, isTrusted } = surroundings.options;
    this.paths = surroundings.locateAll(settings["runtime.plugin"]);
    this.loadProblems = [];
    const sources = this.paths.flatMap((path) => {
      const text = readText(surroundings.machine.fileSystem, path);
      if (typeof text === "string") return [{ path, text }];
      this.loadProblems.push({ ...text, severity: "warning" });
      return [];
    });
    const trusted = sources.filter((source) => hooks && isTrusted?.(source));
    this.untrusted = sources.filter((source) => !trusted.includes(source));
    const plugins = trusted.map((source) => ({
      ...source,
      args: argsFor(source.path, settings["runtime.pluginArgs"]),
    }));
    const launch = JSON.stringify(plugins);
    if (launch === this.launched) return;
    this.stop();
    this.launched = launch;
    const problems: Problem[] = [];
    this.runProblems = problems;
    const report = (problem: Problem) => void problems.push(problem);
    if (plugins.length > 0) this.running = hooks?.startPlugins({ root: surroundings.root ?? "/", plugins, report });
  }

  stop(): void {
    this.running?.stop();
    this.running = undefined;
    this.launched = "[]";
  }
}
