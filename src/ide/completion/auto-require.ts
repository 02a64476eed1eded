/** Names that a `require` would bring into scope. */
import type { SourceFile } from "../../project/program.ts";
import type { TextChange } from "../../project/rewritten-text.ts";
import type { Context } from "../../semantic/context.ts";
import type { Statement } from "../../syntax/ast.ts";
import { isValidName } from "../../syntax/keywords.ts";
import { Kind } from "../../syntax/kind.ts";
import { contains } from "../../syntax/queries.ts";
import { lineBreakOf } from "../actions/text-edits.ts";
import { codeBlock, paragraphs } from "../documentation/markdown.ts";
import { describeModuleFiles } from "../documentation/module.ts";
import type { Cursor } from "./cursor.ts";
import { type Completion, Rank, startsLike } from "./item.ts";
import { quoted, usualQuote } from "./quotes.ts";

/** After a letter or two, more modules than these would bury the names that are in scope. */
const MAX_OFFERED_MODULES = 20;

/** `plenary.job` is `job`, and `which-key` is `which_key`. */
function localNameOf(moduleName: string): string {
  return moduleName.slice(moduleName.search(/[^./]*$/)).replaceAll("-", "_");
}

/** Those of the workspace first, then the shorter ones. */
function modulesWhere(cx: Context, file: SourceFile, accept: (localName: string) => boolean): string[] {
  const names = [...new Set(cx.program.moduleNames())].filter((name) => accept(localNameOf(name)));
  const own = new Set(cx.program.moduleNamesOf(file));
  const others = names.filter((name) => !own.has(name));
  const inWorkspace = new Set(
    others.length > 1 ? cx.program.workspaceFiles().flatMap((each) => cx.program.moduleNamesOf(each)) : [],
  );
  const distance = (name: string) => Number(!inWorkspace.has(name));
  return others.sort(
    (left, right) => distance(left) - distance(right) || left.length - right.length || (left < right ? -1 : 1),
  );
}

/** The modules that a bare name may mean, the most likely first. */
export function modulesNamed(cx: Context, file: SourceFile, name: string): string[] {
  return modulesWhere(cx, file, (localName) => localName.toLowerCase() === name.toLowerCase());
}

function isImport(file: SourceFile, statement: Statement): boolean {
  const [value] = statement.kind === Kind.Local ? statement.values : [];
  return (
    value !== undefined && file.bound.requires.some(({ call }) => call.start === value.start && contains(value, call))
  );
}

/** Where the comments that belong to the first statement start, after those about the whole file. */
function topOfCode(file: SourceFile, useOffset: number): number {
  const [first] = file.tree.root.body.statements;
  const blocks = first && first.start <= useOffset && "doc" in first ? (first.doc?.blocks ?? []) : [];
  const start = Math.min(first?.start ?? useOffset, useOffset, ...blocks.map((block) => block.start));
  const line = file.lines.lineOf(start);
  const { meta } = file.bound;
  return file.lines.lineStart(meta && meta.start >= start ? file.lines.lineOf(meta.start) + 1 : line);
}

/** Adds `local name = require(...)` after the last such line before the use, or else above the code. */
export function requireInsertion(file: SourceFile, name: string, moduleName: string, useOffset: number): TextChange {
  const { lines, text, tree } = file;
  const line = `local ${name} = require(${quoted(moduleName, usualQuote(file))})`;
  const lineBreak = lineBreakOf(text);
  const { statements } = tree.root.body;
  const endsLine = (each: Statement, index: number) =>
    lines.lineOf(each.end) < lines.lineOf(Math.min(statements[index + 1]?.start ?? useOffset, useOffset));
  const last = statements.findLast((each, index) => endsLine(each, index) && isImport(file, each));
  const start = last ? lines.lineStart(lines.lineOf(last.end) + 1) : topOfCode(file, useOffset);
  return { start, end: start, text: line + lineBreak };
}

export function autoRequireItems(cursor: Cursor, taken: ReadonlySet<string>): Completion[] {
  const { cx, file, typed, start } = cursor;
  if (!cx.settings["completion.autoRequire"] || typed === "") return [];
  const isFree = (name: string) => startsLike(typed, name) && isValidName(name) && !taken.has(name);
  return modulesWhere(cx, file, isFree)
    .slice(0, MAX_OFFERED_MODULES)
    .map((moduleName) => {
      const label = localNameOf(moduleName);
      const insertion = requireInsertion(file, label, moduleName, start);
      // Two changes may not start at one place.
      const change = insertion.start === start ? { text: insertion.text + label } : { furtherChanges: [insertion] };
      return {
        label,
        kind: "module",
        rank: Rank.Unlikely,
        note: `require ${moduleName}`,
        ...change,
        describe: (linkTo) =>
          paragraphs([
            codeBlock(insertion.text.trimEnd()),
            describeModuleFiles(cx.program.resolveModule(moduleName, file), linkTo),
          ]),
      };
    });
}
