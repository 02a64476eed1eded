import { Progress } from "../progress.ts";
import { MODULE_PATIENCE_MS, type Session } from "../session.ts";
import type { Folder } from "../workspace/folder.ts";
import type { Target, Workspace, WorkspaceChange } from "../workspace/workspace.ts";
import { type Checks, checksClosedFiles } from "./checks.ts";
import type { Delivery } from "./delivery.ts";
import type { OpenFileDiagnostics } from "./open-files.ts";
import type { Presenter } from "./presenter.ts";
import { Slices } from "./slices.ts";

/** A check after each save would flash its progress, unless a quick one shows none. */
const PROGRESS_DELAY_MS = 500;

/** Checks the files that are not open, while the user and the server have nothing else to do. */
export class ClosedFileDiagnostics {
  /** By path. What an interrupted pass left comes first. */
  private readonly queue = new Map<string, Target>();
  /** What the next pass must do: drop what no longer is to be shown, or check every file too. */
  private due: "nothing" | "pruning" | "all" = "nothing";
  private isRunning = false;
  private hasRun = false;
  private changeTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly session: Session,
    private readonly workspace: Workspace,
    private readonly checks: Checks,
    private readonly presenter: Presenter,
    private readonly delivery: Delivery,
    private readonly openFiles: OpenFileDiagnostics,
  ) {}

  update(change: WorkspaceChange): void {
    if (change.kind === "edit") this.afterEdit(change.document.targets[0]?.folder);
    else this.schedule(change.kind === "open" ? "pruning" : "all");
  }

  private afterEdit(folder: Folder | undefined): void {
    if (folder?.project.settings["diagnostics.workspaceEvent"] !== "OnChange") return;
    clearTimeout(this.changeTimer);
    const delay = Math.max(0, folder.project.settings["diagnostics.workspaceDelay"]);
    this.changeTimer = setTimeout(() => this.schedule("all"), delay);
  }

  private schedule(work: "pruning" | "all"): void {
    if (this.due !== "all") this.due = work;
    if (this.isRunning) return;
    this.isRunning = true;
    this.session.messages.guard("the check of the workspace", async () => {
      try {
        while (this.due !== "nothing") await this.runPass();
      } finally {
        this.isRunning = false;
      }
    });
  }

  /** Each edit starts a round of the open files, which ends only after a pause in typing. */
  private async untilFree(): Promise<void> {
    do {
      await this.openFiles.finished();
      await this.session.channel.idle();
    } while (this.openFiles.isBusy);
  }

  private async runPass(): Promise<void> {
    await this.untilFree();
    this.plan();
    const delay = this.hasRun ? PROGRESS_DELAY_MS : 0;
    const progress = new Progress(this.session, this.workspace, "Checking the workspace", delay);
    this.hasRun = true;
    const targets = [...this.queue.values()];
    const slices = new Slices(() => this.untilFree());
    try {
      for (const [index, target] of targets.entries()) {
        progress.report(index, targets.length);
        await slices.pauseIfDue();
        // After a change the list of files may be out of date.
        if (this.due !== "nothing") return;
        if (!this.isOpen(target.file.path)) await this.check(target, slices);
        this.queue.delete(target.file.path);
      }
    } finally {
      progress.end();
      this.delivery.refreshIfDue();
    }
  }

  private plan(): void {
    const eligible = new Map<string, Target>();
    for (const folder of this.workspace.folders.filter(checksClosedFiles)) {
      const withLibraries = folder.project.settings["diagnostics.libraryFiles"] === "Enable";
      for (const target of this.checks.ownFiles(folder, withLibraries)) {
        if (!folder.project.isLoose(target.file)) eligible.set(target.file.path, target);
      }
    }
    this.delivery.setProblems(this.workspace.problems);
    for (const path of this.delivery.paths) {
      if (!eligible.has(path) && !this.isOpen(path)) this.delivery.show(path, []);
    }
    const paths = [...this.queue.keys(), ...(this.due === "all" ? eligible.keys() : [])];
    this.queue.clear();
    for (const path of paths) {
      const target = eligible.get(path);
      if (target) this.queue.set(path, target);
    }
    this.due = "nothing";
  }

  private async check(target: Target, slices: Slices): Promise<void> {
    const { folder, file } = target;
    if (!this.checks.isKnown(target, false)) await slices.prepare(folder.project, file, "hint", false);
    const diagnose = () => this.presenter.present(target, this.checks.shownForClosed(target));
    const diagnostics = await folder.project.settle(diagnose, MODULE_PATIENCE_MS);
    if (folder.project.fileById(file.id).problem) this.delivery.setProblems(this.workspace.problems);
    if (!this.isOpen(file.path)) this.delivery.show(file.path, diagnostics);
  }

  private isOpen(path: string): boolean {
    return this.workspace.documentOf(path)?.targets[0] !== undefined;
  }
}
