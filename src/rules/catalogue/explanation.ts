export interface Explanation {
  /** What the code reports, in Markdown. */
  readonly summary: string;
  /** Lua that draws the code, and the same Lua mended. */
  readonly wrong?: string;
  readonly right?: string;
  /** Further files that both examples need, by path. */
  readonly files?: Readonly<Record<string, string>>;
}

/**
 * Builds an explanation from one example in the form of a patch: a line that starts with `-` and a space is only in
 * the wrong version, and one that starts with `+` and a space only in the right one.
 */
export function explained(summary: string, example: string, files?: Explanation["files"]): Explanation {
  const lines = example.split("\n").slice(1);
  const indent = (lines[0] ?? "").search(/\S/);
  const unindented = lines.map((line) => line.slice(indent));
  const version = (kept: string, dropped: string) =>
    unindented
      .filter((line) => !line.startsWith(dropped))
      .map((line) => (line.startsWith(kept) ? line.slice(kept.length) : line))
      .join("\n");
  return { summary, wrong: version("- ", "+ "), right: version("+ ", "- "), files };
}
