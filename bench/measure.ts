/** Timing, and the order in which contenders run. */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

const GNU_TIME = "/usr/bin/time";

export function percentile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const place = (sorted.length - 1) * share;
  const [below = Number.NaN, above = Number.NaN] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return below + (above - below) * (place % 1);
}

export function median(values: readonly number[]): number {
  return percentile(values, 0.5);
}

export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The samples of one contender. An absent one has none, and its figures are NaN. */
export class Samples<T> {
  readonly all: T[] = [];

  median(figure: (sample: T) => number): number {
    return median(this.all.map(figure));
  }
}

/** Runs each trial once a round, so that a busy moment of the machine hits all alike. */
export async function alternate<Name extends string, T>(
  rounds: number,
  trials: Readonly<Record<Name, (() => T | Promise<T>) | undefined>>,
): Promise<Record<Name, Samples<T>>> {
  const names = Object.keys(trials) as Name[];
  const samples = Object.fromEntries(names.map((name) => [name, new Samples<T>()])) as Record<Name, Samples<T>>;
  for (let round = 0; round < rounds; round++) {
    for (const name of round % 2 === 0 ? names : names.toReversed()) {
      const trial = trials[name];
      if (trial) samples[name].all.push(await trial());
    }
  }
  return samples;
}

export interface ProcessSample {
  readonly ms: number;
  /** NaN without GNU time. */
  readonly megabytes: number;
  readonly output: string;
}

export const measuresPeakMemory = process.platform === "linux" && existsSync(GNU_TIME);

/** Status 1 means that a checker found something. Any other failure would make the figure meaningless. */
export function runProcess(command: readonly string[], cwd: string, env: NodeJS.ProcessEnv): ProcessSample {
  const [program = "", ...args] = measuresPeakMemory ? [GNU_TIME, "--format=\npeak %M", ...command] : command;
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const ms = performance.now() - start;
  if (status !== 0 && status !== 1) throw new Error(`${command.join(" ")} failed in ${cwd}:\n${error ?? stderr}`);
  return { ms, megabytes: Number(/\npeak (\d+)\n$/.exec(stderr)?.[1]) / 1024, output: stdout };
}
