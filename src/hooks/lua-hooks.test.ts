import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { fileURLToPath } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import type { ProjectOptions } from "../project/options.ts";
import { baseName } from "../project/paths.ts";
import { Project } from "../project/project.ts";
import { luaHooks } from "./lua-hooks.ts";
import { LuaThread } from "./lua-thread.ts";

const bundleFolder = fileURLToPath(new URL("../../rplugin/lcats/dist", import.meta.url));

function open(files: Record<string, string>, options: ProjectOptions = {}): Project {
  const root = mkdtempSync(`${tmpdir()}/lcats é#% `);
  for (const [name, text] of Object.entries(files)) writeFileSync(`${root}/${name}`, text);
  const project = new Project({ root, environment: {}, hooks: luaHooks({ bundleFolder, blocking: true }), ...options });
  onTestFinished(() => {
    project.dispose();
    rmSync(root, { recursive: true });
  });
  return project;
}

function withPlugin(plugin: string, files: Record<string, string> = {}, options: ProjectOptions = {}) {
  const luarc = '{ "runtime.plugin": "plugin.lua", "runtime.pluginArgs": { "plugin.lua": ["b"] } }';
  const project = open(
    { ".luarc.json": luarc, "plugin.lua": plugin, "a.lua": "", "b.lua": "", ...files },
    { isTrusted: () => true, ...options },
  );
  const main = project.open(`${project.root}/main.lua`, files["main.lua"] ?? "");
  const resolve = (name: string) => project.resolveModule(name, main).map((file) => baseName(file.path));
  return { project, main, resolve, messages: () => project.problems.map((problem) => problem.message) };
}

describe("settings in Lua", () => {
  test("are evaluated", () => {
    const project = open({
      ".emmyrc.lua": 'return { diagnostics = { globals = { ("a"):rep(2) }, disable = {} }, hint = {} }',
    });
    expect([project.settings["diagnostics.globals"], project.problems]).toEqual([["aa"], []]);
  });

  test.each(['{ [3] = "c", [1] = "a", [2] = "b" }', '{ "a", nil, "b", "c" }'])("read %s as a list", (list) => {
    const project = open({ ".emmyrc.lua": `return { diagnostics = { globals = ${list} } }` });
    expect(project.settings["diagnostics.globals"]).toEqual(["a", "b", "c"]);
  });

  test.each(["io", "os", "require", "load", "dofile", "debug", "package", "_G"])("have no %s", (name) => {
    const project = open({ "rc.lua": `\nreturn ${name}.x` }, { configPath: "rc.lua" });
    expect(project.problems).toMatchObject([
      { severity: "error", line: 2, message: expect.stringContaining("nil value") },
    ]);
  });

  test.each([
    ["return {", "near <eof>"],
    ["return 1", "must return a table"],
    ["local t = {} t.t = t return t", "circular"],
    ['return { ("x"):rep(1e9) }', "not enough memory"],
  ])("`%s` is a broken file", (text, cause) => {
    expect(open({ ".emmyrc.lua": text }).problems).toMatchObject([
      { severity: "error", message: expect.stringContaining(cause) },
    ]);
  });
});

test.each(["ask", "askLater"] as const)("%s stops Lua that runs past the limit", async (method) => {
  const thread = new LuaThread(`${bundleFolder}/lua-worker.cjs`);
  expect(thread.ask({ kind: "settings", text: "return 1" }, 30)).toEqual({ value: 1 });
  const reply = await thread[method]({ kind: "settings", text: "while true do end" }, 0.1);
  expect(reply).toEqual({ error: "it ran for longer than the limit of 0.1 seconds" });
});

describe("ResolveRequire", () => {
  const plugin = `
    local args = select(3, ...)
    function ResolveRequire(root, name)
      if name == "b" then return {} end
      return name == "alias" and { root .. "/" .. args[1] .. ".lua" } or nil
    end`;

  test.each([true, false])("leads somewhere, nowhere, or to the usual search (blocking: %s)", async (blocking) => {
    const { project, resolve } = withPlugin(plugin, {}, { hooks: luaHooks({ bundleFolder, blocking }) });
    expect(await project.settle(() => ["alias", "b", "a"].map(resolve))).toEqual([["b.lua"], [], ["a.lua"]]);
  });

  test("runs only while its very text is trusted", () => {
    const { project, resolve, messages } = withPlugin(plugin, {}, { isTrusted: ({ text }) => text === plugin });
    expect(resolve("alias")).toEqual(["b.lua"]);
    writeFileSync(`${project.root}/plugin.lua`, `${plugin} -- changed`);
    project.filesChanged([`${project.root}/plugin.lua`]);
    expect([resolve("alias"), project.untrustedPlugins.length]).toEqual([[], 1]);
    expect(messages()).toEqual([expect.stringContaining("--trust_all_plugins")]);
  });

  test("can read files, load modules and run commands", () => {
    const { resolve, messages } = withPlugin(
      `function ResolveRequire(root, name)
        print("unseen")
        assert(not io.open("missing") and os.execute("exit 0") and not os.execute("exit 1"))
        local folder = require("file-uri").decode(root)
        local names = { file = io.open(folder .. "/name.txt"):read("l"), module = require("names"), command = io.popen("echo a"):read("l") }
        return { root .. "/" .. names[name] .. ".lua" }
      end`,
      { "name.txt": "a\n", "names.lua": "return 'b'" },
    );
    expect([["file", "module", "command"].flatMap(resolve), messages()]).toEqual([["a.lua", "b.lua", "a.lua"], []]);
  });

  test("that fails is reported once, and the usual search goes on", () => {
    const { resolve, messages } = withPlugin("function ResolveRequire(_, name)\n error(name) end");
    expect(["a", "b"].flatMap(resolve)).toEqual(["a.lua", "b.lua"]);
    expect(messages()).toEqual([expect.stringMatching(/^`ResolveRequire` failed: .*plugin.lua:2: a\.$/)]);
  });
});

describe("OnSetText", () => {
  const original = "-- é😀\nclass Door\nprint(last)\n";

  test.each([
    `local start, finish = text:find("class Door")
     return { { start = start, finish = finish, text = "Door = {}" }, { start = 1, finish = 0, text = "---@class Door\\n" } }`,
    'return "---@class Door\\n" .. text:gsub("class (%w+)", "%1 = {}")',
  ])("changes what is analysed, and positions map back", (body) => {
    const plugin = `function OnSetText(uri, text) if not uri:find("main") then return end ${body} end`;
    const { project, main } = withPlugin(plugin, { "main.lua": original });
    expect(main.text).toBe("---@class Door\n-- é😀\nDoor = {}\nprint(last)\n");
    expect([project.typeDeclarations("Door").length, project.globalWriters("Door").length]).toEqual([1, 1]);
    expect(main.toOriginal(main.text.indexOf("last"))).toBe(original.indexOf("last"));
  });

  test("with a result of the wrong shape changes nothing", () => {
    const { main, messages } = withPlugin("function OnSetText() return { 1 } end", { "main.lua": original });
    expect([main.text, messages()]).toEqual([original, [expect.stringContaining("must return")]]);
  });
});

test.each([
  'local guide = require "parser.guide"',
  "function OnTransformAst() end",
  "function VM.OnCompileFunctionParam() end",
])("`%s` gets one message about LuaLS's internals", (plugin) => {
  expect(withPlugin(plugin).messages()).toEqual([expect.stringContaining("needs LuaLS's internals")]);
});
