// Runs `lcats check` on large generated inputs, under a cap of memory and processor time, and shows how the time grows.
//
//   node scripts/run-ts.mjs scripts/large-inputs.ts [--keep FOLDER] [NAME...]
//
// It needs a build, a POSIX shell and GNU time. `--keep` leaves the inputs in the folder.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { filesOf, type LargeInput, largeInputsByGroup, markedIn } from "../tests/robustness/large-inputs.ts";

const CAP_KILOBYTES = 1024 * 1024;
const CAP_SECONDS = 20;
/** Four times the input may take up to this many times as long; quadratic growth takes sixteen. */
const MAX_GROWTH = 7;
/** In shorter runs the growth drowns in noise. */
const MIN_JUDGED_SECONDS = 1.5;

const launcher = fileURLToPath(new URL("../bin/lcats", import.meta.url));

interface Run {
  readonly seconds: number;
  readonly megabytes: number;
  readonly fault: string | undefined;
}

function faultIn(output: string, marked: readonly string[]): string | undefined {
  const matches = output.matchAll(/^(\S+?:\d+):\d+: (.*) \[([\w-]+)\]$/gm);
  const found = new Map(Array.from(matches, ([, place, message, code]) => [`${place} ${code}`, message]));
  const missed = marked.filter((mark) => !found.delete(mark));
  const [unexpected] = found;
  if (unexpected) return `${found.size} unexpected, first ${unexpected.join(": ").slice(0, 200)}`;
  return missed.length > 0 ? `${missed.length} missed, first ${missed[0]}` : undefined;
}

function run(input: LargeInput, size: number, folder: string): Run {
  const files = filesOf(input, size);
  mkdirSync(folder, { recursive: true });
  for (const [path, text] of Object.entries({ ".luarc.json": "{}", ...files })) writeFileSync(join(folder, path), text);
  const capped = `ulimit -d ${CAP_KILOBYTES}; ulimit -t ${CAP_SECONDS}; exec env time -f "%U %S %M" "$@"`;
  const args = ["-c", capped, "sh", process.execPath, launcher, "check"];
  const { status, stdout, stderr } = spawnSync("sh", args, { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 28 });
  const [user = 0, system = 0, kilobytes = 0] = stderr.trimEnd().split("\n").at(-1)?.split(" ").map(Number) ?? [];
  const hasEnded = /^Checked /m.test(stdout);
  const isUnrefused = size === input.size && input.refusal?.test(stderr) === false;
  const mismatch = isUnrefused ? "the limit is not named" : faultIn(stdout, markedIn(files));
  const fault = hasEnded ? mismatch : `stopped with status ${status}`;
  return { seconds: user + system, megabytes: Math.round(kilobytes / 1024), fault };
}

const { values, positionals } = parseArgs({ options: { keep: { type: "string" } }, allowPositionals: true });
const scratch = values.keep ?? mkdtempSync(join(tmpdir(), "lcats-large-"));
const inputs = Object.values(largeInputsByGroup).flat();
for (const input of inputs.filter(({ name }) => positionals.length === 0 || positionals.includes(name))) {
  const quarter = run(input, Math.ceil(input.size / 4), join(scratch, `${input.name}-quarter`));
  const whole = quarter.seconds < CAP_SECONDS / 4 ? run(input, input.size, join(scratch, input.name)) : undefined;
  const isSteep = !whole || (whole.seconds > MIN_JUDGED_SECONDS && whole.seconds > quarter.seconds * MAX_GROWTH);
  const fault = (whole ?? quarter).fault ?? (isSteep ? "grows faster than its size" : undefined);
  const figures = whole ? `${whole.seconds.toFixed(2)} s, ${whole.megabytes} MB` : "not run";
  console.log(`${input.name} (${input.size}): ${figures}; a quarter ${quarter.seconds.toFixed(2)} s; ${fault ?? "ok"}`);
  if (fault) process.exitCode = 1;
}
if (values.keep === undefined) rmSync(scratch, { recursive: true });
