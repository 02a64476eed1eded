import { runInNewContext } from "node:vm";

/** An input takes milliseconds. This counts the processor's time, so a busy machine raises no alarm. */
const HANG_SECONDS = 10;

/** The faults that a trial reports, or else its exception or that it hangs. */
export function faultsOf(trial: () => string[]): string[] {
  for (let timeout = HANG_SECONDS * 1000; ; timeout *= 2) {
    const before = process.cpuUsage();
    try {
      return runInNewContext("trial()", { trial }, { timeout });
    } catch (error) {
      const { code, stack } = error as NodeJS.ErrnoException;
      if (code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") return [`crashes: ${stack?.split("\n", 6).join("\n")}`];
      if (process.cpuUsage(before).user >= HANG_SECONDS * 1_000_000) return ["hangs"];
    }
  }
}
