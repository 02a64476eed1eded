/** Renames a symbol to a fresh name and back, in memory, and says what that changed beyond the name. */
import { type Edit, rename, renameObstacle, writtenName } from "../../src/ide/navigation/rename/rename.ts";
import type { Occurrence } from "../../src/ide/symbols/symbol.ts";
import { symbolAt } from "../../src/ide/symbols/symbol-at.ts";
import type { SourceFile } from "../../src/project/program.ts";
import type { Project } from "../../src/project/project.ts";
import { RewrittenText } from "../../src/project/rewritten-text.ts";
import { checkFile } from "../../src/rules/check-file.ts";
import { contextOf } from "../../src/semantic/model.ts";

/** These are about the name itself: whether it hides another, or is `_`. */
const checksOnNames = new Set(["redefined-local", "unused-local", "unused-function"]);

export type Outcome = "no symbol" | "refused" | "holds" | { readonly fault: string };

function findings(project: Project, files: readonly SourceFile[]): string[] {
  return files.flatMap((file) =>
    checkFile(project, file)
      .filter(({ code }) => !checksOnNames.has(code))
      .map(({ code, start }) => `${file.path}:${file.lines.positionAt(start).line + 1} ${code}`),
  );
}

function apply(project: Project, edits: readonly Edit[]): void {
  for (const file of new Set(edits.map((edit) => edit.file))) {
    const own = edits.filter((edit) => edit.file === file);
    project.open(file.path, new RewrittenText(file.text, own).text);
  }
}

/** Only a file that spells the old name can have been missed. */
function filesAtStake(project: Project, { symbol }: Occurrence, edits: readonly Edit[]): SourceFile[] {
  const isShared = symbol.kind === "member" || symbol.kind === "type";
  const mentioning = isShared ? project.workspaceFiles().filter(({ text }) => text.includes(symbol.name)) : [];
  return [...new Set([...edits.map(({ file }) => file), ...mentioning])];
}

function renameBack(project: Project, { file, start }: Edit, name: string): string | undefined {
  const cx = contextOf(project);
  const origin = symbolAt(cx, file, start);
  const result = origin ? rename(cx, origin, name) : { refusal: "The new name denotes nothing." };
  if ("refusal" in result) return result.refusal;
  apply(project, result.edits);
  return undefined;
}

export function roundTrip(project: Project, file: SourceFile, offset: number): Outcome {
  const cx = contextOf(project);
  const origin = symbolAt(cx, file, offset);
  if (!origin) return "no symbol";
  if (renameObstacle(cx, origin)) return "refused";
  const name = writtenName(origin);
  // The start of a name tells whether it is private, or a lowercase global.
  const fresh = `${name}Q7z`;
  const result = rename(cx, origin, fresh);
  if ("refusal" in result) return "refused";

  const own = result.edits.filter((edit) => edit.file === file);
  const index = own.findIndex(({ start }) => start === origin.start);
  const place = `\`${name}\` at ${file.path}:${file.lines.positionAt(offset).line + 1}`;
  if (!own[index]) return { fault: `${place} is not renamed itself.` };
  const files = filesAtStake(project, origin, result.edits);
  const texts = files.map(({ text }) => text);
  const before = findings(project, files);

  apply(project, result.edits);
  const after = findings(project, files);
  const start = origin.start + index * (fresh.length - name.length);
  const refusal = renameBack(project, { ...own[index], start }, name);
  const faults = [
    ...after.filter((each) => !before.includes(each)).map((each) => `gains ${each}`),
    ...before.filter((each) => !after.includes(each)).map((each) => `loses ${each}`),
    ...(refusal ? [refusal] : files.filter(({ text }, at) => text !== texts[at]).map(({ path }) => `alters ${path}`)),
  ];
  for (const { path } of files) project.close(path);
  return faults.length > 0 ? { fault: `${place}: ${faults.join("; ")}` } : "holds";
}
