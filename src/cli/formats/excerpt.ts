/** A source line with a row of carets under a finding. */
import { printable } from "../printable.ts";
import type { Finding } from "../report.ts";

/** A longer line is cut round the finding: it is data or minified, and would wrap. */
const MAX_LENGTH = 140;
/** What is kept of such a line before the finding. */
const LEAD_LENGTH = 40;
const ELLIPSIS = "...";

const ascii = /^[ -~]*$/;
/** East Asian wide and full-width characters, and emoji that are drawn as pictures. */
const wide =
  /^[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]|\p{Emoji_Presentation}|\ufe0f/u;
const invisible = /^[\p{Mn}\p{Me}\p{Cf}]+$/u;

let segmenter: Intl.Segmenter | undefined;

/** The number of terminal cells that printable text takes. */
function widthOf(text: string): number {
  if (ascii.test(text)) return text.length;
  segmenter ??= new Intl.Segmenter();
  let width = 0;
  for (const { segment } of segmenter.segment(text)) width += invisible.test(segment) ? 0 : wide.test(segment) ? 2 : 1;
  return width;
}

/** Moves an offset out of the middle of a surrogate pair. */
function characterStart(text: string, offset: number): number {
  return /[\udc00-\udfff]/.test(text.charAt(offset)) ? offset - 1 : offset;
}

export interface Excerpt {
  readonly text: string;
  /** The blanks before the carets. */
  readonly indent: string;
  readonly carets: string;
}

/** A finding of several lines is marked to the end of its first. */
export function excerptOf({ lineText, start, end }: Pick<Finding, "lineText" | "start" | "end">): Excerpt {
  const latestStart = Math.min(start.character - LEAD_LENGTH, lineText.length - MAX_LENGTH);
  const from = latestStart > 0 ? characterStart(lineText, latestStart) : 0;
  const to = characterStart(lineText, Math.max(from, latestStart) + MAX_LENGTH);
  const markEnd = Math.min(end.line === start.line ? end.character : lineText.length, to);
  const before = (from > 0 ? ELLIPSIS : "") + printable(lineText.slice(from, start.character));
  const marked = printable(lineText.slice(start.character, markEnd));
  const after = printable(lineText.slice(markEnd, to)) + (to < lineText.length ? ELLIPSIS : "");
  return {
    text: (before + marked + after).trimEnd(),
    indent: " ".repeat(widthOf(before)),
    carets: "^".repeat(Math.max(1, widthOf(marked))),
  };
}
