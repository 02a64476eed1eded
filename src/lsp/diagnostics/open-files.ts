import {
  DocumentDiagnosticReportKind,
  DocumentDiagnosticRequest,
  type ServerCapabilities,
} from "vscode-languageserver-protocol/node";
import type { RequestRouter } from "../router.ts";
import type { Session } from "../session.ts";
import type { OpenDocument, Target, Workspace, WorkspaceChange } from "../workspace/workspace.ts";
import type { Checks } from "./checks.ts";
import type { Delivery } from "./delivery.ts";
import type { Presenter } from "./presenter.ts";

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
    const proceeds = async () => {
      if (round === this.round) await this.session.channel.idle();
      return round === this.round;
    };
    const documents = this.workspace.openDocuments;
    const pushedAtOnce = this.delivery.pulls ? [] : documents.slice(0, isEdit ? 1 : undefined);
    for (const document of pushedAtOnce) if (await proceeds()) this.show(document);
    // The rest waits for a pause in typing, which keeps the answers about the edited file quick.
    if (round === this.round) await this.session.channel.lull();
    if (round !== this.round) return;
    this.delivery.setProblems(this.workspace.problems);
    for (const document of documents) if (await proceeds()) this.show(document);
    if (round === this.round) this.delivery.refreshIfDue();
  }

  /** It does not wait for pending modules: their answer starts another round. */
  private show(document: OpenDocument): void {
    const [target] = document.targets;
    if (!target || (this.delivery.pulls && !this.delivery.hasPulled(target.file.path))) return;
    this.delivery.show(target.file.path, this.diagnosticsOf(target));
  }
}
