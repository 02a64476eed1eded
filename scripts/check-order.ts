// Shows where the diagnostics or types of real projects depend on the order in which they are asked for.
//
//   node scripts/run-ts.mjs scripts/check-order.ts FOLDER...
import { resolve } from "node:path";
import { Project } from "../src/project/project.ts";
import {
  allQuestions,
  answersTo,
  diagnosticsQuestion,
  differences,
  isTypeDifference,
  typeQuestions,
} from "../tests/properties/support/answers.ts";
import { Random } from "../tests/properties/support/random.ts";

const SHOWN_DIFFERENCES = 12;

const orders: Record<string, (project: Project) => string[]> = {
  reversed: (project) => answersTo(allQuestions(project).reverse(), project),
  shuffled: (project) => answersTo(new Random(1).shuffled(allQuestions(project)), project),
  "each file alone": (project) =>
    project.workspaceFiles().flatMap((file) => {
      // Drops every type.
      project.generation++;
      return answersTo([diagnosticsQuestion(file), ...typeQuestions(file)], project);
    }),
};

for (const folder of process.argv.slice(2)) {
  const open = () => new Project({ root: resolve(folder) });
  const first = open();
  const expected = answersTo(allQuestions(first), first);
  for (const [name, answer] of Object.entries(orders)) {
    const found = differences(expected, answer(open()));
    const diagnostics = found.filter((line) => !isTypeDifference(line));
    console.log(
      `${folder}, ${name}: ${expected.length} answers, ${found.length} differ (${diagnostics.length} diagnostics)`,
    );
    for (const line of [...new Set([...diagnostics, ...found])].slice(0, SHOWN_DIFFERENCES)) console.log(`  ${line}`);
    if (found.length > 0) process.exitCode = 1;
  }
}
