/** Parts a description into prose and code. */

export interface Block {
  /** Set for code, where it may be empty. */
  readonly language: string | undefined;
  readonly lines: string[];
}

const FENCE = /^(\s*)(`{3,}|~{3,})\s*([\w+-]*)[^`]*$/;
/** Authors of Neovim plugins also write examples as in a help file, between `>lua` and `<`. */
const HELP_EXAMPLE = /(?:^|\s)>([a-z]*)$/;
/** Prose may follow on the line that ends such an example. */
const HELP_EXAMPLE_END = /^\s*<\s*$|^ ?<\s+/;
/** Older generators of help files took HTML's tags for that. */
const HTML_EXAMPLE = /^\s*<\/?(?:pre|code)>\s*$/;

function dedented(lines: readonly string[]): string[] {
  const indentation = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  );
  return lines.map((line) => line.slice(indentation).trimEnd());
}

function withoutBlankEnds(lines: readonly string[]): string[] {
  const isFilled = (line: string) => line.trim() !== "";
  return lines.slice(Math.max(0, lines.findIndex(isFilled)), lines.findLastIndex(isFilled) + 1);
}

/** Code that is never closed ends with the description. */
export function blocksOf(description: string): Block[] {
  const lines = description.split(/\r\n?|\n/).map((line) => (HTML_EXAMPLE.test(line) ? "```" : line));
  const blocks: Block[] = [];
  let prose: string[] = [];
  const flush = () => blocks.push({ language: undefined, lines: withoutBlankEnds(prose) });
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? "";
    const [, , fence, fenced] = FENCE.exec(line) ?? [];
    const example = fence ? undefined : HELP_EXAMPLE.exec(line);
    const closes = (text: string) => (fence ? text.trim().startsWith(fence) : HELP_EXAMPLE_END.test(text));
    const closer = fence || example ? lines.findIndex((text, index) => index > at && closes(text)) : -1;
    if (!fence && closer < 0) {
      prose.push(line);
      continue;
    }
    if (example) prose.push(line.slice(0, example.index));
    flush();
    prose = [];
    const end = closer < 0 ? lines.length : closer;
    blocks.push({
      language: fenced ?? example?.[1] ?? "",
      lines: withoutBlankEnds(dedented(lines.slice(at + 1, end))),
    });
    if (example) prose.push(lines[end]?.replace(HELP_EXAMPLE_END, "") ?? "");
    at = end;
  }
  flush();
  return blocks.filter((block) => block.lines.length > 0);
}

/** Changes the text outside `backticks`. */
export function outsideCode(text: string, change: (prose: string) => string): string {
  return text.replace(/(`+).*?\1(?!`)|[^`]+/gs, (part, fence) => (fence ? part : change(part)));
}
