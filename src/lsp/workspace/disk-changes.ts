import { setTimeout as sleep } from "node:timers/promises";
import { DidChangeWatchedFilesNotification, RegistrationRequest } from "vscode-languageserver-protocol/node";
import type { Session } from "../session.ts";
import type { Folder } from "./folder.ts";
import { FolderWatcher } from "./folder-watcher.ts";
import { WatchScope } from "./watch-scope.ts";
import type { Workspace } from "./workspace.ts";

/** Saving one file or switching a branch comes as a burst of events, which should cause one reload. */
const BURST_MS = 50;

/** Notices changes on disk: through the client within the folders that it watches, and by itself elsewhere. */
export class DiskChanges {
  private readonly watcher = new FolderWatcher((path) => this.collect(path));
  private readonly burst = new Set<string>();
  private scopes = new Map<Folder, WatchScope>();
  private clientWatches = false;
  private isUpdateDue = false;
  private updating: Promise<void> = Promise.resolve();
  /** Whatever a project knows of a folder that is not watched yet, it read after this time. */
  private unwatchedSince = Date.now();

  constructor(
    private readonly session: Session,
    private readonly workspace: Workspace,
  ) {}

  start(): void {
    const { client, channel } = this.session;
    this.clientWatches = client.workspace?.didChangeWatchedFiles?.dynamicRegistration === true;
    if (!this.clientWatches) return;
    const { method } = DidChangeWatchedFilesNotification;
    // Only this pattern also reports a folder that is moved or deleted as a whole.
    const registrations = [{ id: method, method, registerOptions: { watchers: [{ globPattern: "**/*" }] } }];
    channel.connection.sendRequest(RegistrationRequest.type, { registrations }).catch(() => {
      this.clientWatches = false;
      this.updateWatchers();
    });
  }

  apply(paths: readonly string[]): void {
    this.workspace.filesChanged((folder) => {
      const scope = this.scopeOf(folder);
      return paths.map((path) => folder.localPath(path) ?? path).filter((path) => scope.isRelevant(path));
    });
  }

  /** To be called when a project may have other folders. */
  updateWatchers(): void {
    this.scopes = new Map();
    if (this.isUpdateDue) return;
    this.isUpdateDue = true;
    this.updating = this.updating
      .then(() => this.watchScopes())
      .catch((error) => this.session.messages.reportFault("watching files", error));
  }

  private async watchScopes(): Promise<void> {
    // Setting up watchers is not urgent, since they catch up on what they missed.
    await this.session.channel.lull();
    this.isUpdateDue = false;
    const readAt = this.unwatchedSince;
    this.unwatchedSince = Date.now();
    const scopes = this.workspace.folders.map((folder) => this.scopeOf(folder));
    const folders = scopes.flatMap((scope) => [...scope.folders]);
    const unwatched = this.clientWatches ? folders.filter((path) => !this.workspace.folderAround(path)) : folders;
    await this.watcher.watchOnly(new Set(unwatched), readAt, (path) => scopes.some((scope) => scope.isRelevant(path)));
  }

  private scopeOf(folder: Folder): WatchScope {
    const scope = this.scopes.get(folder) ?? new WatchScope(folder.project, this.session.options.configPath);
    this.scopes.set(folder, scope);
    return scope;
  }

  private collect(path: string): void {
    if (this.burst.size === 0) {
      this.session.messages.guard("reading changed files", async () => {
        await sleep(BURST_MS);
        const paths = [...this.burst];
        this.burst.clear();
        this.apply(paths);
      });
    }
    this.burst.add(path);
  }
}
