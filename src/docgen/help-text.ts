/** Lays text out as a help file of Vim wants it. */
import { blocksOf } from "./blocks.ts";

export const HELP_WIDTH = 78;

const WIDE_CHARACTER =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60]/u;
/** Such a text has no blanks, and may be broken after any character. */
const WORD = new RegExp(`\\s*(?:${WIDE_CHARACTER.source}|(?:(?!${WIDE_CHARACTER.source})\\S)+)`, "gu");
const LIST_MARK = /^\s*(?:[-*+\u2022]|\d+[.)])\s+/;

/** A drawing, a table, a rule or a heading, which would not survive being broken anew. */
const FIXED_LINE = /[\u2500-\u259f]|\S {3,}\S|^\s*(?:#|\|.*\|$|[-=+]{3})/;
const TAG = /(?<!\S)\*([^\s*|]+)\*(?!\S)/g;

export function tagsDefinedIn(text: string): string[] {
  return Array.from(text.matchAll(TAG), ([, tag = ""]) => tag);
}

export function widthOf(text: string): number {
  let width = 0;
  for (const char of text) width += WIDE_CHARACTER.test(char) ? 2 : /\p{M}/u.test(char) ? 0 : 1;
  return width;
}

/** The first line starts with `lead`, and the others with `indentation`. A word that is too long is not broken. */
export function wrapped(text: string, lead: string, indentation = " ".repeat(widthOf(lead))): string[] {
  const lines: string[] = [];
  let line: string | undefined;
  for (const [word] of text.matchAll(WORD)) {
    if (line !== undefined && widthOf(harmless(line + word)) <= HELP_WIDTH) line += word;
    else {
      if (line !== undefined) lines.push(line);
      line = (line === undefined ? lead : indentation) + word.trimStart();
    }
  }
  return line === undefined ? lines : [...lines, line];
}

/** `*word*` would define a tag, and a last `>` or `~` would start an example or make a heading, unless a blank follows. */
function harmless(line: string): string {
  return line.replace(TAG, "_$1_").replace(/\s(?:>[a-z0-9]*|~)$/, "$& ");
}

export function example(lines: readonly string[], language: string, indentation: string): string[] {
  // `:helptags` of Neovim 0.10 passes over an example only if it names no language.
  const hasTags = lines.some((line) => line.search(TAG) >= 0);
  return [
    hasTags ? ">" : `>${language.toLowerCase().replace(/[^a-z0-9]/g, "")}`,
    ...lines.map((line) => line && indentation + line),
    "<",
  ];
}

/** Lines of one paragraph or list item are joined, to be broken anew. Indented and fixed lines keep their breaks. */
function paragraphsIn(lines: readonly string[]): string[] {
  const paragraphs: string[] = [];
  for (const line of lines) {
    const last = paragraphs.at(-1) ?? "";
    const isOwn = line.trim() === "" || LIST_MARK.test(line) || FIXED_LINE.test(line) || line.startsWith("@");
    const continues = !FIXED_LINE.test(last) && (LIST_MARK.test(last) || (/^\S/.test(last) && /^\S/.test(line)));
    if (isOwn || !continues) paragraphs.push(line);
    else paragraphs[paragraphs.length - 1] = `${last} ${line.trim()}`;
  }
  return paragraphs;
}

/** A description, indented. The first line may start with a `lead` instead. */
export function helpText(description: string, indentation: string, lead = indentation): string[] {
  const lines: string[] = [];
  for (const { language, lines: given } of blocksOf(description)) {
    if (language !== undefined) lines.push(...example(given, language, `${indentation}    `));
    for (const paragraph of language === undefined ? paragraphsIn(given) : []) {
      const own = /^\s*/.exec(paragraph)?.[0].replaceAll("\t", "    ") ?? "";
      const hanging = " ".repeat(LIST_MARK.exec(paragraph)?.[0].length ?? own.length);
      const first = lines.length === 0 ? lead : indentation;
      if (paragraph.trim() === "") lines.push("");
      else if (FIXED_LINE.test(paragraph)) lines.push(harmless(first + own + paragraph.trim()));
      else lines.push(...wrapped(paragraph, first + own, indentation + hanging).map(harmless));
    }
  }
  return lines;
}
