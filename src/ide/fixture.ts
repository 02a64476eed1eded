/** For tests: a project from texts in which `$0` is the cursor and `[|...|]` a range. */
import { memoryProject, memoryRoot } from "../project/memory-project.ts";
import { resolvePath } from "../project/paths.ts";
import type { SourceFile } from "../project/program.ts";
import type { Project } from "../project/project.ts";
import type { TextChange } from "../project/rewritten-text.ts";
import type { Context } from "../semantic/context.ts";
import { contextOf } from "../semantic/model.ts";
import type { Span } from "../syntax/ast.ts";
import type { FileSpan } from "./symbols/file-span.ts";

/** The text of `main.lua`, or texts by path. */
export type Sources = string | Readonly<Record<string, string>>;

export interface Fixture {
  readonly program: Project;
  readonly cx: Context;
  /** The file with the cursor; without one, the first. */
  readonly file: SourceFile;
  /** 0 where there is none. */
  readonly cursor: number;
  readonly ranges: readonly FileSpan[];
  /** The sources with their ranges but without the cursor, to compare with `marked`. */
  readonly expected: Sources;
  /** The sources with these ranges marked. A span without a file lies in `file`. */
  marked(spans: readonly (Span | FileSpan)[]): Sources;
  /** The sources without marks, after these changes. */
  changed(changes: readonly (TextChange & Partial<FileSpan>)[]): Sources;
}

interface Unmarked {
  readonly name: string;
  readonly text: string;
  readonly cursor: number | undefined;
  readonly ranges: readonly Span[];
}

function unmark(name: string, source: string): Unmarked {
  const ranges: Span[] = [];
  const open: Span[] = [];
  let cursor: number | undefined;
  let removed = 0;
  const text = source.replace(/\$0|\[\||\|\]/g, (mark, at: number) => {
    const offset = at - removed;
    removed += mark.length;
    if (mark === "$0") cursor = offset;
    else if (mark === "[|") {
      const range = { start: offset, end: offset };
      ranges.push(range);
      open.push(range);
    } else {
      const range = open.pop();
      if (!range) throw new Error(`${name} closes a range that it has not opened.`);
      range.end = offset;
    }
    return "";
  });
  return { name, text, cursor, ranges };
}

function applied(text: string, changes: readonly TextChange[]): string {
  return changes
    .toSorted((left, right) => left.start - right.start)
    .reduceRight((result, change) => result.slice(0, change.start) + change.text + result.slice(change.end), text);
}

/** `settings` is the content of `.luarc.json`. */
export function fixture(sources: Sources, settings: Readonly<Record<string, unknown>> = {}): Fixture {
  const written = Object.entries(typeof sources === "string" ? { "main.lua": sources } : sources);
  const texts = written.map(([name, source]) => unmark(name, source));
  const program = memoryProject({
    ".luarc.json": JSON.stringify(settings),
    ...Object.fromEntries(texts.map(({ name, text }) => [name, text])),
  });

  function fileNamed(name: string | undefined): SourceFile {
    const found = name === undefined ? undefined : program.fileAt(resolvePath(memoryRoot, name));
    if (!found) throw new Error(`The project has no file ${name}.`);
    return found;
  }

  function mapSources(textOf: (each: Unmarked) => string): Sources {
    const entries = texts.map((each) => [each.name, textOf(each)] as const);
    return typeof sources === "string" ? (entries[0]?.[1] ?? "") : Object.fromEntries(entries);
  }

  const current = texts.find(({ cursor }) => cursor !== undefined) ?? texts[0];
  const file = fileNamed(current?.name);

  const changed: Fixture["changed"] = (changes) => {
    const pathOf = (change: Partial<FileSpan>) => (change.file ?? file).path;
    const isIn = (name: string) => (change: Partial<FileSpan>) => pathOf(change) === resolvePath(memoryRoot, name);
    const stray = changes.find((change) => !texts.some(({ name }) => isIn(name)(change)));
    if (stray) throw new Error(`${pathOf(stray)} is no file of the fixture.`);
    return mapSources(({ name, text }) => applied(text, changes.filter(isIn(name))));
  };

  const marked: Fixture["marked"] = (spans) =>
    changed(
      spans.flatMap((span) => [
        { ...span, end: span.start, text: "[|" },
        { ...span, start: span.end, text: "|]" },
      ]),
    );

  const ranges = texts.flatMap(({ name, ranges }) => ranges.map((range) => ({ file: fileNamed(name), ...range })));
  const cursor = current?.cursor ?? 0;
  return { program, cx: contextOf(program), file, cursor, ranges, expected: marked(ranges), marked, changed };
}
