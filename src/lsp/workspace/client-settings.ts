import { ConfigurationRequest } from "vscode-languageserver-protocol/node";
import { findEntries } from "../../config/entries.ts";
import { isSettingKey } from "../../config/settings.ts";
import { isRecord } from "../../config/value-types.ts";
import type { Session } from "../session.ts";

type Values = Readonly<Record<string, unknown>>;

const sections = ["Lua", "files.associations", "files.exclude"];

/** One spelling for every key, so that equal settings compare as equal. */
function flatten(settings: unknown): Values {
  return Object.fromEntries(findEntries(settings, isSettingKey).map(({ key, value }) => [key, value]));
}

/** Clients answer `null` or an empty object for a section that they do not have. */
function isGiven(section: unknown): boolean {
  return isRecord(section) && Object.keys(section).length > 0;
}

/** The settings that the client has sent, and those that it gave when asked. */
export class ClientSettings {
  private sent: Values = {};
  /** By the URI of the workspace folder; `undefined` for no folder. */
  private answered = new Map<string | undefined, Values>();
  private askCount = 0;

  constructor(private readonly session: Session) {}

  of(scopeUri: string | undefined): Values {
    return { ...this.sent, ...this.answered.get(undefined), ...this.answered.get(scopeUri) };
  }

  /** Tells whether there were settings: many clients send none and expect to be asked. */
  receive(settings: unknown): boolean {
    const values = flatten(settings);
    if (!isGiven(values) && !(isRecord(settings) && settings.Lua)) return false;
    this.sent = values;
    return true;
  }

  /** Never rejects. A client that cannot answer keeps its earlier settings. */
  async ask(folderUris: readonly string[]): Promise<void> {
    const { client, channel } = this.session;
    if (!client.workspace?.configuration) return;
    const number = ++this.askCount;
    const scopes = [undefined, ...folderUris];
    const items = scopes.flatMap((scopeUri) => sections.map((section) => ({ scopeUri, section })));
    const answers = await channel.connection.sendRequest(ConfigurationRequest.type, { items }).catch(() => undefined);
    if (!Array.isArray(answers) || number !== this.askCount) return;
    this.answered = new Map(
      scopes.map((scope, index) => {
        const entries = sections.map((section, offset) => [section, answers[index * sections.length + offset]]);
        return [scope, flatten(Object.fromEntries(entries.filter(([, value]) => isGiven(value))))];
      }),
    );
  }
}
