/** Starts the real executable, cut off from the settings and the Neovim of whoever runs the tests. */
import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished } from "vitest";

export const repository = fileURLToPath(new URL("../..", import.meta.url));
export const launcher = join(repository, "bin/lcats");

export const clean = "print(1)\n";
export const faulty = "print(missing)\n";

export interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

interface RunOptions {
  readonly input?: string | Buffer;
  readonly env?: NodeJS.ProcessEnv;
}

const environment = { HOME: "/nonexistent", PATH: "" };

export function lcats(cwd: string, args: readonly string[], { input, env }: RunOptions = {}): Outcome {
  const options = { cwd, input, env: { ...environment, ...env }, encoding: "utf8" } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [launcher, ...args], options);
  expect(stdout + stderr).not.toContain("fault of lcats");
  return { status, stdout, stderr };
}

export function startLcats(cwd: string, args: readonly string[]): ChildProcessWithoutNullStreams {
  const child = spawn(process.execPath, [launcher, ...args], { cwd, env: environment });
  onTestFinished(() => void child.kill());
  return child;
}

export function collect(stream: NodeJS.ReadableStream): { text: string } {
  const collected = { text: "" };
  stream.on("data", (chunk) => {
    collected.text += chunk;
  });
  return collected;
}

/** The diagnostics of the text format, each as `path:line:column code`. */
export function reported({ stdout }: Pick<Outcome, "stdout">): string[] {
  return Array.from(stdout.matchAll(/^(\S.*?:\d+:\d+): .* \[([\w-]+)\]$/gm), ([, place, code]) => `${place} ${code}`);
}
