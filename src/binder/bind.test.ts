import { expect, test } from "vitest";
import { memoryProject } from "../project/memory-project.ts";
import { Kind } from "../syntax/kind.ts";
import { textOf } from "../syntax/queries.ts";
import { FlowKind } from "./flow.ts";

const bound = (text: string) => memoryProject({ "main.lua": text }).workspaceFiles()[0].bound;

test("a local comes into scope after its own value", () => {
  const { locals, globalUses } = bound("local x = x\nlocal x = x + 1\nprint(x)");
  expect(locals.map(({ reads }) => reads.length)).toEqual([1, 1]);
  expect(locals[1].shadows).toBe(locals[0]);
  expect([...globalUses.keys()]).toEqual(["x", "print"]);
});

test("a local function sees itself, and `until` sees the body's locals", () => {
  const { globalUses } = bound("local function f() f() end\nrepeat local done = f() until done");
  expect(globalUses.size).toBe(0);
});

test("writes through an alias and through `self` land on one path", () => {
  const { locals } = bound("local M = {}\nlocal alias = M\nalias.a = 1\nfunction M:set() self.b = 2 end");
  expect([...(locals[0].path?.children?.keys() ?? [])].sort()).toEqual(["a", "b", "set"]);
});

test("`_G.name` and `rawset` write the global of that name", () => {
  const { globals } = bound('_G.App = {}\nApp = App\nrawset(_G, "App", {})');
  expect(globals.children?.get("App")?.writes.map(textOf)).toHaveLength(3);
});

test("a module escapes when it is handed over, but not when it is read or returned", () => {
  const escapes = (use: string) => bound(`local M = {}\nM.a = 1\n${use}\nreturn M`).locals[0].path?.escapes;
  expect([escapes("extend(M)"), escapes("for _ in pairs(M) do end"), escapes("print(M.a)")]).toEqual([
    true,
    false,
    false,
  ]);
});

test("names under a local `_ENV` belong to it", () => {
  const { environments, globals } = bound("local _ENV = {}\nname = 1");
  expect([...environments.keys()].map(textOf)).toEqual(["name"]);
  expect(globals.children?.has("name")).toBeFalsy();
});

test("the end of a function is unreachable if every branch returns", () => {
  const endOf = (body: string) => {
    const [, facts] =
      [...bound(`return function(a) ${body} end`).functions].find(([func]) => func.kind === Kind.Function) ?? [];
    return facts?.end.kind;
  };
  expect(endOf("if a then return 1 else return 2 end")).toBe(FlowKind.Unreachable);
  expect(endOf("while true do end")).toBe(FlowKind.Unreachable);
  expect(endOf("if a then return 1 end")).not.toBe(FlowKind.Unreachable);
});

test("a namespace prefixes type names, but not those of the file alone", () => {
  const { typeDeclarations, fileTypes } = bound(
    "---@namespace ui\n\n---@class Button\n\n---@alias (file) Id integer\n",
  );
  expect([[...typeDeclarations.keys()], [...fileTypes.keys()]]).toEqual([["ui.Button"], ["Id"]]);
});
