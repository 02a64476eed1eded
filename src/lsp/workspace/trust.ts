import { mkdirSync, writeFileSync } from "node:fs";
import { MessageType, ShowMessageRequest, type ShowMessageRequestParams } from "vscode-languageserver-protocol/node";
import { causeOf } from "../../config/problem.ts";
import { diskFileSystem } from "../../project/file-system.ts";
import { machineOf } from "../../project/machine.ts";
import type { PluginSource } from "../../project/options.ts";
import { parentOf } from "../../project/paths.ts";
import type { Extension } from "../extension.ts";
import type { Session } from "../session.ts";

const TRUST = "Trust and run";
const REFUSE = "Do not run";

/** The file whose existence records that the user trusts this text at this path. */
async function recordOf({ path, text }: PluginSource): Promise<string | undefined> {
  const { createHash } = await import("node:crypto");
  const { home, variable } = machineOf({});
  const state = variable("XDG_STATE_HOME") ?? variable("LOCALAPPDATA") ?? (home && `${home}/.local/state`);
  return state && `${state}/lcats/trusted/${createHash("sha256").update(`${path}\0${text}`).digest("hex")}`;
}

/** Decides which workspace plugins may run. Trust ends when a plugin's text changes. */
export class Trust {
  private readonly decisions = new Map<string, boolean>();

  constructor(
    private readonly session: Session,
    private readonly extensions: readonly Extension[],
    private readonly onGranted: () => void,
  ) {}

  /** False for as long as the question is open. */
  readonly isTrusted = (plugin: PluginSource): boolean => {
    const { options, initializationOptions, messages } = this.session;
    if (options.trustAllPlugins || initializationOptions.trustByClient === true) return true;
    const key = `${plugin.path}\0${plugin.text}`;
    const decision = this.decisions.get(key);
    if (decision !== undefined) return decision;
    const answer = this.extensions.find((extension) => extension.trusts)?.trusts?.(plugin) ?? this.askUser(plugin);
    this.decisions.set(key, answer === true);
    if (typeof answer === "boolean") return answer;
    messages.guard("asking for trust", async () => {
      if (!(await answer)) return;
      this.decisions.set(key, true);
      this.onGranted();
    });
    return false;
  };

  private async askUser(plugin: PluginSource): Promise<boolean> {
    const record = await recordOf(plugin);
    if (record && diskFileSystem.status(record)) return true;
    const question: ShowMessageRequestParams = {
      type: MessageType.Warning,
      message: `This workspace wants lcats to run the plugin ${plugin.path}. Run it only if you trust its authors.`,
      actions: [{ title: TRUST }, { title: REFUSE }],
    };
    const choice = await this.session.channel.connection
      .sendRequest(ShowMessageRequest.type, question)
      .catch(() => undefined);
    if (choice?.title !== TRUST) return false;
    if (record) this.remember(record, plugin);
    return true;
  }

  private remember(record: string, { path }: PluginSource): void {
    try {
      mkdirSync(parentOf(record), { recursive: true });
      writeFileSync(record, `${path}\n`);
    } catch (error) {
      this.session.messages.showOnce(MessageType.Warning, `Your answer cannot be kept: ${causeOf(error)}`);
    }
  }
}
