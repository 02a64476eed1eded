import {
  WorkDoneProgress,
  type WorkDoneProgressBegin,
  WorkDoneProgressCreateRequest,
  type WorkDoneProgressEnd,
  type WorkDoneProgressReport,
} from "vscode-languageserver-protocol/node";
import type { Session } from "./session.ts";
import type { Workspace } from "./workspace/workspace.ts";

/** Faster updates cannot be read, and each one redraws a status line. */
const REPORT_INTERVAL_MS = 100;

let tokenCount = 0;

/** Shows how many files a check has done. It never waits for the client. */
export class Progress {
  private readonly token = `lcats-${++tokenCount}`;
  /** Whether the client accepted the token; unset until it is offered. */
  private accepted: Promise<boolean> | undefined;
  private nextReportAt: number;

  /** Work that ends within `delayMs` is not shown. */
  constructor(
    private readonly session: Session,
    workspace: Workspace,
    private readonly title: string,
    delayMs: number,
  ) {
    const isWanted = workspace.folders.every(({ project }) => project.settings["window.progressBar"]);
    const isShown = isWanted && session.client.window?.workDoneProgress;
    this.nextReportAt = isShown ? performance.now() + delayMs : Number.POSITIVE_INFINITY;
  }

  report(done: number, total: number): void {
    const { channel } = this.session;
    if (performance.now() < this.nextReportAt) return;
    this.nextReportAt = performance.now() + REPORT_INTERVAL_MS;
    const state = { message: `${done}/${total}`, percentage: Math.floor((100 * done) / total) };
    if (this.accepted) {
      this.send({ kind: "report", ...state });
    } else {
      const answer = channel.connection.sendRequest(WorkDoneProgressCreateRequest.type, { token: this.token });
      this.accepted = answer.then(
        () => true,
        () => false,
      );
      this.send({ kind: "begin", title: this.title, ...state });
    }
  }

  end(): void {
    this.send({ kind: "end" });
  }

  private send(update: WorkDoneProgressBegin | WorkDoneProgressReport | WorkDoneProgressEnd): void {
    const { connection } = this.session.channel;
    this.accepted
      ?.then((isAccepted) =>
        isAccepted ? connection.sendProgress(WorkDoneProgress.type, this.token, update) : undefined,
      )
      .catch(() => {});
  }
}
