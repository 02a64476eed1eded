import { basename } from "node:path";
import { applyEdits, type Fault, faultKinds } from "./fault.ts";
import type { Outcome, Trial } from "./trial.ts";

function markdownTable(header: readonly string[], rows: readonly string[][]): string {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function foundCells(outcomes: readonly Outcome[], checkerNames: readonly string[]): string[] {
  return checkerNames.map((_, at) => {
    const found = outcomes.filter(({ isFound }) => isFound[at]).length;
    return outcomes.length === 0 ? "-" : `${found} (${((100 * found) / outcomes.length).toFixed(1)}%)`;
  });
}

export function formatKinds(sites: readonly Fault[], outcomes: readonly Outcome[], names: readonly string[]): string {
  const rows = [...faultKinds, "all"].map((label) => {
    const belongs = ({ kind }: Fault) => label === "all" || kind === label;
    const planted = outcomes.filter(({ fault }) => belongs(fault));
    return [label, `${sites.filter(belongs).length}`, `${planted.length}`, ...foundCells(planted, names)];
  });
  return markdownTable(["fault", "sites", "planted", ...names], rows);
}

export function formatProjects(trials: readonly Trial[], names: readonly string[]): string {
  const rows = trials.map(({ folder, outcomes, warningCounts }) => [
    basename(folder),
    `${outcomes.length}`,
    ...foundCells(outcomes, names),
    ...warningCounts.map(String),
  ]);
  return markdownTable(["project", "planted", ...names, ...names.map((name) => `${name}: warnings before`)], rows);
}

/** The place, the change, and the line where a warning was due. */
export function formatMiss({ kind, file, edit, places }: Fault): string {
  const line = file.lines.lineOf(places[0] ?? edit.start);
  const brief = (text: string) => `\`${text.trim().replace(/\s+/g, " ").slice(0, 60)}\``;
  const planted = applyEdits(file.text, [edit]).split(/\r\n?|\n/)[line] ?? "";
  const change = `${brief(file.text.slice(edit.start, edit.end))} -> ${brief(edit.text)}`;
  return `${file.path}:${line + 1}: ${kind}: ${change}\n    ${planted.trim()}`;
}
