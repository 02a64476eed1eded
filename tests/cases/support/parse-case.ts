/** Reads the format that ../README.md describes. */

export interface Mark {
  readonly verb: string;
  /** The word after the verb. */
  readonly subject: string;
  /** All that follows the subject. */
  readonly rest: string;
  readonly place: Place;
  /** The marked line, without its marks. */
  readonly code: string;
}

export interface Place {
  readonly file: string;
  /** From 0, in the file that the server sees. */
  readonly line: number;
}

export interface Case {
  /** Texts without marks, by path. */
  readonly files: Readonly<Record<string, string>>;
  readonly marks: readonly Mark[];
}

const MARKER = "--$ ";

export function parseCase(source: string): Case {
  const linesByFile = new Map<string, string[]>();
  const marks: Mark[] = [];
  let file = "main.lua";
  for (const sourceLine of source.split("\n")) {
    const [before = "", marking] = sourceLine.split(MARKER);
    const code = marking === undefined ? before : before.trimEnd();
    if (code === "" && marking?.startsWith("# ")) continue;
    if (code === "" && marking?.startsWith("file ")) {
      file = marking.slice("file ".length).trim();
      if (linesByFile.has(file)) throw new Error(`The case has two files named ${file}.`);
      linesByFile.set(file, []);
      continue;
    }
    const lines = linesByFile.get(file) ?? [];
    linesByFile.set(file, lines);
    for (const text of marking?.split(" ;; ") ?? []) {
      const [verb = "", subject = "", ...rest] = text.trim().split(" ");
      marks.push({ verb, subject, rest: rest.join(" "), place: { file, line: lines.length }, code });
    }
    lines.push(code);
  }
  return { files: Object.fromEntries([...linesByFile].map(([name, lines]) => [name, lines.join("\n")])), marks };
}

export function placeText({ file, line }: Place): string {
  return `${file}:${line + 1}`;
}

/** The column of the mark's `WORD` or `WORD#2`. */
export function columnOfSubject({ subject, code, place }: Mark): number {
  const [word = "", occurrence = "1"] = subject.split("#");
  const wholeWord = new RegExp(`(?<!\\w)${word.replace(/\W/g, "\\$&")}(?!\\w)`, "g");
  const match = [...code.matchAll(wholeWord)][Number(occurrence) - 1];
  if (!match) throw new Error(`${placeText(place)} has no word ${subject}.`);
  return match.index;
}

/** The column right after the mark's `PREFIX`. */
export function columnAfterSubject({ subject, code, place }: Mark): number {
  if (!code.includes(subject)) throw new Error(`${placeText(place)} does not hold ${subject}.`);
  return code.indexOf(subject) + subject.length;
}
