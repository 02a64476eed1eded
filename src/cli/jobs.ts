/** Spreads a check over threads. Each has a project of its own, and no answer depends on which thread asks. */

import { availableParallelism } from "node:os";
import { join } from "node:path";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker, workerData } from "node:worker_threads";
import type { SourceFile } from "../project/program.ts";
import type { Project } from "../project/project.ts";
import { checkFile } from "../rules/check-file.ts";
import type { Diagnostic, Severity } from "../rules/diagnostic.ts";
import { openProject, type ProjectValues } from "./open-project.ts";

/** In characters. A thread needs about this much code to earn what it spends on starting and warming up. */
const SIZE_PER_JOB = 8_000_000;

/** Each thread holds its own trees of what its files depend on, so memory grows faster than more would gain. */
const MAX_DEFAULT_JOBS = 4;

/** A thread keeps a second core busy with collecting garbage and compiling. */
const CORES_PER_JOB = 2;

export interface Job {
  readonly root: string;
  readonly values: ProjectValues;
  readonly lowest: Severity;
  readonly paths: readonly string[];
  /** By path: 1 once a thread has taken the file. */
  readonly claims: Int32Array;
  /** Neighbours share what they depend on, so each thread starts in a part of its own. */
  readonly start: number;
  readonly port: MessagePort;
}

type Result = readonly [index: number, diagnostics: readonly Diagnostic[]];

export function defaultJobCount(files: readonly SourceFile[]): number {
  const size = files.reduce((sum, file) => sum + file.text.length, 0);
  return Math.max(
    1,
    Math.min(Math.floor(size / SIZE_PER_JOB), Math.floor(availableParallelism() / CORES_PER_JOB), MAX_DEFAULT_JOBS),
  );
}

/** Its own part first; then the others from their ends, where their threads will come last. */
function* claimedFrom(claims: Int32Array, start: number): Generator<number> {
  const claim = (index: number): boolean => Atomics.exchange(claims, index, 1) === 0;
  let index = start;
  for (; index < claims.length && claim(index); index++) yield index;
  for (index = claims.length - 1; index >= 0; index--) if (claim(index)) yield index;
}

/** The body of a further thread. */
export function runJob({ root, values, lowest, paths, claims, start, port }: Job = workerData): void {
  const project = openProject(root, values);
  for (const index of claimedFrom(claims, start)) {
    const file = project.fileAt(paths[index] ?? "");
    if (file) port.postMessage([index, checkFile(project, file, lowest)] satisfies Result);
  }
}

function startJob(job: Omit<Job, "port">): { worker: Worker; port: MessagePort } {
  const { port1, port2 } = new MessageChannel();
  const options = { workerData: { ...job, port: port2 }, transferList: [port2] };
  const worker = new Worker(join(__dirname, "../host.cjs"), options);
  // What a thread leaves undone, the first one does.
  worker.on("error", () => {});
  return { worker, port: port1 };
}

/** The diagnostics of each file. This thread works too, and never waits for another. */
export function checkInJobs(
  project: Project,
  files: readonly SourceFile[],
  setup: Pick<Job, "root" | "values" | "lowest">,
  count: number,
  onProgress: (done: number) => void,
): (readonly Diagnostic[])[] {
  const claims = new Int32Array(new SharedArrayBuffer(files.length * Int32Array.BYTES_PER_ELEMENT));
  const paths = files.map(({ path }) => path);
  const starts = Array.from({ length: count - 1 }, (_, job) => Math.floor(((job + 1) * files.length) / count));
  const others = starts.map((start) => startJob({ ...setup, paths, claims, start }));
  const results = new Map<number, readonly Diagnostic[]>();

  const resultOf = (file: SourceFile, index: number): readonly Diagnostic[] => {
    for (const { port } of others) {
      for (let mail = receiveMessageOnPort(port); mail; mail = receiveMessageOnPort(port))
        results.set(...(mail.message as Result));
    }
    const diagnostics = results.get(index) ?? checkFile(project, file, setup.lowest);
    results.set(index, diagnostics);
    onProgress(results.size);
    return diagnostics;
  };

  for (const index of claimedFrom(claims, 0)) resultOf(files[index] as SourceFile, index);
  const all = files.map(resultOf);
  for (const { worker, port } of others) {
    port.close();
    void worker.terminate();
  }
  return all;
}
