import type { SourceFile } from "../../project/program.ts";
import type { TextChange } from "../../project/rewritten-text.ts";
import { catalogue } from "../../rules/catalogue/codes.ts";
import { matchAt } from "../../syntax/chars.ts";
import type { DiagnosticTag } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import type { Action, Fix } from "./action.ts";
import { insertion, isInsideText, lineBreakOf, lineStartAt, linesAbove } from "./text-edits.ts";

function tagsIn({ tree }: SourceFile): DiagnosticTag[] {
  return tree.docBlocks.flatMap((block) => block.tags.filter((tag) => tag.kind === Kind.DiagnosticTag));
}

function extended(tag: DiagnosticTag | undefined, code: string): TextChange | undefined {
  const last = tag?.codes.at(-1);
  return last && insertion(last.end, `, ${code}`);
}

function forLine(file: SourceFile, code: string, offset: number): TextChange | undefined {
  const distance = { "disable-line": 0, "disable-next-line": 1, disable: undefined, enable: undefined };
  const line = file.lines.lineOf(offset);
  const present = tagsIn(file).find(({ mode, start }) => distance[mode] === line - file.lines.lineOf(start));
  const start = lineStartAt(file, offset);
  // A comment above a `---|` line would part it from its type.
  const hasRoom = !isInsideText(file, start) && matchAt(/[ \t]*---[ \t]*\|/y, file.text, start) === undefined;
  const comment = `---@diagnostic disable-next-line: ${code}`;
  return extended(present, code) ?? (hasRoom ? linesAbove(file, offset, [comment]) : undefined);
}

function forFile(file: SourceFile, code: string): TextChange {
  const start = matchAt(/\uFEFF?(?:#.*\r?\n)?/y, file.text, 0)?.length ?? 0;
  const present = tagsIn(file).find((tag) => tag.mode === "disable" && lineStartAt(file, tag.start) <= start);
  return extended(present, code) ?? insertion(start, `---@diagnostic disable: ${code}${lineBreakOf(file.text)}`);
}

export const disableCode: Fix = (_cx, file, { code, start }) => {
  // Code that Lua refuses to load is not mended by silence.
  if (catalogue.get(code)?.severity === "error") return [];
  const line = forLine(file, code, start);
  const actions: Action[] = [
    { title: `Disable \`${code}\` in this file`, file, changes: [forFile(file, code)] },
    { title: `Disable \`${code}\` in the project`, setting: { key: "diagnostics.disable", item: code } },
  ];
  return line ? [{ title: `Disable \`${code}\` on this line`, file, changes: [line] }, ...actions] : actions;
};
