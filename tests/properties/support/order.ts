import { memoryProject, memoryRoot } from "../../../src/project/memory-project.ts";
import { resolvePath } from "../../../src/project/paths.ts";
import { allQuestions, answersTo, differences, internalErrorsIn } from "./answers.ts";
import { Random } from "./random.ts";

/** They meet the files in opposite orders. Keeping them spares parsing the standard library for each workspace. */
const [forwards, backwards] = [memoryProject({}), memoryProject({})];

/** The internal errors in a workspace, or else the answers that change with the order of files and questions. */
export function orderFaults(files: Readonly<Record<string, string>>, seed: number): string[] {
  const entries = Object.entries(files).map(([path, text]) => [resolvePath(memoryRoot, path), text] as const);
  for (const [path, text] of entries) forwards.open(path, text);
  for (const [path, text] of entries.toReversed()) backwards.open(path, text);
  const expected = answersTo(allQuestions(forwards), forwards);
  const failures = internalErrorsIn(expected);
  if (failures.length > 0) return failures;
  return differences(expected, answersTo(new Random(seed).shuffled(allQuestions(backwards)), backwards));
}
