import { expect } from "vitest";
import { memoryProject, memoryRoot } from "../../project/memory-project.ts";
import type { Program, SourceFile } from "../../project/program.ts";
import { Checker } from "../checker.ts";
import type { Diagnostic } from "../diagnostic.ts";
import { codesOf, type Rule } from "../rule.ts";

export interface Surroundings {
  /** The content of `.luarc.json`. */
  readonly settings?: Readonly<Record<string, unknown>>;
  readonly files?: Readonly<Record<string, string>>;
}

/** A project whose `main.lua` has this text. */
export function projectWith(text: string, { settings = {}, files }: Surroundings = {}): [Program, SourceFile] {
  const program = memoryProject({ ".luarc.json": JSON.stringify(settings), ...files, "main.lua": text });
  const file = program.fileAt(`${memoryRoot}/main.lua`);
  if (!file) throw new Error("The project has no main.lua.");
  return [program, file];
}

function marked(text: string, diagnostics: readonly Diagnostic[]): string {
  const marks = diagnostics.flatMap(({ start, end }) => [[start, "[|"] as const, [end, "|]"] as const]);
  return marks
    .sort(([a], [b]) => b - a)
    .reduce((result, [offset, mark]) => result.slice(0, offset) + mark + result.slice(offset), text);
}

/** Gives a function that expects the rule to report exactly the `[|ranges|]` of a source, and gives the reports. */
export function ruleTester(rule: Rule): (source: string, surroundings?: Surroundings) => Diagnostic[] {
  return (source, { settings, files } = {}) => {
    const text = source.replace(/\[\||\|\]/g, "");
    const [program, file] = projectWith(text, {
      files,
      settings: { "diagnostics.enables": codesOf(rule), ...settings },
    });
    const diagnostics = new Checker([rule], program.settings, "hint", true).check(program, file);
    expect(diagnostics.filter(({ code }) => !codesOf(rule).some((own) => own === code))).toEqual([]);
    expect(marked(text, diagnostics)).toBe(source);
    return diagnostics;
  };
}
