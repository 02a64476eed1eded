import { MessageType, ShowMessageNotification } from "vscode-languageserver-protocol/node";
import { causeOf } from "../config/problem.ts";
import { log } from "./log.ts";
import type { Channel } from "./transport/channel.ts";

/** Tells the user of what would otherwise come up again at every keystroke. */
export class Messages {
  private readonly shown = new Set<string>();

  constructor(private readonly channel: Channel) {}

  showOnce(type: MessageType, message: string, key = message): void {
    if (this.shown.has(key)) return;
    this.shown.add(key);
    log(message);
    this.channel.notify(ShowMessageNotification.type, { type, message: `lcats: ${message}` });
  }

  reportFault(activity: string, error: unknown): void {
    const cause = causeOf(error);
    if (!this.shown.has(cause) && error instanceof Error) log(error.stack ?? cause);
    this.showOnce(MessageType.Error, `internal-error in ${activity}: ${cause}`, cause);
  }

  /** Runs work that nothing waits for. */
  guard(activity: string, work: () => unknown): void {
    const report = (error: unknown) => this.reportFault(activity, error);
    try {
      Promise.resolve(work()).catch(report);
    } catch (error) {
      report(error);
    }
  }
}
