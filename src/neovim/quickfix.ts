/** A check's result as the items of `setqflist()`, which counts from 1 and in bytes. */
import type { Problem } from "../config/problem.ts";
import type { CheckResult, Finding } from "../lsp/extension.ts";
import { addressOf } from "../lsp/workspace/uris.ts";
import { isAbsolute } from "../project/paths.ts";

export interface QuickfixItem {
  readonly filename?: string;
  readonly bufnr?: number;
  readonly lnum?: number;
  readonly col?: number;
  readonly end_lnum?: number;
  readonly end_col?: number;
  readonly type: "E" | "W";
  readonly text: string;
}

const typeOf = (severity: string) => (severity === "error" ? "E" : "W");

function findingItem(finding: Finding, unnamedBuffer: number | undefined): QuickfixItem {
  const { path, uri, range, lineText, severity, message, code } = finding;
  const { start, end } = range;
  const column = (character: number) => Buffer.byteLength(lineText.slice(0, character)) + 1;
  return {
    ...(unnamedBuffer !== undefined && addressOf(uri).isUnnamed ? { bufnr: unnamedBuffer } : { filename: path }),
    lnum: start.line + 1,
    col: column(start.character),
    end_lnum: end.line + 1,
    ...(end.line === start.line && { end_col: column(end.character) }),
    type: typeOf(severity),
    text: `${message} [${code}]`,
  };
}

function problemItem({ path, line = 1, column = 1, severity, message }: Problem): QuickfixItem {
  const type = typeOf(severity);
  if (!isAbsolute(path)) return { type, text: `${path}: ${message}` };
  return { filename: path, lnum: line, col: column, type, text: message };
}

/** Faults of the settings come first, since they may be the cause of the rest. */
export function quickfixItems({ problems, findings }: CheckResult, unnamedBuffer?: number): QuickfixItem[] {
  return [
    ...problems.filter(({ severity }) => severity !== "note").map(problemItem),
    ...findings.map((finding) => findingItem(finding, unnamedBuffer)),
  ];
}
