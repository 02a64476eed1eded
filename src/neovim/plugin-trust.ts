import type { PluginSource } from "../project/options.ts";
import { decode } from "../project/read-text.ts";

/** Lets a workspace plugin run once `vim.secure` has vouched for exactly its text, which may be long after the prompt. */
export class PluginTrust {
  private trusted: ReadonlyMap<string, string> = new Map();
  private readonly waiting = new Map<PluginSource, (isTrusted: true) => void>();

  constructor(private readonly askEditor: (path: string) => void) {}

  trusts(plugin: PluginSource): true | Promise<true> {
    if (this.isVouchedFor(plugin)) return true;
    this.askEditor(plugin.path);
    return new Promise((resolve) => this.waiting.set(plugin, resolve));
  }

  /** Takes the content, in Base64, that is trusted at each path. */
  update(trusted: ReadonlyMap<string, string>): void {
    this.trusted = trusted;
    for (const [plugin, grant] of this.waiting) {
      if (this.isVouchedFor(plugin) && this.waiting.delete(plugin)) grant(true);
    }
  }

  private isVouchedFor({ path, text }: PluginSource): boolean {
    const content = this.trusted.get(path);
    return content !== undefined && decode(Buffer.from(content, "base64")) === text;
  }
}
