/** Runs the checkers, each on the settings files that the folder has. */
import { spawnSync } from "node:child_process";
import { relative, resolve } from "node:path";
import { emmylua, lcats } from "../contenders.ts";

/** A warning or an error. */
export interface Warning {
  /** From the checked folder. */
  readonly path: string;
  /** From 0. */
  readonly line: number;
  readonly code: string;
}

export interface Checker {
  readonly name: string;
  check(folder: string): Warning[];
}

interface LcatsReport {
  diagnostics: { path: string; line: number; code: string }[];
}

type EmmyluaReport = { file: string; diagnostics: { code: string; range: { start: { line: number } } }[] }[];

/** The exit status says nothing here, since both checkers also use it for what they found. */
function runForJson<Report>([program = "", ...args]: readonly string[], folder: string): Report {
  const { stdout, stderr, error } = spawnSync(program, [...args, folder], {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  try {
    return JSON.parse(stdout);
  } catch {
    throw new Error(`${program} gave no report on ${folder}: ${error?.message ?? stderr}`);
  }
}

const pathIn = (folder: string, path: string) => relative(folder, resolve(folder, path));

function checkWithLcats(command: readonly string[], folder: string): Warning[] {
  const { diagnostics } = runForJson<LcatsReport>([...command, "--format", "json", "--no-baseline"], folder);
  return diagnostics.map(({ path, line, code }) => ({ path: pathIn(folder, path), line: line - 1, code }));
}

function checkWithEmmylua(command: readonly string[], folder: string): Warning[] {
  return runForJson<EmmyluaReport>([...command, "--output-format", "json"], folder).flatMap(({ file, diagnostics }) =>
    diagnostics.map(({ code, range }) => ({ path: pathIn(folder, file), line: range.start.line, code })),
  );
}

/** lcats comes first. */
export function installedCheckers(): Checker[] {
  const contenders = [
    { ...lcats, run: checkWithLcats },
    { ...emmylua, run: checkWithEmmylua },
  ];
  return contenders.flatMap(({ name, check, run }) => (check ? [{ name, check: (at: string) => run(check, at) }] : []));
}
