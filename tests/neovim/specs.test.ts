/** Runs each busted spec file in each Neovim, against the real host, and shows every spec as a test. */
import { execFile, execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { neovims } from "../support/neovims.ts";
import { isolatedEnvironment } from "./support/environment.ts";

interface Result {
  readonly name: string;
  readonly status: "passed" | "failed" | "broken" | "pending";
  readonly message?: string;
}

interface Run {
  readonly nvim: string;
  readonly file: string;
  results: readonly Result[];
}

/** A spec file takes seconds; each wait in it gives up long before this. */
const HANG_MS = 240_000;

const here = fileURLToPath(new URL(".", import.meta.url));
const repository = join(here, "../..");
const scratch = realpathSync(mkdtempSync(join(tmpdir(), "lcats-")));
const plugin = join(scratch, "lcats");

/** As it is released: without sources, so that no spec sets off a build of the checkout. */
function copyPlugin(): void {
  for (const name of ["build.lua", "doc", "lsp", "lua", "plugin", "rplugin"]) {
    cpSync(join(repository, name), join(plugin, name), { recursive: true });
  }
}

function runSpecs({ nvim, file }: Run): Promise<Result[]> {
  const env: NodeJS.ProcessEnv = { ...isolatedEnvironment(scratch), LCATS_PLUGIN: plugin };
  const args = ["-l", join(here, "support/run-specs.lua"), "-o", join(here, "support/report.lua"), join(here, file)];
  return new Promise((resolve) => {
    execFile(nvim, args, { env, cwd: env.HOME, timeout: HANG_MS, killSignal: "SIGKILL" }, (error, stdout, stderr) => {
      const results = stdout.split("\n").flatMap((line): Result[] => (line.startsWith("{") ? [JSON.parse(line)] : []));
      // Neovim prints the error of a callback and goes on.
      const hasFault = results.length === 0 || /stack traceback|Error (executing|detected|in)|deprecated/.test(stderr);
      const isExplained = results.some(({ status }) => status !== "passed");
      const fault: Result = { name: `${file} ends cleanly`, status: "broken", message: error?.message ?? stderr };
      resolve((hasFault || error) && !isExplained ? [...results, fault] : results);
    });
  });
}

async function runAll(queue: Run[]): Promise<void> {
  for (let run = queue.shift(); run; run = queue.shift()) run.results = await runSpecs(run);
}

// `LCATS_SPECS=roots npx vitest run tests/neovim` runs the files whose names match.
const wanted = new RegExp(process.env.LCATS_SPECS ?? "");
const files = readdirSync(here).filter((name) => name.endsWith("_spec.lua") && wanted.test(name));
const programs = neovims();
const runs = programs.flatMap((nvim) => files.map((file): Run => ({ nvim, file, results: [] })));
try {
  copyPlugin();
  const queue = [...runs];
  await Promise.all(Array.from({ length: availableParallelism() }, () => runAll(queue)));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

for (const nvim of programs) {
  const [version = nvim] = execFileSync(nvim, ["--version"]).toString().split("\n");
  describe(version, () => {
    for (const { name, status, message } of runs.flatMap((run) => (run.nvim === nvim ? run.results : []))) {
      test(name, () => expect(status, message).toBe("passed"));
    }
  });
}
