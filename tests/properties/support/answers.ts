/** All that the analysis says about files, as text that can be compared. */
import type { Program, SourceFile } from "../../../src/project/program.ts";
import { checkFile } from "../../../src/rules/check-file.ts";
import { printType } from "../../../src/semantic/display.ts";
import { contextOf } from "../../../src/semantic/model.ts";
import { Kind } from "../../../src/syntax/kind.ts";

/** Gives lines that start with their place. */
export type Question = (program: Program) => string[];

function placeOf(file: SourceFile, offset: number): string {
  const { line, character } = file.lines.positionAt(offset);
  return `${file.path}:${line + 1}:${character + 1}`;
}

export function diagnosticsQuestion(file: SourceFile): Question {
  return (program) =>
    checkFile(program, file).map(({ start, end, code, message, related = [] }) => {
      const places = related.map((place) => ` ${place.path}@${place.start}`).join("");
      return `${placeOf(file, start)}+${end - start} ${code}: ${message}${places}`;
    });
}

/** One for the type of each name, member and call. */
export function typeQuestions(file: SourceFile): Question[] {
  return file.tree.nodes.flatMap((node): Question[] => {
    if (node.kind !== Kind.Name && node.kind !== Kind.Member && node.kind !== Kind.Call) return [];
    const place = `${placeOf(file, node.start)}+${node.end - node.start}`;
    return [(program) => [`${place} is ${printType(contextOf(program), contextOf(program).typeOf(node))}`]];
  });
}

export function allQuestions(program: Program): Question[] {
  return program.workspaceFiles().flatMap((file) => [diagnosticsQuestion(file), ...typeQuestions(file)]);
}

/** Sorted, whatever the order of the questions. */
export function answersTo(questions: readonly Question[], program: Program): string[] {
  return questions.flatMap((question) => question(program)).sort();
}

/** The lines that only one side has, after `-` or `+`. */
export function differences(left: readonly string[], right: readonly string[]): string[] {
  const only = (sign: string, own: readonly string[], others: ReadonlySet<string>) =>
    own.filter((line) => !others.has(line)).map((line) => `${sign} ${line}`);
  const lines = [...only("-", left, new Set(right)), ...only("+", right, new Set(left))];
  return lines.sort((a, b) => Number(a.slice(1) > b.slice(1)) - Number(a.slice(1) < b.slice(1)));
}

export function internalErrorsIn(answers: readonly string[]): string[] {
  return answers.filter((line) => line.includes(" internal-error: "));
}

export function isTypeDifference(line: string): boolean {
  return /^[-+] .*?:\d+:\d+\+\d+ is /.test(line);
}
