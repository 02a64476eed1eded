import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** Builds the bundle once, for the tests that start the real executable. */
export function setup(): void {
  execFileSync(process.execPath, [fileURLToPath(new URL("../../scripts/build.mjs", import.meta.url))], {
    stdio: "inherit",
  });
}
