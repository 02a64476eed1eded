import { expect, test } from "vitest";
import { memoryFileSystem, memoryProject } from "../../src/project/memory-project.ts";
import type { Project } from "../../src/project/project.ts";
import { checkFile } from "../../src/rules/check-file.ts";

const files = { "a.lua": 'require("sub.b")\nprint(missing)', "sub/b.lua": "return {}" };

function codesIn(project: Project, name: string): string[] {
  const file = project.fileAt(`/project/${name}`);
  if (!file) throw new Error(`The project has no ${name}.`);
  return checkFile(project, file, "warning").map(({ code }) => code);
}

test.each([
  ["read", "/project/sub/b.lua"],
  ["list", "/project/sub"],
] as const)("where the disk refuses to %s, that is a problem and the rest is checked", (method, path) => {
  const [fileSystem, sound] = [memoryFileSystem(files), memoryFileSystem(files)];
  const refuse = () => {
    throw new Error(`EACCES: permission denied, open '${path}'`);
  };
  Object.assign(fileSystem, { [method]: (asked: string) => (asked === path ? refuse() : sound[method](asked)) });
  const project = memoryProject({}, { fileSystem });
  expect(codesIn(project, "a.lua")).toContain("undefined-global");
  expect(project.problems).toEqual([{ path, severity: "error", message: "Cannot be read: permission denied." }]);
});

test("an exception in reading one file is met once, names that file, and spares the others", () => {
  const project = memoryProject({ ...files, "broken.lua": "Shared = 1" });
  Object.assign(project.open("/project/broken.lua", "Shared = 2").tree, { root: undefined });
  expect(codesIn(project, "broken.lua")).toEqual(["internal-error"]);
  expect(codesIn(project, "a.lua")).toEqual(["undefined-global"]);
  expect(project.problems).toMatchObject([
    { path: "/project/broken.lua", severity: "error", message: expect.stringContaining("internal-error") },
  ]);
  project.open("/project/broken.lua", "print(missing)");
  expect(codesIn(project, "broken.lua")).toEqual(["undefined-global"]);
  expect(project.problems).toEqual([]);
});
