import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as lsp from "vscode-languageserver-protocol/node";
import { LineIndex } from "../../src/syntax/line-index.ts";
import type { Random } from "../../tests/properties/support/random.ts";
import { askers } from "../sweep/requests.ts";
import { probeAt } from "../sweep/sweep.ts";
import { documentAt, type SoakedServer } from "./server.ts";

const MAX_OPEN_FILES = 6;
/** Nobody edits generated data by hand. */
const MAX_EDITED_LENGTH = 200_000;

const keystrokes = [..."aex_1 .:,()[]{}\"'=-\n", "end", "local ", "---@", "function ", "é", "😀"];

const settingChanges = [
  { "type.strict": true },
  { "runtime.version": "Lua 5.4" },
  { "diagnostics.globals": ["x"] },
  {},
];

/** Works at random in an editor and on the disk. */
export class User {
  /** By path, the one under edit last. */
  readonly openTexts = new Map<string, string>();
  private readonly originals = new Map<string, string>();
  private readonly settingsPath: string;
  private readonly settings: object;
  private version = 0;

  /** Each with how often in a thousand steps it is done. */
  private readonly actions = (
    [
      [300, () => this.replace(this.random.below(3), this.random.pick(keystrokes))],
      [50, () => this.replace(this.random.below(200), "")],
      [50, () => this.paste()],
      [60, () => this.undoAll()],
      [460, () => this.request()],
      [40, () => this.switchFile()],
      [20, () => this.save()],
      [18, () => this.changeDisk()],
      [2, () => this.changeSettings()],
    ] as const
  ).flatMap(([share, action]) => Array.from({ length: share }, () => action));

  constructor(
    private readonly server: SoakedServer,
    root: string,
    paths: readonly string[],
    private readonly random: Random,
  ) {
    for (const path of paths) {
      const text = readFileSync(path, "utf8");
      if (text.length <= MAX_EDITED_LENGTH) this.originals.set(path, text);
    }
    this.settingsPath = join(root, ".luarc.json");
    this.settings = existsSync(this.settingsPath) ? JSON.parse(readFileSync(this.settingsPath, "utf8")) : {};
    this.switchFile();
  }

  async act(): Promise<void> {
    await this.random.pick(this.actions)();
  }

  private get current(): { path: string; text: string } {
    const [path = "", text = ""] = [...this.openTexts].at(-1) ?? [];
    return { path, text };
  }

  private anyOriginal(): [path: string, text: string] {
    return this.random.pick([...this.originals]);
  }

  private edit(change: lsp.TextDocumentContentChangeEvent, result: string): void {
    const { path } = this.current;
    this.openTexts.set(path, result);
    const textDocument = { ...documentAt(path), version: ++this.version };
    this.server.notify(lsp.DidChangeTextDocumentNotification.type, { textDocument, contentChanges: [change] });
  }

  private replace(length: number, inserted: string): void {
    const { text } = this.current;
    const lines = new LineIndex(text);
    const start = lines.positionAt(this.random.below(text.length + 1));
    const end = lines.positionAt(lines.offsetAt(start) + length);
    const result = text.slice(0, lines.offsetAt(start)) + inserted + text.slice(lines.offsetAt(end));
    this.edit({ range: { start, end }, text: inserted }, result);
  }

  private paste(): void {
    const lines = this.anyOriginal()[1].split("\n");
    const first = this.random.below(lines.length);
    this.replace(0, `\n${lines.slice(first, first + 1 + this.random.below(8)).join("\n")}\n`);
  }

  private undoAll(): void {
    const text = this.originals.get(this.current.path) ?? "";
    this.edit({ text }, text);
  }

  private async request(): Promise<void> {
    const { path, text } = this.current;
    const probe = probeAt(documentAt(path).uri, text, this.random.below(text.length + 1));
    const [provider, asker] = this.random.pick(Object.entries(askers));
    const { ask, offered } = this.server;
    if (provider in offered) await asker(ask, probe, offered);
  }

  private switchFile(): void {
    const [oldest] = this.openTexts.keys();
    if (oldest !== undefined && this.openTexts.size >= MAX_OPEN_FILES) {
      this.openTexts.delete(oldest);
      this.server.notify(lsp.DidCloseTextDocumentNotification.type, { textDocument: documentAt(oldest) });
    }
    const [path] = this.anyOriginal();
    const known = this.openTexts.get(path);
    const text = known ?? (existsSync(path) ? readFileSync(path, "utf8") : "");
    if (known === undefined) this.server.open(path, text);
    this.openTexts.delete(path);
    this.openTexts.set(path, text);
  }

  private save(): void {
    const { path, text } = this.current;
    writeFileSync(path, text);
    this.server.notify(lsp.DidSaveTextDocumentNotification.type, { textDocument: documentAt(path) });
  }

  /** Brings back a deleted file if there is one, so that the workspace keeps its size. */
  private changeDisk(): void {
    const deleted = [...this.originals].find(([path]) => !existsSync(path));
    const [path, text] = deleted ?? this.anyOriginal();
    this.write(path, deleted || this.random.below(2) ? text : undefined);
  }

  private changeSettings(): void {
    this.write(this.settingsPath, JSON.stringify({ ...this.settings, ...this.random.pick(settingChanges) }));
  }

  private write(path: string, text: string | undefined): void {
    const { Created, Changed, Deleted } = lsp.FileChangeType;
    const type = text === undefined ? Deleted : existsSync(path) ? Changed : Created;
    if (text === undefined) rmSync(path);
    else writeFileSync(path, text);
    this.server.notify(lsp.DidChangeWatchedFilesNotification.type, { changes: [{ ...documentAt(path), type }] });
  }
}
