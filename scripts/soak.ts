// Makes seeded edits and requests in the real server, on a copy of a workspace. It fails unless the server then shows
// the same diagnostics as a fresh one and its memory has not grown.
//
//   node scripts/build.mjs && node scripts/run-ts.mjs scripts/soak.ts FOLDER [STEPS] [SEED]
import { cpSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Project } from "../src/project/project.ts";
import { differences } from "../tests/properties/support/answers.ts";
import { Random } from "../tests/properties/support/random.ts";
import { SoakedServer } from "./soak/server.ts";
import { User } from "./soak/user.ts";

const MEASUREMENTS = 10;
/** Caches and compiled code fill up at first, so the later half of the run is judged. */
const MAX_GROWTH = 1.1;

const [folder, ...numbers] = process.argv.slice(2);
const [steps = 10_000, seed = 1] = numbers.map(Number);
if (folder === undefined || !Number.isInteger(steps) || steps < MEASUREMENTS || !Number.isInteger(seed)) {
  console.error("Usage: scripts/soak.ts FOLDER [STEPS] [SEED]");
  process.exit(2);
}

const root = realpathSync(mkdtempSync(join(tmpdir(), "lcats-soak-")));
process.on("exit", () => rmSync(root, { recursive: true }));
cpSync(folder, root, { recursive: true, dereference: true });
const listFiles = () => new Project({ root }).workspaceFiles().map(({ path }) => path);

const soaked = await SoakedServer.start(root);
const user = new User(soaked, root, listFiles(), new Random(seed));
const megabytes: number[] = [];
for (let step = 1; step <= steps; step++) {
  await user.act();
  if (step % Math.floor(steps / MEASUREMENTS) !== 0) continue;
  // The caches are fullest, and so comparable, when every file has been checked.
  await soaked.diagnosticsOf(listFiles());
  megabytes.push(await soaked.heapMegabytes());
  console.log(`${step} steps: ${megabytes.at(-1)?.toFixed(1)} MB of heap`);
}

const fresh = await SoakedServer.start(root);
for (const [path, text] of user.openTexts) fresh.open(path, text);
const paths = [...new Set([...listFiles(), ...user.openTexts.keys()])];
const [expected, actual] = [await fresh.diagnosticsOf(paths), await soaked.diagnosticsOf(paths)];
const faults = [...soaked.faults, ...fresh.faults, ...differences(expected, actual)];
const [halfway = 0, last = 0] = [megabytes[MEASUREMENTS / 2 - 1], megabytes.at(-1)];
if (last > halfway * MAX_GROWTH) faults.push("The heap has grown.");
await Promise.all([soaked.stop(), fresh.stop()]);
for (const fault of faults) console.log(fault);
console.log(
  `${steps} steps, seed ${seed}: ${actual.length} diagnostics in ${paths.length} files, ${faults.length} faults`,
);
process.exitCode = faults.length > 0 ? 1 : 0;
