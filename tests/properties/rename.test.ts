import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { occurrencesOf } from "../../src/ide/symbols/symbol-at.ts";
import { Project } from "../../src/project/project.ts";
import { contextOf } from "../../src/semantic/model.ts";
import { neovimRuntime } from "../support/neovim-runtime.ts";
import { roundTrip } from "./rename-round-trip.ts";

const SEED = 20_261;
const SAMPLES = 50;

test("a fresh name changes no diagnostics of Neovim's Tree-sitter modules, and the old name restores the text", () => {
  const project = new Project({ root: `${neovimRuntime()}/lua/vim/treesitter`, environment: {} });
  onTestFinished(() => project.dispose());
  const cx = contextOf(project);
  const names = project
    .workspaceFiles()
    .flatMap((file) =>
      file.tree.nodes.flatMap((node) => occurrencesOf(cx, node)).map(({ start }) => ({ file, offset: start })),
    );
  const picks = fc
    .sample(fc.noBias(fc.nat(names.length - 1)), { seed: SEED, numRuns: SAMPLES })
    .flatMap((index) => names[index] ?? []);

  const outcomes = picks.map(({ file, offset }) => roundTrip(project, file, offset));
  expect(outcomes.filter((outcome) => typeof outcome === "object")).toEqual([]);
  expect(outcomes.filter((outcome) => outcome === "holds").length).toBeGreaterThan(SAMPLES / 2);
});
