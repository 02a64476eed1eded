/** `lcats check --watch`. Each round is a fresh check, so it says exactly what a single run would. */
import { FolderWatcher } from "../lsp/workspace/folder-watcher.ts";
import { WatchScope } from "../lsp/workspace/watch-scope.ts";
import { parentOf } from "../project/paths.ts";
import type { CheckRun } from "./check-run.ts";
import type { ExitStatus } from "./command.ts";
import { locateSettings, type ProjectValues } from "./open-project.ts";
import { exitStatusOf } from "./report.ts";
import { clearScreen, printError } from "./terminal.ts";

/** A save or a checkout comes as a burst of events. */
const QUIET_MS = 80;
/** The watchers do not keep the process alive, so a timer must. Its period is of no account. */
const KEEP_ALIVE_MS = 3_600_000;

class Watch {
  private readonly watcher = new FolderWatcher((path) => this.notice(path));
  private scopes: readonly WatchScope[] = [];
  private namedPaths: readonly string[] = [];
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly check: () => CheckRun,
    private readonly configPath: string | undefined,
  ) {}

  async round(): Promise<CheckRun> {
    const readAt = Date.now();
    clearScreen();
    const run = this.check();
    if (run.projects.length === 0 && this.namedPaths.length === 0) return run;
    this.scopes = run.projects.map((project) => new WatchScope(project, this.configPath));
    this.namedPaths = run.paths;
    const folders = [...this.scopes.flatMap((scope) => [...scope.folders]), ...run.paths.map((path) => parentOf(path))];
    await this.watcher.watchOnly(new Set(folders), readAt, (path) => this.isRelevant(path));
    printError("Watching for changes. Press Ctrl-C to stop.\n");
    return run;
  }

  private isRelevant(path: string): boolean {
    return this.namedPaths.includes(path) || this.scopes.some((scope) => scope.isRelevant(path));
  }

  private notice(path: string): void {
    if (!this.isRelevant(path)) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.round(), QUIET_MS);
  }
}

/** Ends at once only if none of the paths exists. */
export async function watch(check: () => CheckRun, values: ProjectValues): Promise<ExitStatus> {
  const { report, projects } = await new Watch(check, locateSettings(values.configpath)).round();
  if (projects.length > 0) setInterval(() => undefined, KEEP_ALIVE_MS);
  return exitStatusOf(report);
}
