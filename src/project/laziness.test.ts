import fc from "fast-check";
import { expect, test } from "vitest";
import type { Path } from "../binder/bound-file.ts";
import { memoryFileSystem, memoryProject } from "./memory-project.ts";
import type { Project } from "./project.ts";
import { globalPathsOf } from "./write-keys.ts";

const name = fc.constantFrom("a", "b", "c", "self", "_G");
const gap = fc.constantFrom("", "", "", " ", "\n", " --[[ x = ]] ", " -- it's\n");
const suffix = fc.oneof(
  { weight: 6, arbitrary: fc.tuple(gap, gap, name).map(([before, after, key]) => `${before}.${after}${key}`) },
  { weight: 1, arbitrary: fc.constantFrom('["a"]', "['b.c']", "[1]", "[ [[c]] ]", "[a]", "[b[c]]", "(a, b).c") },
);
const chain = fc
  .tuple(name, fc.array(suffix, { maxLength: 2 }), fc.nat(7))
  .map(([root, suffixes, choice]) => (choice === 0 ? `(${root}${suffixes.join("")}).a` : root + suffixes.join("")));
const value = fc.oneof(
  chain,
  fc.constantFrom(
    "{}",
    "{ a = 1, b = f(), c, [1] = 2 }",
    "'--'",
    '"\\""',
    "[[\na = 1]]",
    "1.",
    "f(a, b)",
    "(a)",
    "a or b",
    "function(self) self.c = 1 end",
  ),
);
const list = (item: fc.Arbitrary<string>) =>
  fc.array(item, { minLength: 1, maxLength: 3 }).map((items) => items.join(", "));
const joined = (...parts: (string | fc.Arbitrary<string>)[]) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((texts) => texts.join(""));
const statement = fc.oneof(
  joined(list(chain), gap, "=", gap, list(value)),
  joined("local ", list(name), " = ", list(value)),
  joined("local ", name, fc.constantFrom(" = ", " <const> = "), chain),
  joined("function ", name, fc.constantFrom("", ".a", ":b", ".a:c"), "() ", chain, " = 1 end"),
  joined(
    fc.constantFrom("rawset", "setmetatable", "table.insert", "local add = table.insert add"),
    "(",
    chain,
    ", 'b', 1)",
  ),
  joined("for ", name, " = 1, 2 do ", chain, " = 1 end"),
  joined("\n---@", fc.constantFrom("class ", "class (exact) ", "enum ", "namespace ", "meta "), name, "\n"),
  joined("require('", name, "').c = 1"),
);
const program = fc
  .array(joined(statement, fc.constantFrom("\n", "; ", " ")), { maxLength: 6 })
  .map((parts) => parts.join(""));
const brokenProgram = fc.tuple(program, fc.nat(), fc.nat(4)).map(([text, seed, length]) => {
  const at = seed % (text.length + 1);
  return text.slice(0, at) + text.slice(at + length);
});

const globalNames = ["a", "b", "c", "self"].flatMap((root) =>
  ["", ".a", ".b", ".c", ".1", ".b.c", ".a.c"].map((rest) => root + rest),
);
const outline = (paths: readonly Path[]) =>
  paths.map((path) => [path.globalName, path.writes.map((write) => write.start)]);

function answersOf(project: Project) {
  return {
    files: project.workspaceFiles().map((file) => file.path),
    globals: globalNames.map((global) => [
      outline(project.globalWriters(global)),
      outline(project.globalOwners(global)),
    ]),
    types: ["a", "b", "a.b", "c.a"].map((type) => project.typeDeclarations(type).map((tag) => tag.start)),
    modules: project
      .workspaceFiles()
      .map((file) => [project.resolveModule("a", file).map(({ path }) => path), project.requirerPaths(file).length]),
    names: [project.globalNames(), project.typeNames(), project.moduleNames()],
  };
}

test("only the files that hold an answer are parsed", () => {
  const project = memoryProject({
    "api.lua": "local api = app.api\nfunction api.run() end\n---@class Api",
    "other.lua": "local M = { run = 1, app = 2 }\nfunction M.run() end\nreturn app.api.run == 'Api'",
  });
  expect([project.globalWriters("app.api.run").length, project.globalOwners("app").length]).toEqual([1, 1]);
  expect([project.typeDeclarations("Api").length, project.globalWriters("app").length]).toEqual([1, 0]);
  expect(project.fileAt("/project/other.lua")?.isParsed).toBe(false);
});

test("the names of globals leave out locals, parameters and fields", () => {
  const text =
    "Shared = {}\nlocal Shared = Shared\nlocal n\nn = 1\nlocal function f(p) p = { key = 1 } end\nfunction Run() end";
  const names = memoryProject({ "a.lua": text }).globalNames();
  expect(["Shared", "Run", "n", "p", "f", "key"].filter((global) => names.includes(global))).toEqual(["Shared", "Run"]);
});

test("the scan misses nothing that the binder finds in valid code", () => {
  const property = fc.property(program, (text) => {
    const { tree, bound } = memoryProject({}).open("/project/a.lua", text);
    fc.pre(tree.problems.length === 0);
    const lazy = memoryProject({ "a.lua": text });
    for (const key of globalPathsOf(bound).keys()) {
      const [name, role] = key.split("+");
      const paths =
        lazy[
          ({ "": "globalOwners", "[]": "globalsWithComputedKeys", "()": "globalsInMetatableCalls" } as const)[role] ??
            "globalWriters"
        ](name);
      expect(paths, key).not.toEqual([]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test("answers are the same whether or not the files were parsed before", () => {
  const property = fc.property(program, brokenProgram, (a, b) => {
    const [lazy, parsed] = [memoryProject({ "a.lua": a, "b.lua": b }), memoryProject({ "a.lua": a, "b.lua": b })];
    for (const file of parsed.workspaceFiles()) expect(file.bound).toBeDefined();
    expect(answersOf(lazy)).toEqual(answersOf(parsed));
  });
  fc.assert(property, { seed: 2, numRuns: 50 });
});

test("after any changes, answers equal those of a fresh start", () => {
  const path = fc.constantFrom("a.lua", "b.lua", "lua/a.lua", "lib/c.lua").map((file) => `/project/${file}`);
  const settings = fc.constantFrom(
    "{}",
    '{ "workspace.library": ["lib"] }',
    '{ "runtime.special": { "c": "_G" } }',
    '{ "runtime.version": "Lua 5.1" }',
  );
  const change = fc.oneof(
    fc.tuple(fc.constantFrom("write", "open", "close", "delete"), path, fc.oneof(program, fc.constant("vim.o.a = 1"))),
    fc.tuple(fc.constant("write"), fc.constant("/project/.luarc.json"), settings),
  );
  const property = fc.property(fc.array(change, { maxLength: 8 }), (changes) => {
    const fileSystem = memoryFileSystem({});
    const project = memoryProject({}, { fileSystem });
    const documents = new Map<string, string>();
    for (const [action, file, text] of changes) {
      if (action === "open") documents.set(project.open(file, text).path, text);
      else if (action === "close") {
        documents.delete(file);
        project.close(file);
      } else {
        if (action === "write") fileSystem.write(file, text);
        else fileSystem.delete(file);
        project.filesChanged([file]);
      }
      answersOf(project);
    }
    const fresh = memoryProject({}, { fileSystem });
    for (const [file, text] of documents) fresh.open(file, text);
    expect(answersOf(project)).toEqual(answersOf(fresh));
  });
  fc.assert(property, { seed: 3, numRuns: 40 });
});
