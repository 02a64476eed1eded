import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { expect, onTestFinished, test } from "vitest";
import { memoryFileSystem, memoryProject } from "./memory-project.ts";
import { relativeTo } from "./paths.ts";
import { Project } from "./project.ts";
import { MAX_FILE_SIZE } from "./read-text.ts";

const namesOf = (project: Project) => project.workspaceFiles().map((file) => relativeTo(file.root, file.path));
const empty = (...paths: string[]) => Object.fromEntries(paths.map((path) => [path, ""]));
const found = (settings: object, files: Record<string, string>) =>
  namesOf(memoryProject({ ".luarc.json": JSON.stringify(settings), ...files }));

test("git's ignore files and submodules are honoured, unless switched off", () => {
  const files = {
    ".gitignore": "# built\r\nbuild/\r\n*.gen.lua\r\n[z-a]\r\n",
    "src/.gitignore": "!kept.gen.lua\n/local.lua",
    ".git/info/exclude": "scratch.lua",
    ".gitmodules": '[submodule "x"]\n\tpath = deps/x\n',
    ...empty(
      "build/a.lua",
      "deps/x/a.lua",
      "local.lua",
      "scratch.lua",
      "src/a.gen.lua",
      "src/kept.gen.lua",
      "src/local.lua",
    ),
  };
  expect(found({}, files)).toEqual(["local.lua", "src/kept.gen.lua"]);
  expect(found({ workspace: { useGitIgnore: false, ignoreSubmodules: false } }, files)).toHaveLength(7);
});

test("an inner ignore file takes back a folder, in which the other outer rules still hold", () => {
  const files = {
    ".gitignore": "build/\n*.gen.lua",
    "[src]/.gitignore": "!/build/",
    ...empty("build/a.lua", "[src]/build/a.lua", "[src]/build/a.gen.lua", "[src]/build/build/a.lua"),
  };
  expect(found({}, files)).toEqual(["[src]/build/a.lua"]);
});

test("`!` negates a set of characters, but not a whole glob", () => {
  const settings = { "files.exclude": { "a[!0-9].lua": true, "!b.lua": true } };
  expect(found(settings, empty("a1.lua", "ab.lua", "b.lua", "c.lua"))).toEqual(["a1.lua", "b.lua", "c.lua"]);
});

test("settings leave files out and take others in", () => {
  const settings = {
    "workspace.ignoreDir": ["vendor", "./out"],
    "files.exclude": { "**/*.min.lua": true, "a (old)": true, "b.lua": false },
    "files.associations": { "*.nse": "lua", "*.txt": "text" },
  };
  const files = empty(
    "x/vendor/a.lua",
    "out/a.lua",
    "x/out/a.lua",
    "x/a.min.lua",
    "a (old)/a.lua",
    "b.lua",
    "x/c.nse",
    "d.txt",
  );
  expect(found(settings, files)).toEqual(["b.lua", "x/c.nse", "x/out/a.lua"]);
});

test("a library inside the root is not checked, but the root's own lua folder is", () => {
  expect(found({ "workspace.library": ["types", "lua", "."] }, empty("types/a.lua", "lua/b.lua"))).toEqual([
    "lua/b.lua",
  ]);
});

test("ignoreDir applies inside libraries, to all or to the one it names", () => {
  const settings = { "workspace.library": ["/one", "/two"], "workspace.ignoreDir": ["test", "/one/old"] };
  const paths = ["/one/a.lua", "/one/old/a.lua", "/two/old/a.lua", "/two/test/a.lua"];
  const project = memoryProject({ ".luarc.json": JSON.stringify(settings), ...empty(...paths) });
  expect(paths.filter((path) => project.fileAt(path))).toEqual(["/one/a.lua", "/two/old/a.lua"]);
});

test("the preload limits apply when set", () => {
  const files = { "a.lua": " ".repeat(600_000), ...empty("b.lua", "c.lua") };
  expect(found({}, files)).toHaveLength(3);
  expect(found({ workspace: { preloadFileSize: 500, maxPreload: 1 } }, files)).toEqual(["b.lua"]);
});

test("a file that is too large or has vanished is a problem, and the others stay", () => {
  const fileSystem = memoryFileSystem({
    "big.lua": new Uint8Array(MAX_FILE_SIZE + 1),
    "gone.lua": "",
    "ok.lua": "A = 1",
  });
  const project = memoryProject({}, { fileSystem, overrides: { "workspace.neovim": false } });
  fileSystem.delete("/project/gone.lua");
  expect(project.globalWriters("A")).toHaveLength(1);
  expect(project.problems).toEqual([
    { path: "/project/big.lua", severity: "error", message: "The file is larger than the limit of 16 MB." },
    { path: "/project/gone.lua", severity: "error", message: "Cannot be read: no such file." },
  ]);
});

test("the home folder is not scanned", () => {
  const project = memoryProject(empty("a.lua", "b.lua"), { environment: { HOME: "/project" } });
  project.open("/project/a.lua", "");
  expect(namesOf(project)).toEqual(["a.lua"]);
});

test("links are followed once, and a file is known by any of its names", () => {
  const top = mkdtempSync(`${tmpdir()}/lcats [%#] `);
  onTestFinished(() => rmSync(top, { recursive: true }));
  for (const folder of ["root/src", "outside"]) mkdirSync(`${top}/${folder}`, { recursive: true });
  for (const file of ["root/src/a.lua", "outside/b.lua", "stray.lua"]) writeFileSync(`${top}/${file}`, "");
  const links = {
    again: "src",
    "src/loop": "..",
    up: "..",
    out: "../outside",
    "self.lua": "self.lua",
    "dead.lua": "none",
  };
  for (const [link, target] of Object.entries(links)) symlinkSync(target, `${top}/root/${link}`);
  const project = new Project({ root: `${top}/root`, environment: {} });
  expect(namesOf(project)).toEqual(["out/b.lua", "src/a.lua"]);
  expect(project.problems).toEqual([]);
  expect(project.open(`${top}/root/again/a.lua`, "")).toBe(project.workspaceFiles()[1]);
});
