import type { Program, SourceFile } from "../../project/program.ts";
import { contextOf } from "../../semantic/model.ts";
import { Kind } from "../../syntax/kind.ts";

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

  /**
   * A check cannot be interrupted, but most of its time goes into trees and types, which are cached. This computes
   * them ahead of it, and gives up when the project changes.
   */
  async warmUp(program: Program, file: SourceFile): Promise<void> {
    const { generation } = program;
    try {
      for (const _ of warmUpSteps(program, file)) {
        if (performance.now() >= this.end) await this.pauseIfDue();
        if (program.generation !== generation) return;
      }
    } catch {
      // The check meets the same fault, and reports it in its place.
    }
  }
}

function* warmUpSteps(program: Program, file: SourceFile): Generator<unknown> {
  yield file.tree;
  yield file.bound;
  const cx = contextOf(program);
  for (const node of file.tree.nodes) {
    if (node.kind === Kind.Member || node.kind === Kind.Call) yield cx.typeOf(node);
  }
}
