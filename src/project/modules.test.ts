import { describe, expect, test, vi } from "vitest";
import { memoryProject } from "./memory-project.ts";
import type { Resolution } from "./options.ts";
import type { Project } from "./project.ts";

function projectOf(paths: readonly string[], settings: object = {}, files: Record<string, string> = {}): Project {
  return memoryProject({
    ...Object.fromEntries(paths.map((path) => [path, ""])),
    ".luarc.json": JSON.stringify(settings),
    ...files,
  });
}

const fileIn = (project: Project, path: string) =>
  project.fileAt(`/project/${path}`) ?? project.open(`/project/${path}`, "");

function resolved(project: Project, name: string, from = "main.lua"): string[] {
  return project.resolveModule(name, fileIn(project, from)).map((file) => file.path.replace("/project/", ""));
}

test("the exact path beats a nearer file of the same last name", () => {
  const project = projectOf(["codec.lua", "net/codec.lua", "lua/ui/init.lua", "net/ui.lua"]);
  expect(resolved(project, "codec", "net/client.lua")).toEqual(["codec.lua"]);
  expect(resolved(project, "ui", "net/client.lua")).toEqual(["lua/ui/init.lua"]);
  expect(resolved(project, "net/codec")).toEqual(["net/codec.lua"]);
});

test("otherwise the end of a path is enough, the nearest first, unless pathStrict is set", () => {
  const paths = ["a/util.lua", "b/util.lua", "b/myutil.lua"];
  expect(resolved(projectOf(paths), "util", "b/main.lua")).toEqual(["b/util.lua", "a/util.lua"]);
  expect(resolved(projectOf(paths, { "runtime.pathStrict": true }), "util", "b/main.lua")).toEqual([]);
});

test("a file never finds itself, and a workspace module hides a library's", () => {
  const project = projectOf(["json.lua", "/lib/json.lua"], { "workspace.library": ["/lib"] });
  expect([resolved(project, "json"), resolved(project, "json", "json.lua")]).toEqual([["json.lua"], ["/lib/json.lua"]]);
});

test("a @meta name comes first and is the file's only name", () => {
  const project = projectOf(["lfs.lua"], {}, { "types/files.lua": "---@meta lfs", "hidden.lua": "---@meta _" });
  expect(["lfs", "types.files", "hidden", "_"].map((name) => resolved(project, name))).toEqual([
    ["types/files.lua"],
    [],
    [],
    [],
  ]);
  expect(project.resolveModule("string", fileIn(project, "main.lua"))[0]?.origin).toBe("builtin");
});

test("patterns may be relative, absolute or repeat the name", () => {
  const settings = {
    "runtime.path": ["./src/?.lua", "/lib/?/?.lua"],
    "runtime.pathStrict": true,
    "workspace.library": ["/lib"],
  };
  const project = projectOf(["src/a.lua", "/lib/b/b.lua"], settings);
  expect([resolved(project, "a"), resolved(project, "b")]).toEqual([["src/a.lua"], ["/lib/b/b.lua"]]);
  expect(project.moduleNames()).toEqual(expect.arrayContaining(["a", "b"]));
});

test("an ignored module leads nowhere, but is told from a missing one", () => {
  const project = projectOf(["vendor/json.lua"], { "workspace.ignoreDir": ["vendor"] });
  expect(resolved(project, "vendor.json")).toEqual([]);
  expect(["vendor.json", "vendor.xml"].map((name) => project.isModuleIgnored(name))).toEqual([true, false]);
});

test("moduleMap renames modules", () => {
  const project = projectOf(["lib/a.lua"], { "workspace.moduleMap": [{ pattern: "^lib(.*)$", replace: "app$1" }] });
  expect(resolved(project, "app.a")).toEqual(["lib/a.lua"]);
});

test("a file's most usual name comes first", () => {
  const project = projectOf(["lua/app/ui/init.lua"]);
  expect(project.moduleNamesOf(fileIn(project, "lua/app/ui/init.lua"))[0]).toBe("app.ui");
});

test("the requirers of a module are found under any of its names", () => {
  const files = {
    "a.lua": "require('app.ui').x = 1",
    "b.lua": "local ui = require [[app/ui/init]]\nui.y = 1",
    "c.lua": "require('other').z = 1",
  };
  const project = projectOf(["app/ui/init.lua"], {}, files);
  const paths = project.requirerPaths(fileIn(project, "app/ui/init.lua"));
  expect(paths.flatMap((path) => [...(path.children?.keys() ?? [])])).toEqual(["x", "y"]);
});

test("dofile looks in the root, in dofileRoots and beside the file", () => {
  const project = projectOf(["a.lua", "scripts/b.lua", "mod/c.lua"], { "workspace.dofileRoots": ["scripts"] });
  const found = ["a.lua", "b.lua", "c.lua", "d.lua"].map(
    (path) => project.resolveScript(path, fileIn(project, "mod/main.lua"))?.path,
  );
  expect(found).toEqual(["/project/a.lua", "/project/scripts/b.lua", "/project/mod/c.lua", undefined]);
});

describe("a resolver", () => {
  const files = { "main.lua": "", "a.lua": "", "b.lua": "" };

  test("is waited for, and may leave a name to the usual search", async () => {
    const answers: Record<string, Resolution> = { alias: ["/project/a.lua"], a: [] };
    const project = memoryProject(files, { resolveRequire: async (name) => answers[name] });
    const found = await project.settle(() => ["alias", "a", "b"].map((name) => resolved(project, name)));
    expect(found).toEqual([["a.lua"], [], ["b.lua"]]);
  });

  test("that fails leaves it to the usual search too", async () => {
    const project = memoryProject(files, { resolveRequire: () => Promise.reject(new Error("gone")) });
    expect(await project.settle(() => resolved(project, "a"))).toEqual(["a.lua"]);
  });

  test("that is too slow leaves the module pending, and its answer starts a new generation", async () => {
    let answer = (_: Resolution) => {};
    const onLateAnswer = vi.fn();
    const project = memoryProject(files, {
      onLateAnswer,
      resolveRequire: () =>
        new Promise((resolve) => {
          answer = resolve;
        }),
    });
    expect(await project.settle(() => resolved(project, "slow"), 1)).toEqual([]);
    expect(project.isModulePending("slow", fileIn(project, "main.lua"))).toBe(true);
    expect(await project.settle(() => "unrelated")).toBe("unrelated");
    const { generation } = project;
    answer(["/project/b.lua"]);
    await vi.waitFor(() => expect(onLateAnswer).toHaveBeenCalledOnce());
    expect(project.generation).toBeGreaterThan(generation);
    expect(resolved(project, "slow")).toEqual(["b.lua"]);
  });
});
