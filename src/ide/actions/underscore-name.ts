import type { Local } from "../../binder/bound-file.ts";
import type { SourceFile } from "../../project/program.ts";
import type { Context } from "../../semantic/context.ts";
import type { Span } from "../../syntax/ast.ts";
import { nodeAt } from "../../syntax/navigate.ts";
import { occurrencesOf } from "../symbols/symbol-at.ts";
import type { Fix } from "./action.ts";
import { insertion } from "./text-edits.ts";

function mentionsInTags(cx: Context, { tree }: SourceFile, local: Local): Span[] {
  return tree.docBlocks
    .flatMap((block) => block.tags)
    .filter(({ start, end }) => tree.text.slice(start, end).includes(local.name))
    .flatMap((tag) => occurrencesOf(cx, tag))
    .filter(({ symbol }) => symbol.kind === "local" && symbol.local === local);
}

/** Whether a local of that name would hide another variable from one of its uses, or be hidden from one of its own. */
function wouldCapture({ bound }: SourceFile, local: Local, name: string): boolean {
  const usesOf = ({ reads, writes }: Local) => [...reads, ...writes];
  const sees = (scope: Local) => (use: Span) => scope.visibleFrom <= use.start && use.start <= scope.visibleTo;
  const namesakes = bound.locals.filter((other) => other.name === name);
  const otherUses = [...(bound.globalUses.get(name) ?? []), ...namesakes.flatMap(usesOf)];
  return otherUses.some(sees(local)) || namesakes.some((other) => usesOf(local).some(sees(other)));
}

export const underscoreName: Fix = (cx, file, { code, start }) => {
  const isUnused = code === "unused-local" || code === "unused-function";
  const local = isUnused ? file.bound.localOf[nodeAt(file.tree, start).id] : undefined;
  if (!local || wouldCapture(file, local, `_${local.name}`)) return [];
  const mentions = [local.binding, ...local.reads, ...local.writes, ...mentionsInTags(cx, file, local)];
  const changes = [...new Set(mentions.map((mention) => mention.start))].map((offset) => insertion(offset, "_"));
  return [{ title: `Rename to \`_${local.name}\``, file, changes }];
};
