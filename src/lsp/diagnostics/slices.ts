import type { Program, SourceFile } from "../../project/program.ts";
import { prepareCheck } from "../../rules/check-file.ts";
import type { Severity } from "../../rules/diagnostic.ts";

/** About the time that a request may have to wait without anyone noticing. */
const SLICE_MS = 8;

/** Cuts long work into short slices, between which the server answers requests. */
export class Slices {
  private end = 0;

  constructor(private readonly pause: () => Promise<void>) {}

  async pauseIfDue(): Promise<void> {
    if (performance.now() < this.end) return;
    await this.pause();
    this.end = performance.now() + SLICE_MS;
  }

  /** Checks a file ahead of the call that needs the result, and gives up when the project changes. */
  async prepare(program: Program, file: SourceFile, lowest: Severity, isOpen: boolean): Promise<void> {
    const { generation } = program;
    for (const _ of prepareCheck(program, file, lowest, isOpen)) {
      if (performance.now() >= this.end) await this.pauseIfDue();
      if (program.generation !== generation) return;
    }
  }
}
