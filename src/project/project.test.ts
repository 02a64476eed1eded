// biome-ignore-all lint/suspicious/noTemplateCurlyInString: placeholders are spelled that way
import { describe, expect, test } from "vitest";
import { machineOf } from "./machine.ts";
import { memoryFileSystem, memoryProject } from "./memory-project.ts";
import type { Project } from "./project.ts";
import { findRoot } from "./settings-files.ts";

const pathsOf = (project: Project) => project.workspaceFiles().map((file) => file.path);
const globalsAre = (...names: string[]) => JSON.stringify({ diagnostics: { globals: names } });

describe("settings", () => {
  test("each source beats the next", () => {
    const files = {
      "ci.json": globalsAre("ci"),
      ".luarc.json": globalsAre("json"),
      ".luarc.jsonc": globalsAre("jsonc"),
      ".emmyrc.json": globalsAre("emmy"),
    };
    const clientSettings = [{ Lua: { "diagnostics.globals": ["folder"] } }, { "Lua.diagnostics.globals": ["client"] }];
    const winners = [0, 1, 2, 3, 4].map((dropped) => {
      const options = { clientSettings, configPath: dropped === 0 ? "ci.json" : undefined };
      return memoryProject(Object.fromEntries(Object.entries(files).slice(dropped)), options).settings[
        "diagnostics.globals"
      ];
    });
    expect(winners.flat()).toEqual(["ci", "json", "jsonc", "emmy", "folder"]);
    const overridden = memoryProject(files, { configPath: "ci.json", overrides: { "diagnostics.globals": ["flag"] } });
    expect(overridden.origins.get("diagnostics.globals")).toEqual({ path: "command line" });
  });

  test("a broken or missing file is an error, and the defaults hold", () => {
    const project = memoryProject({ ".luarc.json": '{ "type.strict": true' }, { configPath: "none.json" });
    expect(project.settings["type.strict"]).toBe(false);
    expect(project.problems).toMatchObject([
      { path: "/project/.luarc.json", line: 1, severity: "error" },
      { path: "/project/none.json", severity: "error" },
    ]);
  });

  test("the root is the nearest folder with settings, or else the repository, but never the home folder", () => {
    const fileSystem = memoryFileSystem({
      "/me/.luarc.json": "",
      "/me/a/.git/HEAD": "",
      "/me/b/.luarc.json": "",
      "/me/b/c/.git": "",
    });
    const machine = machineOf({ fileSystem, environment: { HOME: "/me" } });
    expect(["/me/a/x/y.lua", "/me/b/c/y.lua", "/me/y.lua"].map((path) => findRoot(path, machine))).toEqual([
      "/me/a",
      "/me/b",
      undefined,
    ]);
  });
});

describe("addons", () => {
  const addon = {
    "/addons/engine/config.json": '{ "words": ["engine%.%w+"], "settings": { "Lua.runtime.version": "Lua 5.1" } }',
    "/addons/engine/library/engine.lua": "engine = {}",
  };
  const open = (choice: string, text: string) =>
    memoryProject(
      { ...addon, "main.lua": text },
      { overrides: { workspace: { userThirdParty: ["/addons"], checkThirdParty: choice } } },
    );

  test("one that suits is applied or offered", () => {
    const applied = open("Apply", "engine.run()");
    expect([applied.settings["runtime.version"], applied.globalWriters("engine").length]).toEqual(["Lua 5.1", 1]);
    expect(open("Ask", "engine.run()").problems).toMatchObject([{ path: "/addons/engine", severity: "note" }]);
    expect(open("Apply", "run()").libraryRoots).toEqual([]);
  });

  test("one that lcats lacks gets a note", () => {
    const { problems } = memoryProject({
      ".luarc.json": '{ "workspace.library": ["${3rd}/love2d/library", "${3rd}/luv/library"] }',
    });
    expect(problems).toMatchObject([
      { path: "/project/.luarc.json", severity: "note", message: expect.stringContaining("love2d") },
    ]);
  });

  test("busted serves specs alone, unless it is listed", () => {
    const seers = (files: Record<string, string>) => {
      const project = memoryProject({ "a.lua": "", "a_spec.lua": "", ...files });
      const definitions = project
        .globalWriters("describe")
        .flatMap((path) => path.writes.map((write) => project.fileById(write.tree.fileId)));
      return project
        .workspaceFiles()
        .map((file) => definitions.some((definition) => project.isVisibleFrom(definition, file)));
    };
    expect(seers({})).toEqual([false, true]);
    expect(
      seers({ ".luarc.json": '{ "workspace.library": ["${3rd}/busted/library", "${3rd}/luassert/library"] }' }),
    ).toEqual([true, true]);
  });
});

describe("changes", () => {
  test("an edit keeps the other trees and the file's id, and closing returns to the disk", () => {
    const project = memoryProject({ "a.lua": "A = 1", "b.lua": "B = 1" });
    const [a, b] = project.workspaceFiles();
    const tree = b?.tree;
    expect(project.open("/project/a.lua", "C = 1").id).toBe(a?.id);
    expect(["A", "C"].map((name) => project.globalWriters(name).length)).toEqual([0, 1]);
    project.close("/project/a.lua");
    expect(["A", "C"].map((name) => project.globalWriters(name).length)).toEqual([1, 0]);
    expect(b?.tree).toBe(tree);
  });

  test("opening a file with its text from the disk changes nothing", () => {
    const project = memoryProject({ "a.lua": "A = 1" });
    const { generation } = project;
    project.open("/project/a.lua", "A = 1");
    expect(project.generation).toBe(generation);
  });

  test("an unsaved file joins the workspace, and an ignored one stays apart", () => {
    const project = memoryProject({ ".gitignore": "out", "out/a.lua": "" });
    const [fresh, ignored] = [project.open("/project/new/b.lua", ""), project.open("/project/out/a.lua", "")];
    expect(pathsOf(project)).toEqual([fresh.path]);
    expect([project.isLoose(ignored), project.isVisibleFrom(ignored, fresh)]).toEqual([true, false]);
    project.close(fresh.path);
    expect(pathsOf(project)).toEqual([]);
  });

  test("a deleted folder takes its files along", () => {
    const fileSystem = memoryFileSystem({ "a.lua": "", "old/b.lua": "B = 1" });
    const project = memoryProject({}, { fileSystem });
    fileSystem.delete("/project/old");
    project.filesChanged(["/project/old"]);
    expect([pathsOf(project), project.globalWriters("B")]).toEqual([["/project/a.lua"], []]);
  });

  test("library trees beyond the bound are dropped, but only when the generation changes", () => {
    const large = `-- ${"x".repeat(4_000_000)}`;
    const project = memoryProject(
      { "/lib/a.lua": large, "/lib/b.lua": large, "main.lua": "" },
      { overrides: { "workspace.library": ["/lib"] } },
    );
    const files = [project.fileAt("/lib/a.lua"), project.fileAt("/lib/b.lua")];
    expect(files.map((file) => file?.tree && file.isParsed)).toEqual([true, true]);
    project.open("/project/main.lua", "return 1");
    expect(files.map((file) => file?.isParsed)).toEqual([false, true]);
  });
});
