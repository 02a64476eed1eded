import { mkdirSync, writeFileSync } from "node:fs";
import { causeOf } from "../config/problem.ts";
import { parentOf } from "../project/paths.ts";
import { CommandError } from "./errors.ts";

/** Makes the folders on the way. It writes in place, so the path may be a link or a device. */
export function writeOutput(path: string, text: string): void {
  try {
    mkdirSync(parentOf(path), { recursive: true });
    writeFileSync(path, text);
  } catch (error) {
    throw new CommandError(`${path} cannot be written: ${causeOf(error)}.`);
  }
}
