import { Position, type SelectionRange, SelectionRangeRequest } from "vscode-languageserver-protocol/node";
import { selectionRanges } from "../../ide/view/selection-ranges.ts";
import type { DocumentContext, Feature } from "../feature.ts";
import { invalidParams } from "../router.ts";

/** The answer nests once for each step, and clients refuse JSON that nests deeply. */
const MAX_STEPS = 100;

function selectionAt({ file, offsetAt, range }: DocumentContext, position: Position): SelectionRange {
  const offset = offsetAt(file, position);
  const steps = selectionRanges(file.tree, offset).filter((step) => !file.isGenerated(step));
  steps.splice(MAX_STEPS - 1, steps.length - MAX_STEPS);
  let selection: SelectionRange | undefined;
  for (const step of steps.reverse()) selection = { range: range(file, step), parent: selection };
  return selection ?? { range: range(file, { start: offset, end: offset }) };
}

export const selection: Feature = {
  capabilities: () => ({ selectionRangeProvider: true }),
  register(router) {
    router.onDocument(SelectionRangeRequest.type, (context, { positions }) => {
      if (!Array.isArray(positions) || !positions.every(Position.is)) throw invalidParams("no positions");
      return positions.map((position) => selectionAt(context, position));
    });
  },
};
