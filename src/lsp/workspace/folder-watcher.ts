import { type FSWatcher, watch } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { causeOf } from "../../config/problem.ts";
import { childPath, isWithin } from "../../project/paths.ts";
import { log } from "../log.ts";

/** File times come from a clock that lags the process's by up to a tick of the kernel. */
const CLOCK_LAG_MS = 20;

/** Watches each folder by itself: a recursive watch would descend into ignored folders. */
export class FolderWatcher {
  private readonly watchers = new Map<string, FSWatcher>();
  private hasComplained = false;

  constructor(private readonly onChange: (path: string) => void) {}

  /** Also reports what has changed in a newly watched folder since it was read, at `readAt` or later. */
  async watchOnly(folders: ReadonlySet<string>, readAt: number, isRelevant: (path: string) => boolean): Promise<void> {
    this.stopWhere((folder) => !folders.has(folder));
    for (const folder of folders) {
      if (this.watchers.has(folder) || !this.start(folder)) continue;
      const names = await readdir(folder).catch(() => []);
      const entries = names
        .map((name) => childPath(folder, name))
        .filter((path) => !folders.has(path) && isRelevant(path));
      await Promise.all([folder, ...entries].map((path) => this.reportIfNewer(path, readAt)));
    }
  }

  private async reportIfNewer(path: string, time: number): Promise<void> {
    const status = await stat(path).catch(() => undefined);
    if (status && status.ctimeMs >= time - CLOCK_LAG_MS) this.onChange(path);
  }

  private start(folder: string): boolean {
    try {
      const watcher = watch(folder, { persistent: false }, (event, name) => {
        const path = name ? childPath(folder, name) : folder;
        // A folder that was replaced is another one under the same name, and needs a new watcher.
        if (event === "rename" && name && this.watchers.has(path)) this.stopWhere((other) => isWithin(other, path));
        this.onChange(path);
      });
      watcher.on("error", () => this.stopWhere((other) => other === folder));
      this.watchers.set(folder, watcher);
      return true;
    } catch (error) {
      if (!this.hasComplained && (error as NodeJS.ErrnoException).code !== "ENOENT") {
        this.hasComplained = true;
        log(`Changes in ${folder} will go unnoticed: ${causeOf(error)}`);
      }
      return false;
    }
  }

  private stopWhere(isDone: (folder: string) => boolean): void {
    for (const [folder, watcher] of this.watchers) {
      if (!isDone(folder)) continue;
      watcher.close();
      this.watchers.delete(folder);
    }
  }
}
