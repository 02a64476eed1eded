import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import type { SyntaxTree } from "../syntax/ast.ts";
import { type LuaVersion, luaVersions } from "../syntax/dialect.ts";
import type { Doc } from "../syntax/doc-ast.ts";
import { Kind } from "../syntax/kind.ts";
import { parse } from "../syntax/parse.ts";
import { dottedName, findTag, findTags, textOf } from "../syntax/queries.ts";
import { addonDefinitions, type DefinitionFile, standardDefinitions, standardGlobalNames } from "./index.ts";
import listNames from "./list-names.lua";

function allFiles(version: LuaVersion): DefinitionFile[] {
  return [...standardDefinitions(version, {}), ...(addonDefinitions("busted") ?? [])];
}

function applies(doc: Doc | undefined): boolean {
  return findTag(doc, Kind.VersionTag)?.applies ?? true;
}

/** The names that a file defines for its version, spelt as `list-names.lua` prints them. */
function namesIn(tree: SyntaxTree): string[] {
  const { statements } = tree.root.body;
  const moduleName = tree.nodes.find((node) => node.kind === Kind.MetaTag)?.name;
  const returned = statements.find((statement) => statement.kind === Kind.Return)?.values.map(textOf)[0];
  const prefixes = new Map([[returned, `${moduleName}.`]]);
  const names: string[] = [];
  for (const statement of statements) {
    if (statement.kind !== Kind.Local && statement.kind !== Kind.Assign && statement.kind !== Kind.FunctionStatement) {
      continue;
    }
    if (!applies(statement.doc)) continue;
    const classTag = findTag(statement.doc, Kind.ClassTag);
    const target =
      statement.kind === Kind.FunctionStatement
        ? statement.target
        : (statement.kind === Kind.Local ? statement.names : statement.targets)[0];
    if (!target) continue;
    const text = textOf(target);
    if (text === returned) names.push(...(classTag?.fields ?? []).map((field) => `${moduleName}.${field.name?.text}`));
    if (target.kind === Kind.Binding) {
      if (text !== returned) prefixes.set(text, `${classTag?.name.text}:`);
    } else {
      const prefix = target.kind === Kind.Member && prefixes.get(dottedName(target.object));
      names.push(prefix ? prefix + target.name : text);
    }
  }
  return names;
}

function definedNames(version: LuaVersion): string[] {
  return standardDefinitions(version, {}).flatMap((file) => namesIn(parse(file.text, { version })));
}

describe.each(luaVersions)("under %s", (version) => {
  const trees = allFiles(version).map((file) => ({ name: file.name, tree: parse(file.text, { version }) }));
  const functions = trees
    .flatMap(({ tree }) => tree.root.body.statements)
    .filter((statement) => statement.kind === Kind.FunctionStatement || statement.kind === Kind.LocalFunction);

  test("every file parses without problems", () => {
    const problems = trees.flatMap(({ name, tree }) =>
      tree.problems.map((problem) => `${name}, offset ${problem.start}: ${problem.message}`),
    );
    expect(problems).toEqual([]);
  });

  test("every function has a description", () => {
    const undescribed = functions.filter(({ doc }) => !doc?.blocks.some((block) => /^---[^@|]/.test(textOf(block))));
    expect(undescribed.map(textOf)).toEqual([]);
  });

  test("every parameter has a type, unless overloads give all the signatures", () => {
    for (const statement of functions) {
      const { doc, func } = statement;
      const typed = findTags(doc, Kind.ParamTag).map((tag) => tag.name.text);
      if (typed.length === 0 && findTag(doc, Kind.OverloadTag)) continue;
      const declared = [...func.parameters, ...(func.vararg ? [func.vararg] : [])].map((binding) => binding.name);
      expect(typed, textOf(statement)).toEqual(declared);
    }
  });

  test("no name has two definitions", () => {
    const names = definedNames(version);
    expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
  });
});

const oldMath = ["atan2", "cosh", "frexp", "ldexp", "log10", "pow", "sinh", "tanh"].map((name) => `math.${name}`);

/** `retained` is what a build may keep for compatibility; using it is reported as deprecated. */
const interpreters: { command: string; version: LuaVersion; retained: string[] }[] = [
  { command: "lua5.1", version: "Lua 5.1", retained: [] },
  {
    command: "lua5.2",
    version: "Lua 5.2",
    retained: ["loadstring", "module", "unpack", "math.log10", "package.loaders", "package.seeall", "table.maxn"],
  },
  { command: "lua5.3", version: "Lua 5.3", retained: ["bit32", ...oldMath] },
  { command: "lua5.4", version: "Lua 5.4", retained: oldMath },
  { command: "luajit", version: "LuaJIT", retained: [] },
];

test.each(interpreters)("the definitions name exactly what $command has", ({ command, version, retained }) => {
  const printed = execFileSync(command, ["-"], { input: listNames, encoding: "utf8" }).trim().split("\n");
  const real = printed.filter((name) => !retained.includes(name));
  // A callback's methods belong to a C type, so they cannot be listed.
  const defined = definedNames(version).filter((name) => !name.startsWith("ffi.cb*:"));
  expect(defined.sort()).toEqual(real.sort());
});

test("Lua 5.5 adds three functions to Lua 5.4 and drops one", () => {
  const [older, newer] = [definedNames("Lua 5.4"), definedNames("Lua 5.5")];
  expect(newer.filter((name) => !older.includes(name))).toEqual(["math.frexp", "math.ldexp", "table.create"]);
  expect(older.filter((name) => !newer.includes(name))).toEqual(["debug.setcstacklimit"]);
});

test("the standard global names are those that some version defines", () => {
  const globals = luaVersions.flatMap(definedNames).filter((name) => /^\w+$/.test(name));
  expect(new Set(globals)).toEqual(standardGlobalNames);
});
