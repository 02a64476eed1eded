/// <reference path="../../src/stdlib/lua-text.d.ts" />
// Plants faults in copies of real projects and prints how many of them each checker finds.
//
//   npm run plant -- [--seed TEXT] [--share N] [--misses] [--alone] FOLDER...
//
// --share is the number of faults of each kind, --misses lists what lcats did not find, --alone runs no other checker.
import { realpathSync, statSync } from "node:fs";
import { parseArgs } from "node:util";
import { causeOf } from "../../src/config/problem.ts";
import { Project } from "../../src/project/project.ts";
import { installedCheckers } from "./checkers.ts";
import { possibleFaults, sample } from "./plan.ts";
import { formatKinds, formatMiss, formatProjects } from "./report.ts";
import { runTrial } from "./trial.ts";

const options = {
  seed: { type: "string", default: "1" },
  share: { type: "string", default: "150" },
  misses: { type: "boolean" },
  alone: { type: "boolean" },
} as const;

function survey(argument: string, seed: string) {
  if (!statSync(argument, { throwIfNoEntry: false })?.isDirectory()) throw new Error(`${argument} is not a folder.`);
  const folder = realpathSync(argument);
  const sites = possibleFaults(new Project({ root: folder }), seed);
  if (sites.length === 0) throw new Error(`${argument} has no Lua code to plant a fault in.`);
  return { folder, sites };
}

function main(): void {
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const share = Number(values.share);
  if (!Number.isInteger(share) || share < 1) throw new Error("`--share` takes a whole number above 0.");
  if (positionals.length === 0) throw new Error("Name the folder of at least one project.");

  const checkers = installedCheckers().slice(0, values.alone ? 1 : undefined);
  const projects = positionals.map((argument) => survey(argument, values.seed));
  const allSites = projects.flatMap(({ sites }) => sites);
  const chosen = new Set(sample(allSites, share, values.seed));
  const trials = projects.map(({ folder, sites }) => {
    const faults = sites.filter((fault) => chosen.has(fault));
    return runTrial(folder, faults, checkers);
  });

  const outcomes = trials.flatMap((trial) => trial.outcomes);
  if (values.misses) for (const { fault, isFound } of outcomes) if (!isFound[0]) console.log(formatMiss(fault));
  const names = checkers.map(({ name }) => name);
  console.log(`\n${formatKinds(allSites, outcomes, names)}\n\n${formatProjects(trials, names)}`);
}

try {
  main();
} catch (error) {
  console.error(`plant: ${causeOf(error)}`);
  process.exitCode = 1;
}
