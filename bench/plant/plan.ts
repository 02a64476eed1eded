/** Which faults are planted, and which of them share a copy. */
import { relative } from "node:path";
import type { Program } from "../../src/project/program.ts";
import { standardDefinitions } from "../../src/stdlib/index.ts";
import { enclosingFunction } from "../../src/syntax/queries.ts";
import { missingArgument, wrongArgument } from "./arguments.ts";
import { Declarations } from "./declarations.ts";
import { draw, type Fault, faultKinds } from "./fault.ts";
import { misspeltLocal, misspeltMember, misspeltOption } from "./misspellings.ts";
import { removedNilTest } from "./nil-tests.ts";
import type { Surroundings } from "./site.ts";

const finders = [misspeltMember, misspeltOption, misspeltLocal, wrongArgument, missingArgument, removedNilTest];

function wordsOf(program: Program): Set<string> {
  const files = [...program.filesMentioning(""), ...standardDefinitions(program.settings["runtime.version"], {})];
  return new Set(files.flatMap(({ text }) => text.match(/\w+/g) ?? []));
}

export function possibleFaults(program: Program, seed: string): Fault[] {
  const surroundings: Surroundings = {
    declarations: new Declarations(program),
    words: wordsOf(program),
    choose: (node, choices) => choices[draw(seed, node.start, node.end, choices.length) % choices.length],
  };
  // Definition files hold no code that runs.
  const files = program.workspaceFiles().filter((file) => !file.bound.meta);
  return files.flatMap((file) =>
    file.tree.nodes.flatMap((node) =>
      finders.flatMap((find) => {
        const site = find(node, surroundings);
        return site ? [{ file, territory: enclosingFunction(node), ...site }] : [];
      }),
    ),
  );
}

/** As many of each kind as of any other: `share`, unless a kind has fewer sites. A kind with none is left out. */
export function sample(faults: readonly Fault[], share: number, seed: string): Fault[] {
  const pools = faultKinds.map((kind) => faults.filter((fault) => fault.kind === kind)).filter((pool) => pool[0]);
  const size = Math.min(share, ...pools.map((pool) => pool.length));
  const rankOf = ({ kind, file, edit }: Fault) => draw(seed, kind, relative(file.root, file.path), edit.start);
  return pools.flatMap((pool) =>
    pool
      .map((fault) => ({ fault, rank: rankOf(fault) }))
      .sort((a, b) => a.rank - b.rank)
      .slice(0, size)
      .map(({ fault }) => fault),
  );
}

/** One fault could hide another in its function or its closures, or be credited with the warning on a shared line. */
function interfere(a: Fault, b: Fault): boolean {
  if (a.file !== b.file) return false;
  const lineOf = (offset: number) => a.file.lines.lineOf(offset);
  return lineOf(a.territory.start) <= lineOf(b.territory.end) && lineOf(b.territory.start) <= lineOf(a.territory.end);
}

export function divideAmongCopies(faults: readonly Fault[]): Fault[][] {
  const copies: Fault[][] = [];
  for (const fault of faults) {
    const copy = copies.find((planted) => !planted.some((other) => interfere(fault, other)));
    if (copy) copy.push(fault);
    else copies.push([fault]);
  }
  return copies;
}
