// Asks the real server every request that it offers at seeded positions of a workspace, and again with each file cut
// off at that position. It fails on an error, an `internal-error`, or a range outside its file.
//
//   node scripts/build.mjs && node scripts/run-ts.mjs scripts/sweep.ts FOLDER [POSITIONS] [SEED]
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { sweep } from "./sweep/sweep.ts";

const [folder, ...numbers] = process.argv.slice(2);
const [positions = 2000, seed = 1] = numbers.map(Number);
if (folder === undefined || !Number.isInteger(positions) || positions < 1 || !Number.isInteger(seed)) {
  console.error("Usage: scripts/sweep.ts FOLDER [POSITIONS] [SEED]");
  process.exit(2);
}

const { faults, durations } = await sweep({
  launcher: fileURLToPath(new URL("../bin/lcats", import.meta.url)),
  root: resolve(folder),
  positions,
  seed,
  onFault: (fault) => console.log(fault),
});

const rows = [...durations].map(([method, times]) => {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share: number) => Math.round(sorted[Math.floor(share * (sorted.length - 1))] ?? 0);
  return [method, { requests: times.length, "median ms": at(0.5), "99% ms": at(0.99), "most ms": at(1) }];
});
console.table(Object.fromEntries(rows));
console.log(`${positions} positions, seed ${seed}: ${faults.length} faults`);
process.exitCode = faults.length > 0 ? 1 : 0;
