/** The result, as a Markdown table. NaN stands for a figure that could not be measured. */

export interface Row {
  readonly work: string;
  readonly unit: "ms" | "MB";
  readonly lcats: number;
  readonly emmylua: number;
  readonly targets: readonly Target[];
}

/** An upper limit on the figure of lcats: `most` times `base`, which `of` names. */
export interface Target {
  readonly most: number;
  readonly base: number;
  readonly of?: string;
}

export const atMost = (most: number): Target => ({ most, base: 1 });
export const atMostTimes = (most: number, of: string, base: number): Target => ({ most, base, of });

function formatFigure(value: number, unit: string): string {
  if (Number.isNaN(value)) return "-";
  return `${value.toFixed(value < 10 ? 1 : 0)} ${unit}`;
}

function formatTarget({ lcats, unit }: Row, { most, base, of }: Target): string {
  const ratio = lcats / base;
  if (Number.isNaN(ratio)) return `at most ${most} ${of ? `× ${of}` : unit}: not measured`;
  const verdict = ratio <= most ? "met" : "MISSED";
  if (of === undefined) return `at most ${most} ${unit}: ${verdict}`;
  return `${ratio.toFixed(2)} × ${of} (${formatFigure(base, unit)}), at most ${most}: ${verdict}`;
}

export function formatTable(rows: readonly Row[]): string {
  const header = ["work", "lcats", "emmylua", "ratio and target"];
  const cells = rows.flatMap((row) => {
    const [first = "", ...others] = row.targets.map((target) => formatTarget(row, target));
    const figures = [row.lcats, row.emmylua].map((value) => formatFigure(value, row.unit));
    return [[row.work, ...figures, first], ...others.map((target) => ["", "", "", target])];
  });
  const widths = header.map((_, column) => Math.max(...[header, ...cells].map((line) => line[column]?.length ?? 0)));
  const lines = [header, widths.map((width) => "-".repeat(width)), ...cells];
  return lines
    .map((line) => `| ${line.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(" | ")} |`)
    .join("\n");
}
