import fc from "fast-check";
import { expect, test } from "vitest";
import { memoryFileSystem, memoryProject, memoryRoot } from "../../src/project/memory-project.ts";
import type { Project } from "../../src/project/project.ts";
import { allQuestions, answersTo, differences, internalErrorsIn } from "./support/answers.ts";
import { change } from "./support/changes.ts";
import { typedWorkspace } from "./support/typed-programs.ts";

const answersOf = (project: Project) => answersTo(allQuestions(project), project);

test("after edits, creations, deletions and new settings, all answers are those of a fresh start", () => {
  const property = fc.property(typedWorkspace, fc.array(change, { minLength: 4 }), (files, changes) => {
    const fileSystem = memoryFileSystem(files);
    const project = memoryProject({}, { fileSystem });
    const documents = new Map<string, string>();
    for (const { action, path: name, text } of changes) {
      // Fills the caches that the change must drop.
      answersOf(project);
      const path = `${memoryRoot}/${name}`;
      if (action === "type") {
        documents.set(path, text);
        project.open(path, text);
      } else if (action === "close") {
        documents.delete(path);
        project.close(path);
      } else {
        if (action === "write") fileSystem.write(path, text);
        else fileSystem.delete(path);
        project.filesChanged([path]);
      }
    }
    const fresh = memoryProject({}, { fileSystem });
    for (const [path, text] of [...documents].reverse()) fresh.open(path, text);
    const expected = answersOf(fresh);
    expect([...internalErrorsIn(expected), ...differences(expected, answersOf(project))]).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 10, unbiased: true });
});
