/** What is amiss with the settings or the files goes to standard error, whatever the format of the findings. */
import { formatPlace, type Problem } from "../config/problem.ts";
import { messageLines, severityStyles } from "./formats/text.ts";
import { printable } from "./printable.ts";
import { shownPath } from "./report.ts";
import { paintFor, printError } from "./terminal.ts";

export function printProblems(problems: readonly Problem[]): void {
  for (const { severity, message, ...place } of problems) {
    const paint = paintFor(process.stderr);
    const where = paint("bold", printable(formatPlace({ ...place, path: shownPath(place.path) })));
    printError(`${where}: ${paint(severityStyles[severity], severity)}: ${messageLines(message).join("\n  ")}\n`);
  }
}
