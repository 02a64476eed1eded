import { type FoldingRange, FoldingRangeRequest } from "vscode-languageserver-protocol/node";
import { folds } from "../../ide/view/folding.ts";
import type { DocumentContext, Feature } from "../feature.ts";

function foldingRanges({ client, file, range }: DocumentContext): FoldingRange[] {
  const { rangeLimit, foldingRangeKind } = client.textDocument?.foldingRange ?? {};
  const ranges = folds(file)
    .map((fold): FoldingRange => {
      const { start, end } = range(file, fold);
      const hasKind = fold.kind !== "code" && (foldingRangeKind?.valueSet?.includes(fold.kind) ?? true);
      return { startLine: start.line, endLine: end.line, ...(hasKind && { kind: fold.kind }) };
    })
    .filter(({ startLine, endLine }) => startLine < endLine);
  if (rangeLimit === undefined || ranges.length <= rangeLimit) return ranges;
  const longestFirst = ranges.toSorted((a, b) => b.endLine - b.startLine - (a.endLine - a.startLine));
  return longestFirst.slice(0, rangeLimit).sort((a, b) => a.startLine - b.startLine);
}

export const folding: Feature = {
  capabilities: () => ({ foldingRangeProvider: true }),
  register: (router) => router.onDocument(FoldingRangeRequest.type, foldingRanges),
};
