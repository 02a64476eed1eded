// Looks for crashes, hangs and disagreements, with generated programs and mutations of the projects in the folders.
//
//   node scripts/run-ts.mjs scripts/fuzz.ts [--only TARGET] [--reduce] SECONDS SEED [FOLDER...]
//
// parser    accepts what luac5.1 to luac5.4 and luajit accept, and builds sound trees
// checker   survives generated workspaces, and answers alike in any order of questions
// mutants   survives mutated files, the real ones within their projects
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import fc from "fast-check";
import { memoryProject } from "../src/project/memory-project.ts";
import { Project } from "../src/project/project.ts";
import { parse } from "../src/syntax/parse.ts";
import { annotatedPrograms, mutationsOf, programs } from "../src/syntax/testing/programs.ts";
import {
  answersTo,
  diagnosticsQuestion,
  internalErrorsIn,
  isTypeDifference,
  typeQuestions,
} from "../tests/properties/support/answers.ts";
import { orderFaults } from "../tests/properties/support/order.ts";
import { typedProgram, typedWorkspace } from "../tests/properties/support/typed-programs.ts";
import { parserFaults } from "./fuzz/compilers.ts";
import { reduce } from "./fuzz/reduce.ts";
import { faultsOf } from "./fuzz/watchdog.ts";

/** Larger files slow the run down and find nothing more. */
const MAX_FILE_LENGTH = 8000;

type Files = Readonly<Record<string, string>>;

interface Target {
  readonly inputs: fc.Arbitrary<Files>;
  faultsIn(files: Files): string[];
}

const options = { only: { type: "string" }, reduce: { type: "boolean" } } as const;
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const [seconds = 0, seed = Number.NaN] = positionals.slice(0, 2).map(Number);
if (!(seconds > 0) || !Number.isInteger(seed)) {
  console.error("Usage: scripts/fuzz.ts [--only TARGET] [--reduce] SECONDS SEED [FOLDER...]");
  process.exit(2);
}

const projects = positionals.slice(2).map((folder) => new Project({ root: resolve(folder) }));
const realFiles = projects
  .flatMap((project) => project.workspaceFiles())
  .filter(({ text }) => text.length <= MAX_FILE_LENGTH)
  .map(({ path, text }) => mutationsOf(fc.constant(text)).map((mutant): Files => ({ [path]: mutant })));
const alone = (texts: fc.Arbitrary<string>) => texts.map((text): Files => ({ "/project/a.lua": text }));
const realMutants = realFiles.length > 0 ? fc.oneof(...realFiles) : alone(mutationsOf(annotatedPrograms));

function checkerFaults(path: string, text: string): string[] {
  const project = projects.find((each) => each.fileAt(path)?.origin === "workspace") ?? memoryProject({});
  const file = project.open(path, text);
  const answers = answersTo([diagnosticsQuestion(file), ...typeQuestions(file)], project);
  project.close(path);
  return internalErrorsIn(answers);
}

const targets: Record<string, Target> = {
  parser: {
    inputs: fc.oneof(alone(programs), alone(mutationsOf(programs)), realMutants),
    faultsIn: (files) => Object.values(files).flatMap(parserFaults),
  },
  checker: { inputs: typedWorkspace, faultsIn: (files) => orderFaults(files, seed) },
  mutants: {
    inputs: fc.oneof(alone(annotatedPrograms), alone(mutationsOf(typedProgram)), realMutants, realMutants),
    faultsIn: (files) => Object.entries(files).flatMap(([path, text]) => checkerFaults(path, text)),
  },
};

/** Faults of one kind differ only in their places. */
function kindOf(faults: readonly string[]): string {
  const [first = ""] = faults;
  if (!/^[-+] /.test(first)) return first.replace(/[\d/]\S*/g, "").slice(0, 200);
  return faults.every(isTypeDifference) ? "order of types" : "order of diagnostics";
}

const isValid = (files: Files) =>
  Object.values(files).every((text) => parse(text, { version: "Lua 5.4" }).problems.length === 0);

function report(name: string, { faultsIn }: Target, files: Files, faults: string[]): void {
  const run = (input: Files) => faultsOf(() => faultsIn(input));
  const isReduced = values.reduce && kindOf(faults) !== "hangs";
  const staysValid = isValid(files);
  const stillFails = (input: Files) => (!staysValid || isValid(input)) && kindOf(run(input)) === kindOf(faults);
  const shown = isReduced ? reduce(files, stillFails) : files;
  console.log(`${name}:\n${(isReduced ? run(shown) : faults).slice(0, 6).join("\n")}\n  ${JSON.stringify(shown)}`);
}

const tallies = Object.entries(targets)
  .filter(([name]) => (values.only ?? name) === name)
  .map(([name, target]) => ({ name, target, inputs: 0, failed: 0, milliseconds: 0 }));
for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline; ) {
  // The targets share the time evenly, and each has the same inputs in every run with this seed.
  const tally = tallies.reduce((least, each) => (each.milliseconds < least.milliseconds ? each : least));
  const { name, target } = tally;
  const start = performance.now();
  for (const files of fc.sample(target.inputs, {
    seed: seed * 1_000_003 + tally.inputs++,
    numRuns: 1,
    unbiased: true,
  })) {
    const faults = faultsOf(() => target.faultsIn(files));
    if (faults.length === 0) continue;
    tally.failed++;
    report(name, target, files, faults);
  }
  tally.milliseconds += performance.now() - start;
}
for (const { name, inputs, failed } of tallies) console.log(`${name}: ${inputs} inputs, ${failed} with faults`);
process.exitCode = tallies.some(({ failed }) => failed > 0) ? 1 : 0;
