import {
  DocumentDiagnosticReportKind,
  DocumentDiagnosticRequest,
  type ServerCapabilities,
} from "vscode-languageserver-protocol/node";
import type { RequestRouter } from "../router.ts";
import type { Session } from "../session.ts";
import type { Target, Workspace, WorkspaceChange } from "../workspace/workspace.ts";
import type { Checks } from "./checks.ts";
import type { Delivery } from "./delivery.ts";
import type { Presenter } from "./presenter.ts";
import { Slices } from "./slices.ts";

/** Keeps the diagnostics of the open documents up to date, the one under edit first. */
export class OpenFileDiagnostics {
  /** A newer round ends an older one. */
  private round = 0;
  private running: Promise<void> | undefined;

  constructor(
    private readonly session: Session,
    private readonly workspace: Workspace,
    private readonly checks: Checks,
    private readonly presenter: Presenter,
    private readonly delivery: Delivery,
  ) {}

  get isBusy(): boolean {
    return this.running !== undefined;
  }

  get capabilities(): ServerCapabilities {
    if (!this.delivery.pulls) return {};
    return { diagnosticProvider: { identifier: "lcats", interFileDependencies: true, workspaceDiagnostics: false } };
  }

  register(router: RequestRouter): void {
    if (!this.delivery.pulls) return;
    const report = (items: ReturnType<Delivery["answer"]>) => ({ kind: DocumentDiagnosticReportKind.Full, items });
    router.onTarget(
      DocumentDiagnosticRequest.type,
      (_context, _params, target) => report(this.delivery.answer(target.file.path, this.diagnosticsOf(target))),
      report([]),
    );
  }

  update(change: WorkspaceChange): void {
    if (change.kind === "save") return;
    const path = "document" in change ? change.document.targets[0]?.file.path : undefined;
    if (path !== undefined && change.kind === "open") this.delivery.opened(path);
    if (path !== undefined && change.kind === "close") this.delivery.closed(path);
    const round = ++this.round;
    this.running = this.runRound(round, change.kind === "edit")
      .catch((error) => this.session.messages.reportFault("the check of open files", error))
      .then(() => {
        if (round === this.round) this.running = undefined;
      });
  }

  /** Resolves when every open file is up to date. */
  async finished(): Promise<void> {
    while (this.running) await this.running;
  }

  private diagnosticsOf(target: Target) {
    return this.presenter.present(target, this.checks.shownFor(target));
  }

  private async runRound(round: number, isEdit: boolean): Promise<void> {
    const { channel } = this.session;
    const isCurrent = () => round === this.round;
    const documents = this.workspace.openDocuments;
    const pushedAtOnce = this.delivery.pulls ? [] : documents.slice(0, isEdit ? 1 : undefined);
    for (const { targets } of pushedAtOnce) {
      await channel.idle();
      if (!isCurrent()) return;
      if (targets[0]) this.show(targets[0]);
    }
    // The rest waits for a pause in typing, which keeps the answers about the edited file quick.
    await channel.lull();
    if (!isCurrent()) return;
    this.delivery.setProblems(this.workspace.problems);
    const slices = new Slices(() => channel.idle());
    for (const target of documents.flatMap(({ targets }) => targets[0] ?? [])) {
      if (this.delivery.pulls && !this.delivery.hasPulled(target.file.path)) continue;
      await slices.pauseIfDue();
      if (isCurrent() && !this.checks.isKnown(target, true))
        await slices.prepare(target.folder.project, target.file, "hint", true);
      if (!isCurrent()) return;
      this.show(target);
    }
    this.delivery.refreshIfDue();
  }

  /** It does not wait for pending modules: their answer starts another round. */
  private show(target: Target): void {
    this.delivery.show(target.file.path, this.diagnosticsOf(target));
  }
}
