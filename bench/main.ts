// Measures lcats beside its peers and prints a table of medians.
//
//   npm run bench -- [--quick] [--rounds N] [SECTION...]
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { causeOf } from "../src/config/problem.ts";
import { findProgram } from "./contenders.ts";
import { measuresPeakMemory } from "./measure.ts";
import { type Plan, sections } from "./sections.ts";
import { formatTable, type Row } from "./table.ts";
import { findNeovimRuntime, referenceFiles } from "./workspaces.ts";

const fullRun = { rounds: 7, edits: 30, soakEdits: 2000 };
/** Shows that everything works; its figures are rough. */
const quickRun = { rounds: 1, edits: 6, soakEdits: 40 };

function describeSetting({ reference, rounds }: Plan): string {
  const texts = Object.values(reference);
  const lines = texts.reduce((sum, text) => sum + text.split("\n").length - 1, 0);
  const absent = ["emmylua_check", "emmylua_ls", "luajit"].filter((name) => !findProgram(name));
  if (!measuresPeakMemory) absent.push("GNU time (for the peak memory of a check)");
  return [
    `Reference workspace: ${texts.length} files, ${lines} lines. Rounds: ${rounds}.`,
    `Machine: ${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}.`,
    ...(absent.length > 0 ? [`Absent: ${absent.join(", ")}.`] : []),
  ].join("\n");
}

async function main(): Promise<void> {
  const options = { quick: { type: "boolean" }, rounds: { type: "string" } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const unknown = positionals.find((name) => !sections.has(name));
  if (unknown) throw new Error(`There is no section \`${unknown}\`. There are: ${[...sections.keys()].join(", ")}.`);
  const sizes = values.quick ? quickRun : fullRun;
  const rounds = Number(values.rounds ?? sizes.rounds);
  if (!Number.isInteger(rounds) || rounds < 1) throw new Error("`--rounds` takes a whole number above 0.");

  const runtime = findNeovimRuntime();
  const plan = { ...sizes, rounds, runtime, reference: referenceFiles(runtime) };
  console.log(`${describeSetting(plan)}\n`);
  const rows: Row[] = [];
  try {
    for (const [name, measure] of sections) {
      if (positionals.length > 0 && !positionals.includes(name)) continue;
      console.error(`Measuring: ${name}`);
      rows.push(...(await measure(plan)));
    }
  } finally {
    if (rows.length > 0) console.log(formatTable(rows));
  }
}

await main().catch((error) => {
  console.error(`bench: ${causeOf(error)}`);
  process.exitCode = 1;
});
