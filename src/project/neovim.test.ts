import { describe, expect, test } from "vitest";
import { memoryFileSystem, memoryProject } from "./memory-project.ts";

const lazy = "/home/.local/share/nvim/lazy";
const machine = {
  "/usr/bin/nvim": "",
  "/usr/share/nvim/runtime/lua/vim/lsp.lua": "return {}",
  "/usr/share/nvim/runtime/lua/vim/shared.lua": "vim = vim or {}",
  [`${lazy}/finder.nvim/lua/finder/init.lua`]: "---@class finder.Opts\n_G.Finder = {}",
  [`${lazy}/other/lua/other.lua`]: "---@class Unrelated\nleaked = 1",
  "/home/.local/share/nvim/site/pack/core/opt/mine/lua/mine/init.lua": "---@class mine.Old",
};
const environment = { HOME: "/home", PATH: "/usr/bin" };
const open = (files: Record<string, string>) => memoryProject({ ...machine, ...files }, { environment });
const usesVim = "vim.o.number = true";

describe("detection", () => {
  test.each([
    [{ "lua/a.lua": usesVim }, true],
    [{ "init.lua": usesVim, ".luarc.json": "{}" }, true],
    [{ ".config/nvim/init.lua": usesVim }, true],
    [{ "init.lua": "", "lazy-lock.json": "{}" }, true],
    [{ "main.lua": "", ".luarc.json": '{ "workspace.neovim": "Enable" }' }, true],
    [{ "lua/a.lua": usesVim, "tests/mock.lua": "_G.vim = {}" }, true],
    [{ "lua/a.lua": usesVim, ".luarc.json": '{ "workspace.neovim": false }' }, false],
    [{ "lua/a.lua": "-- vim.o is not used\nreturn require('vim.x')" }, false],
    [{ "main.lua": "", ".nvim.lua": usesVim }, false],
    [{ "lua/a.lua": usesVim, "lua/vim/shared.lua": "_G.vim = _G.vim or {}" }, false],
  ])("%j gets the runtime: %s", (files, expected) => {
    expect(open(files).neovimRuntime).toBe(expected ? "/usr/share/nvim/runtime" : undefined);
  });

  test("selects LuaJIT unless the settings name a version", () => {
    expect(open({ "init.lua": usesVim }).settings["runtime.version"]).toBe("LuaJIT");
    expect(
      open({ "init.lua": usesVim, ".luarc.json": '{ "runtime.version": "Lua 5.1" }' }).settings["runtime.version"],
    ).toBe("Lua 5.1");
  });

  test("follows edits", () => {
    const project = open({ "lua/a.lua": "" });
    project.open("/project/lua/a.lua", usesVim);
    expect(project.globalWriters("vim")).toHaveLength(1);
    project.close("/project/lua/a.lua");
    expect(project.globalWriters("vim")).toHaveLength(0);
  });

  test("serves a lone buffer", () => {
    const project = memoryProject(machine, { environment, root: undefined });
    project.open("/untitled/1", usesVim);
    expect(project.globalWriters("vim")).toHaveLength(1);
  });

  test("adds no second runtime", () => {
    const project = open({ "init.lua": usesVim, ".luarc.json": '{ "workspace.library": ["$VIMRUNTIME"] }' });
    expect(project.libraryRoots).toEqual(["/usr/share/nvim/runtime"]);
  });

  test("without a runtime gives one note and accepts `vim`", () => {
    const project = memoryProject({ "init.lua": usesVim });
    expect(project.problems).toMatchObject([{ severity: "note" }]);
    expect(project.settings["diagnostics.globals"]).toEqual(["vim"]);
  });
});

test("the types of uv are optional only where the runtime lacks them", () => {
  const uv = { "/usr/share/nvim/runtime/lua/uv/_meta.lua": "---@meta\n---@class uv" };
  const projects = [open({ "init.lua": usesVim }), open({ "init.lua": usesVim, ...uv }), open({})];
  expect(projects.map((project) => project.isOptionalTypeName("uv.uv_timer_t"))).toEqual([true, false, false]);
});

describe("installed plugins", () => {
  test("supply modules, types and globals", () => {
    const project = open({ "init.lua": usesVim, "lua/plugins/finder.lua": "" });
    const from = project.open("/project/init.lua", usesVim);
    expect(project.resolveModule("finder", from).map((file) => file.path)).toEqual([
      `${lazy}/finder.nvim/lua/finder/init.lua`,
    ]);
    expect(project.resolveModule("lsp", from)).toEqual([]);
    expect([project.typeDeclarations("Unrelated").length, project.globalWriters("Finder").length]).toEqual([1, 1]);
  });

  test("supply other globals only once they are required", () => {
    expect(open({ "init.lua": usesVim }).globalWriters("leaked")).toHaveLength(0);
    expect(open({ "init.lua": `${usesVim}\nrequire("other")` }).globalWriters("leaked")).toHaveLength(1);
  });

  test("supply the variables of `vim.g` that bear their name", () => {
    const writes = "vim.g.finder_options = nil\nvim.g.foreign = nil";
    const project = open({ "init.lua": usesVim, [`${lazy}/finder.nvim/lua/finder/types.lua`]: writes });
    expect(project.globalWriters("vim.g.finder_options")).toHaveLength(1);
    expect(project.globalWriters("vim.g.foreign")).toHaveLength(0);
  });

  test("include the rocks of rocks.nvim", () => {
    const rock = "/home/.local/share/nvim/rocks/share/lua/5.1/stone/init.lua";
    const project = open({ "init.lua": usesVim, [rock]: "return {}" });
    const from = project.open("/project/init.lua", usesVim);
    expect(project.resolveModule("stone", from).map((file) => file.path)).toEqual([rock]);
  });

  test("are not read unless they are needed", () => {
    const fileSystem = memoryFileSystem({ ...machine, "init.lua": usesVim });
    const read: string[] = [];
    const original = fileSystem.read.bind(fileSystem);
    fileSystem.read = (path) => {
      read.push(path);
      return original(path);
    };
    const project = memoryProject({}, { environment, fileSystem });
    project.globalWriters("vim.g.unknown");
    project.typeDeclarations("finder.Opts");
    expect(read.filter((path) => path.startsWith("/home"))).toEqual([`${lazy}/finder.nvim/lua/finder/init.lua`]);
  });

  test("leave out a copy of the workspace, also where it is listed as a library", () => {
    const files = { "lua/mine/init.lua": usesVim };
    const listed = { ".luarc.json": '{ "workspace.library": ["~/.local/share/nvim/site"] }' };
    const counts = [{ "init.lua": usesVim }, files, { ...files, ...listed }].map(
      (own) => open(own).typeDeclarations("mine.Old").length,
    );
    expect(counts).toEqual([1, 0, 0]);
  });

  test("can be named later", () => {
    const project = open({ "init.lua": usesVim, "/dev-plugin/lua/late.lua": "---@class Late" });
    expect(project.typeDeclarations("Late")).toHaveLength(0);
    project.configure({ neovim: { plugins: ["/dev-plugin"] } });
    expect(project.typeDeclarations("Late")).toHaveLength(1);
  });
});
