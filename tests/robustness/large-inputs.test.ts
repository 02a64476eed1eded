/** scripts/large-inputs.ts runs the same inputs at full size, under a cap, and judges their growth. */
import { describe, expect, test } from "vitest";
import { memoryProject, memoryRoot } from "../../src/project/memory-project.ts";
import { relativeTo } from "../../src/project/paths.ts";
import { checkFile } from "../../src/rules/check-file.ts";
import { filesOf, largeInputsByGroup, markedIn } from "./large-inputs.ts";

/** Chains and nesting are cheap, and overflow the stack only when they are long. */
const largestSizes = { data: 400, chains: 4000, statements: 300, annotations: 100, cycles: 200, pastLimits: 1000 };

function found(files: Record<string, string>): string[] {
  const project = memoryProject(files);
  return project.workspaceFiles().flatMap((file) => {
    const path = relativeTo(memoryRoot, file.path);
    return checkFile(project, file, "warning").map(
      ({ start, code }) => `${path}:${file.lines.lineOf(start) + 1} ${code}`,
    );
  });
}

describe.each(Object.keys(largestSizes) as (keyof typeof largestSizes)[])("%s", (group) => {
  const inputs = largeInputsByGroup[group].filter(({ refusal }) => !refusal);
  test.each(inputs)("$name gets the marked diagnostics", (input) => {
    const files = filesOf(input, Math.min(input.size, largestSizes[group]));
    expect(found(files).sort()).toEqual(markedIn(files).sort());
  });
});
