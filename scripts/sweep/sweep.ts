import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath, pathToFileURL } from "node:url";
import fc from "fast-check";
import * as lsp from "vscode-languageserver-protocol/node";
import { causeOf } from "../../src/config/problem.ts";
import { isRecord } from "../../src/config/value-types.ts";
import { diskFileSystem } from "../../src/project/file-system.ts";
import type { SourceFile } from "../../src/project/program.ts";
import { Project } from "../../src/project/project.ts";
import { readText } from "../../src/project/read-text.ts";
import { LineIndex } from "../../src/syntax/line-index.ts";
import { strayRanges } from "./ranges.ts";
import { type Ask, askers, type Probe, unknownProviders } from "./requests.ts";

export interface SweepOptions {
  readonly launcher: string;
  readonly root: string;
  readonly positions: number;
  readonly seed: number;
  readonly environment?: NodeJS.ProcessEnv;
  readonly onFault?: (fault: string) => void;
}

export interface SweepReport {
  readonly faults: readonly string[];
  /** The milliseconds of each request, by method. */
  readonly durations: ReadonlyMap<string, readonly number[]>;
}

/** Requests for a range get this many lines on each side of the position. */
const RANGE_LINES = 5;

const capabilities: lsp.ClientCapabilities = {
  textDocument: {
    diagnostic: { relatedInformation: true },
    completion: { completionItem: { snippetSupport: true } },
    definition: { linkSupport: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    rename: { prepareSupport: true },
  },
  workspace: { diagnostics: { refreshSupport: true }, fileOperations: { willRename: true } },
};

/** Every feature is on. The check of closed files is off, since it would run again after each cut. */
const settings = {
  "hint.enable": true,
  "hint.setType": true,
  "codeLens.enable": true,
  "semantic.keyword": true,
  "diagnostics.workspaceDelay": -1,
};

/** A refusal with a reason is a proper answer to these. */
const mayRefuse = /rename|formatting/i;

/** Every file is as likely as any other, so that a few generated ones do not take most positions. */
function seededOffsets({ root, positions, seed }: SweepOptions): Map<SourceFile, number[]> {
  const files = new Project({ root }).workspaceFiles();
  if (files.length === 0) throw new Error(`${root} has no Lua files.`);
  const offsets = new Map<SourceFile, number[]>();
  const draws = fc.sample(fc.tuple(fc.nat(), fc.nat()), { seed, numRuns: positions, unbiased: true });
  for (const [which, where] of draws) {
    const file = files[which % files.length];
    if (file) offsets.set(file, [...(offsets.get(file) ?? []), where % (file.originalText.length + 1)]);
  }
  return offsets;
}

export function probeAt(uri: string, text: string, offset: number): Probe {
  const lines = new LineIndex(text);
  const position = lines.positionAt(offset);
  const start = lines.positionAt(lines.lineStart(position.line - RANGE_LINES));
  const end = lines.positionAt(lines.lineEnd(position.line + RANGE_LINES));
  const word = /\w*$/.exec(text.slice(lines.lineStart(position.line), offset))?.[0] ?? "";
  return { at: { textDocument: { uri }, position }, range: { start, end }, word };
}

class Sweeper implements SweepReport {
  readonly faults: string[] = [];
  readonly durations = new Map<string, number[]>();
  private readonly lines = new Map<string, LineIndex | undefined>();
  private offered: lsp.ServerCapabilities = {};
  private version = 0;

  constructor(
    private readonly connection: lsp.MessageConnection,
    private readonly options: SweepOptions,
  ) {}

  async initialize(): Promise<void> {
    const rootUri = pathToFileURL(this.options.root).href;
    const params = { processId: process.pid, rootUri, capabilities, initializationOptions: { settings } };
    this.offered = (await this.connection.sendRequest(lsp.InitializeRequest.type, params)).capabilities;
    await this.connection.sendNotification(lsp.InitializedNotification.type, {});
    for (const name of unknownProviders(this.offered)) this.report(`The sweep has no request for ${name}.`);
  }

  async visit({ path, originalText: text }: SourceFile, offsets: readonly number[]): Promise<void> {
    const uri = pathToFileURL(path).href;
    const textDocument = { uri, languageId: "lua", version: ++this.version, text };
    await this.connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, { textDocument });
    for (const offset of offsets) await this.askAll(probeAt(uri, text, offset), "");
    for (const offset of offsets) {
      const cut = text.slice(0, offset);
      this.lines.set(path, new LineIndex(cut));
      const change = { textDocument: { uri, version: ++this.version }, contentChanges: [{ text: cut }] };
      await this.connection.sendNotification(lsp.DidChangeTextDocumentNotification.type, change);
      await this.askAll(probeAt(uri, cut, offset), " (cut off)");
    }
    this.lines.delete(path);
    await this.connection.sendNotification(lsp.DidCloseTextDocumentNotification.type, { textDocument: { uri } });
  }

  report(fault: string): void {
    this.faults.push(fault);
    this.options.onFault?.(fault);
  }

  private linesOf(uri: string): LineIndex | undefined {
    const path = fileURLToPath(uri);
    if (!this.lines.has(path)) {
      const text = readText(diskFileSystem, path);
      this.lines.set(path, typeof text === "string" ? new LineIndex(text) : undefined);
    }
    return this.lines.get(path);
  }

  private async askAll(probe: Probe, remark: string): Promise<void> {
    const { textDocument, position } = probe.at;
    const place = `${fileURLToPath(textDocument.uri)}:${position.line + 1}:${position.character + 1}${remark}`;
    const ask: Ask = async (type, params) => {
      const { method } = type;
      const uri = isRecord(params) && isRecord(params.item) ? String(params.item.uri) : textDocument.uri;
      const started = performance.now();
      try {
        const answer = await this.connection.sendRequest(type, params as never);
        this.timesOf(method).push(performance.now() - started);
        const internal = /"code":"internal-error".{0,400}/.exec(JSON.stringify(answer))?.[0];
        const fault = internal ?? strayRanges(answer, uri, (each) => this.linesOf(each))[0];
        if (fault) this.report(`${place}: ${method}: ${fault}`);
        return answer;
      } catch (error) {
        if (!(error instanceof lsp.ResponseError)) throw error;
        this.timesOf(method).push(performance.now() - started);
        const isRefusal = error.code === lsp.LSPErrorCodes.RequestFailed && mayRefuse.test(method);
        if (!isRefusal) this.report(`${place}: ${method}: ${causeOf(error)}`);
        return undefined;
      }
    };
    for (const [provider, asker] of Object.entries(askers)) {
      if (this.offered[provider as keyof typeof askers]) await asker(ask, probe, this.offered);
    }
  }

  private timesOf(method: string): number[] {
    const times = this.durations.get(method) ?? [];
    this.durations.set(method, times);
    return times;
  }
}

export async function sweep(options: SweepOptions): Promise<SweepReport> {
  const offsets = seededOffsets(options);
  const { launcher, environment: env } = options;
  const server = spawn(process.execPath, [launcher, "lsp", "--stdio"], { env, stdio: ["pipe", "pipe", "inherit"] });
  const closed = once(server, "close");
  const connection = lsp.createMessageConnection(server.stdout, server.stdin);
  connection.onRequest(() => null);
  connection.onClose(() => connection.dispose());
  const sweeper = new Sweeper(connection, options);
  // A request that throws is answered with `null`, and its fault is shown to the user.
  connection.onNotification(lsp.ShowMessageNotification.type, ({ message }) => {
    if (message.includes("internal-error")) sweeper.report(message);
  });
  connection.listen();
  try {
    await sweeper.initialize();
    for (const [file, ofFile] of offsets) await sweeper.visit(file, ofFile);
  } catch (error) {
    sweeper.report(`The sweep broke off: ${causeOf(error)}`);
  } finally {
    server.kill();
    await closed;
  }
  return sweeper;
}
