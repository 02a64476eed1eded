import { renameSync, rmSync, writeFileSync } from "node:fs";
import { diskFileSystem } from "../project/file-system.ts";
import type { Baseline } from "./baseline.ts";

/** Replaces the file in one step: an editor that reads it, a full disk or a crash finds the old one or the new one. */
export function writeBaseline(baseline: Baseline): void {
  const temporary = `${baseline.path}.${process.pid}.tmp`;
  try {
    writeFileSync(temporary, baseline.toText(), { flag: "wx", flush: true });
    renameSync(temporary, baseline.path);
  } finally {
    if (diskFileSystem.status(temporary)) rmSync(temporary);
  }
}
