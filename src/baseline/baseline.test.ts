import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { memoryFileSystem, memoryProject, memoryRoot } from "../project/memory-project.ts";
import type { SourceFile } from "../project/program.ts";
import type { Diagnostic } from "../rules/diagnostic.ts";
import { BASELINE_FILE, Baseline, readBaseline } from "./baseline.ts";

type Checked = [SourceFile, Diagnostic[]];

/** `«code»` marks the start of a diagnostic. */
function checked(source: string, name = "main.lua", message = "A message."): Checked {
  const mark = /«(.*?)»/g;
  const file = memoryProject({}).open(`${memoryRoot}/${name}`, source.replace(mark, ""));
  const diagnostics = Array.from(source.matchAll(mark), ({ 1: code = "", index }): Diagnostic => {
    const start = source.slice(0, index).replace(mark, "").length;
    return { code, start, end: start + 1, severity: "warning", message };
  });
  return [file, diagnostics];
}

const read = (text: string) => readBaseline(memoryFileSystem({ [BASELINE_FILE]: text }), memoryRoot);

function parsed(text: string): Baseline {
  const baseline = read(text);
  if (baseline instanceof Baseline) return baseline;
  throw new Error(baseline.message);
}

function recorded(...files: Checked[]): Baseline {
  return parsed(new Baseline(memoryRoot).updated([memoryRoot], new Map(files)).toText());
}

function newLines(baseline: Baseline, [file, diagnostics]: Checked): number[] {
  return baseline.newDiagnostics(file, diagnostics).map(({ start }) => file.lines.lineOf(start) + 1);
}

test("an entry survives moved and indented lines, other line ends and a reworded message", () => {
  const baseline = recorded(checked("print(«a»x)\nprint(«a»y)\n"));
  const edited = "do\r\n\tprint(«a»y)\r\n\r\n  print(«a»x)  \r\nend";
  expect(newLines(baseline, checked(edited, "main.lua", "Other words."))).toEqual([]);
});

test("another code, line or file is new", () => {
  const baseline = recorded(checked("print(«a»x)"));
  expect(newLines(baseline, checked("print(«b»x)\nprint(«a»y)"))).toEqual([1, 2]);
  expect(newLines(baseline, checked("print(«a»x)", "other.lua"))).toEqual([1]);
});

test("of diagnostics on equal lines, the one that was added is reported", () => {
  const baseline = recorded(checked("function old()\n«a»end"));
  expect(newLines(baseline, checked("function new()\n«a»end\nfunction old()\n«a»end"))).toEqual([2]);
});

test("an entry answers for one diagnostic", () => {
  expect(newLines(recorded(checked("f(«a»x, y)")), checked("f(«a»x, «a»y)"))).toEqual([1]);
});

test("a fault of lcats is never recorded", () => {
  const failure = checked("«internal-error»f()");
  expect(newLines(recorded(failure), failure)).toEqual([1]);
});

test("an update replaces the part that was checked, forgets its deleted files and keeps the rest", () => {
  const before = recorded(...["src/a.lua", "src/gone.lua", "src2/b.lua"].map((name) => checked("«old»f()", name)));
  const after = before.updated([`${memoryRoot}/src`], new Map([checked("«new»f()", "src/a.lua")]));
  expect(JSON.parse(after.toText()).files).toEqual({
    "src/a.lua": [{ code: "new", line: "f()", after: "" }],
    "src2/b.lua": [{ code: "old", line: "f()", after: "" }],
  });
});

test("the text depends neither on the order of files nor on line numbers", () => {
  const [a, b] = [checked("«a»f()", "a.lua"), checked("«a»g()", "b.lua")];
  expect(recorded(b, checked("\n\n«a»f()", "a.lua")).toText()).toBe(recorded(a, b).toText());
});

test("version 1 is read, and written as it always was", () => {
  const text = readFileSync(new URL("fixtures/version-1.json", import.meta.url), "utf8");
  const main = checked(
    "local function run()\n  print(«undefined-global»confg,  «undefined-global»confg)\n\n«missing-return»end",
  );
  const library = checked('return «undefined-global»breite * "höhe"', "lib/größe.lua");
  expect([main, library].flatMap((file) => newLines(parsed(text), file))).toEqual([]);
  expect(recorded(main, library).toText()).toBe(text);
});

test.each([
  ['{ "version": 2, "entries": [] }', undefined, /version 2.*Update lcats/],
  ['{ "version": 1,\n<<<<<<< HEAD\n', 2, /not valid JSON/],
  ["", 1, /not valid JSON/],
  ["[]", 1, /`version` must be 1/],
  ['{ "version": 1,\n"files": [] }', 2, /`files` must be an object/],
  ['{ "version": 1, "files": { "a.lua": [\n\n{ "code": 1 }] } }', 3, /an entry needs/],
])("%j is refused with its place and cause", (text, line, cause) => {
  const path = `${memoryRoot}/${BASELINE_FILE}`;
  const message = expect.stringMatching(cause);
  expect(read(text)).toMatchObject({ path, severity: "error", message, ...(line && { line }) });
});
