/** `lcats check`. */

import { relative } from "node:path";
import type { Problem } from "../config/problem.ts";
import { globFilter } from "../project/path-filters.ts";
import { normalizePath } from "../project/paths.ts";
import { decode, MAX_FILE_SIZE, tooLarge } from "../project/read-text.ts";
import { severities } from "../rules/diagnostic.ts";
import { runCheck } from "./check-run.ts";
import { defineCommand } from "./command.ts";
import { UsageError } from "./errors.ts";
import { formatGithub } from "./formats/github.ts";
import { formatJson } from "./formats/json.ts";
import { formatText } from "./formats/text.ts";
import { tuneHeapForBatch } from "./heap.ts";
import { projectOptions } from "./open-project.ts";
import type { Options, Values } from "./options.ts";
import { printProblems } from "./problems.ts";
import type { CheckOptions } from "./project-check.ts";
import { exitStatusOf, type Report, shownPath } from "./report.ts";
import { absolutePath, fileTarget, type Target, targetAt } from "./targets.ts";
import { Progress, paintFor, print } from "./terminal.ts";

const options = {
  format: { value: ["text", "json", "github", "sarif"], help: "The form of the output; text by default." },
  level: { value: severities, help: "The lowest severity to report; warning by default." },
  ignore: { value: "GLOB", isList: true, help: "Do not check what matches, from the current folder. May be repeated." },
  jobs: { value: "N", help: "How many threads check; by default more than one only for a very large project." },
  watch: { help: "Check again whenever a file changes." },
  "stdin-filename": { value: "FILE", help: "Check standard input as if it were this file." },
  "update-baseline": { help: "Record what is found, so that later checks report only what is new." },
  "no-baseline": { help: "Report what the baseline has recorded too." },
  ...projectOptions,
} as const satisfies Options;

type CheckValues = Values<typeof options>;

const exclusivePairs = [
  ["update-baseline", "no-baseline"],
  ["update-baseline", "watch"],
  ["update-baseline", "stdin-filename"],
  ["watch", "stdin-filename"],
] as const;

function validate(values: CheckValues, paths: readonly string[]): void {
  for (const [one, other] of exclusivePairs) {
    if (values[one] && values[other]) throw new UsageError(`\`--${one}\` cannot be used with \`--${other}\`.`);
  }
  if (values["stdin-filename"] === undefined) {
    if (paths.includes("-")) throw new UsageError("To check standard input, name it with `--stdin-filename FILE`.");
  } else if (paths.some((path) => path !== "-")) {
    throw new UsageError("`--stdin-filename` cannot be used with other paths.");
  }
}

async function standardInputAs(name: string): Promise<Target | Problem> {
  const path = absolutePath(name);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    size += chunk.length;
    if (size > MAX_FILE_SIZE) return tooLarge(path);
    chunks.push(chunk);
  }
  return fileTarget(path, decode(Buffer.concat(chunks)));
}

/** A glob that matches a folder covers what lies in it. A comma outside braces separates globs, as for emmylua. */
function ignoreFilter(given: readonly string[]): (path: string) => boolean {
  const globs = given.flatMap((list) => list.split(/,(?![^{]*\})/)).map((glob) => shownPath(glob).replace(/\/$/, ""));
  const matches = globFilter(
    globs.flatMap((glob) => (glob ? [glob, `${glob}/**`] : [])),
    false,
  );
  return (path) => matches(normalizePath(relative(".", path)));
}

/** No machine gains from more, and each takes memory. */
const MAX_JOBS = 64;

function jobsOf({ jobs }: CheckValues): number | undefined {
  if (jobs === undefined) return undefined;
  if (/^[1-9]\d*$/.test(jobs) && Number(jobs) <= MAX_JOBS) return Number(jobs);
  throw new UsageError(`\`--jobs\` takes a whole number from 1 to ${MAX_JOBS}, not \`${jobs}\`.`);
}

function checkOptionsOf(values: CheckValues): CheckOptions {
  const { level = "warning" } = values;
  const baseline = values["update-baseline"] ? "update" : values["no-baseline"] ? "ignore" : "apply";
  // An update at the level of errors would drop every recorded warning.
  const lowest = baseline === "update" && level === "error" ? "warning" : level;
  return {
    lowest,
    baseline,
    progress: new Progress(true),
    jobs: jobsOf(values),
    isIgnored: values.ignore && ignoreFilter(values.ignore),
  };
}

async function formatterOf({ format = "text" }: CheckValues): Promise<(report: Report) => string> {
  // SARIF holds the explanations of the codes, which no other check should load.
  if (format === "sarif") return (await import("./formats/sarif.ts")).formatSarif;
  if (format === "text") return (report) => formatText(report, paintFor(process.stdout));
  return format === "json" ? formatJson : formatGithub;
}

export const check = defineCommand({
  operands: "[PATH...]",
  summary: "Check folders and files; by default the current folder.",
  options,
  async run(values, paths) {
    validate(values, paths);
    tuneHeapForBatch();
    const format = await formatterOf(values);
    const inputName = values["stdin-filename"];
    const input = inputName === undefined ? undefined : await standardInputAs(inputName);
    const checkOnce = () => {
      const targets = input ? [input] : (paths.length > 0 ? paths : ["."]).map(targetAt);
      const run = runCheck(targets, values, checkOptionsOf(values));
      print(format(run.report));
      printProblems(run.report.problems);
      return run;
    };
    if (!values.watch) {
      // Node would take the heap apart first.
      process.once("beforeExit", () => process.exit());
      return exitStatusOf(checkOnce().report);
    }
    const { watch } = await import("./watch.ts");
    return watch(checkOnce, values);
  },
});
