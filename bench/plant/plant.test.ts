import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { memoryProject } from "../../src/project/memory-project.ts";
import { Project } from "../../src/project/project.ts";
import { applyEdits, type FaultKind } from "./fault.ts";
import { divideAmongCopies, possibleFaults, sample } from "./plan.ts";
import { hasNewWarning, runTrial } from "./trial.ts";

const library = `
---@class Options
---@field width? integer
---@field border? { style: string }
local M = {}
---@param title string
---@param options? Options
function M.open(title, options) end
---@param value any
function M.show(value) end
---@param count integer
---@overload fun()
function M.skip(count) end
---@return Options?
function M.find() end
return M`;

function faultsIn(code: string) {
  const project = memoryProject({ "ui.lua": library, "main.lua": `local ui = require "ui"\n${code}` });
  return possibleFaults(project, "1").filter(({ file }) => file.path.endsWith("main.lua"));
}

/** The code as each possible fault of the kind leaves it. */
function planted(kind: FaultKind, code: string): string[] {
  const faults = faultsIn(code).filter((fault) => fault.kind === kind);
  return faults.map(({ file, edit }) => applyEdits(file.text, [edit]).replace(/.*\n/, ""));
}

function replacedWords(kind: FaultKind, code: string): string[] {
  const faults = faultsIn(code).filter((fault) => fault.kind === kind);
  return faults.map(({ file, edit }) => file.text.slice(edit.start, edit.end)).sort();
}

test("any name that is read may be misspelt, whether or not it has a type", () => {
  const code = "return function(thing) thing.size = thing.count; thing:close(); print(thing.id) end";
  expect(replacedWords("misspelt member", code)).toEqual(["count"]);
  expect(replacedWords("misspelt method", code)).toEqual(["close"]);
  expect(replacedWords("misspelt local", code)).toEqual(["thing", "thing", "thing", "thing"]);
});

test("a misspelling is never a word that the project knows", () => {
  const slips = [..."abcdefghijklmnopqrstuvwxyz"].flatMap((x) => [`a${x}c`, `ab${x}c`, `ab${x}`, `abc${x}`]);
  const known = ["ab", "ac", ...slips].join(" ");
  expect(planted("misspelt member", `print(ui.abc) -- ${known}`)).toEqual([`print(ui.acb) -- ${known}`]);
});

test("an option is a key that the expected type declares", () => {
  const code = "ui.open('a', { width = 1, extra = 2, border = { style = 'x' } }); ui.show({ width = 1 })";
  expect(replacedWords("misspelt option", code)).toEqual(["border", "style", "width"]);
});

test("an argument is changed or dropped only against its one annotation", () => {
  const code = "ui.open('a'); ui.show(1); ui.skip(2)";
  expect(planted("wrong argument", code)).toEqual([expect.stringMatching(/^ui.open\((true|\{\})\); ui.show\(1\)/)]);
  expect(planted("missing argument", code)).toEqual(["ui.open(); ui.show(1); ui.skip(2)"]);
  expect(planted("missing argument", "ui.open('a', {})")).toEqual([]);
});

test.each([
  ["if o then print(o.width) end", ["do print(o.width) end"]],
  ["if not o then\nreturn\nend print(o.width)", ["\n\n print(o.width)"]],
  ["print(o ~= nil and o.width)", ["print(o.width)"]],
  ["if o then print(o) end", []],
  ["assert(o); if o then print(o.width) end", []],
  ["if not o then print(1) end print(o.width)", []],
])("a nil test goes only if it alone keeps a use from failing: %j", (code, expected) => {
  const start = "local o = ui.find() ";
  expect(planted("removed nil test", start + code)).toEqual(expected.map((text) => start + text));
});

test("the kinds have equal shares, which the seed fills", () => {
  const faults = faultsIn("return function(thing) thing:open(thing.a1b, thing.c2d); thing:close(thing.e3f) end");
  const kinds = sample(faults, 9, "1").map(({ kind }) => kind.replace("misspelt ", ""));
  expect(kinds).toEqual(["member", "member", "method", "method", "local", "local"]);
  expect(sample(faults.toReversed(), 1, "1")).toEqual(sample(faults, 1, "1"));
});

test("faults share a copy only if they lie in separate functions", () => {
  const faults = faultsIn("function A() return ui.one, ui.two end\nfunction B() return ui.three end");
  expect(divideAmongCopies(faults).map((copy) => copy.length)).toEqual([2, 1]);
});

test("only a new warning at the planted place finds a fault", () => {
  const old = { path: "a.lua", line: 3, code: "undefined-field" };
  const finds = (...added: (typeof old)[]) => hasNewWarning([old], [old, ...added], "a.lua", [3]);
  expect([finds(), finds({ ...old, line: 4 }), finds({ ...old, path: "b.lua" })]).toEqual([false, false, false]);
  expect([finds(old), finds({ ...old, code: "need-check-nil" })]).toEqual([true, true]);
});

test("a trial plants in a copy and credits each fault apart", () => {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "lcats-trial-")));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const code = "print(A.first)\nprint(A.second)";
  writeFileSync(join(folder, "main.lua"), code);
  const linesIn = (root: string) => readFileSync(join(root, "main.lua"), "utf8").split("\n");
  const watchesFirstLine = {
    name: "watcher",
    check: (copy: string) => (linesIn(copy)[0] === "print(A.first)" ? [] : [{ path: "main.lua", line: 0, code: "x" }]),
  };

  const faults = possibleFaults(new Project({ root: folder, environment: {} }), "1");
  const { outcomes, warningCounts } = runTrial(folder, faults, [watchesFirstLine]);
  expect(outcomes.map(({ isFound }) => isFound)).toEqual([[true], [false]]);
  expect(warningCounts).toEqual([0]);
  expect(linesIn(folder).join("\n")).toBe(code);
});
