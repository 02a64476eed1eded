/** Plants faults in a copy of a project, and tells which of them each checker finds. */
import { cpSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, relative } from "node:path";
import { parse } from "../../src/syntax/parse.ts";
import type { Checker, Warning } from "./checkers.ts";
import { applyEdits, type Fault } from "./fault.ts";
import { divideAmongCopies } from "./plan.ts";

export interface Outcome {
  readonly fault: Fault;
  /** By checker. */
  readonly isFound: readonly boolean[];
}

export interface Trial {
  readonly folder: string;
  /** By checker, before anything is planted. */
  readonly warningCounts: readonly number[];
  readonly outcomes: readonly Outcome[];
}

/** Whether one of the lines has more warnings of some code than it had. */
export function hasNewWarning(before: readonly Warning[], after: readonly Warning[], path: string, lines: number[]) {
  const count = (warnings: readonly Warning[], { line, code }: Warning) =>
    warnings.filter((other) => other.path === path && other.line === line && other.code === code).length;
  const candidates = after.filter((warning) => warning.path === path && lines.includes(warning.line));
  return candidates.some((warning) => count(after, warning) > count(before, warning));
}

/** The text of the fault's file with all of these faults that lie in it. */
function plantedText({ file }: Fault, faults: readonly Fault[]): string {
  const edits = faults.filter((fault) => fault.file === file).map((fault) => fault.edit);
  const text = applyEdits(file.text, edits);
  // Any checker would report a syntax error, and be credited for it.
  if (parse(text, file.tree.dialect).problems.length > file.tree.problems.length) {
    throw new Error(`The faults for ${file.path} break its syntax: ${JSON.stringify(edits)}`);
  }
  return text;
}

export function runTrial(folder: string, faults: readonly Fault[], checkers: readonly Checker[]): Trial {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "lcats-plant-")));
  const copy = join(scratch, basename(folder));
  const pathOf = ({ file }: Fault) => relative(folder, file.path);
  try {
    // A link that stayed one would let the faults through to the original.
    cpSync(folder, copy, { recursive: true, dereference: true, filter: (path) => basename(path) !== ".git" });
    const before = checkers.map((checker) => checker.check(copy));
    const copies = divideAmongCopies(faults);
    console.error(`Planting ${faults.length} faults in ${copies.length} copies of ${folder}`);
    const outcomes = copies.flatMap((planted) => {
      for (const fault of planted) writeFileSync(join(copy, pathOf(fault)), plantedText(fault, planted));
      const after = checkers.map((checker) => checker.check(copy));
      for (const fault of planted) writeFileSync(join(copy, pathOf(fault)), fault.file.text);
      return planted.map((fault) => {
        const lines = fault.places.map((offset) => fault.file.lines.lineOf(offset));
        const isFound = after.map((warnings, at) => hasNewWarning(before[at] ?? [], warnings, pathOf(fault), lines));
        return { fault, isFound };
      });
    });
    return { folder, warningCounts: before.map((warnings) => warnings.length), outcomes };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
