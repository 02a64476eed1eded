import type { SourceFile } from "../../project/program.ts";
import type { Node, Span, Statement } from "../../syntax/ast.ts";
import { skipBlanksBack } from "../../syntax/chars.ts";
import { commentEnd, commentStart, isContinued } from "../../syntax/comments.ts";
import { Kind } from "../../syntax/kind.ts";
import { firstIndexWhere } from "../../syntax/sorted.ts";

/** The first line stays in sight when it is folded. */
export interface Fold extends Span {
  readonly kind: "code" | "comment" | "region" | "imports";
}

const REGION_MARK = /^--+\s*#?(end)?region\b/;

/** What a construct holds, up to the word or bracket that closes it. */
function contentOf(node: Node): Span | undefined {
  const { start, end, tree } = node;
  const upTo = (closer: string) => (tree.text[end - 1] === closer ? end - 1 : end);
  switch (node.kind) {
    case Kind.Function:
    case Kind.Do:
    case Kind.While:
    case Kind.Repeat:
    case Kind.IfClause:
    case Kind.NumericFor:
    case Kind.GenericFor:
      return { start, end: node.body.end };
    case Kind.Table:
      return { start, end: upTo("}") };
    case Kind.Call:
      return tree.text[node.argsStart] === "(" ? { start: node.argsStart, end: upTo(")") } : undefined;
    case Kind.String:
      return { start, end: end - (/\]=*\]$/.exec(tree.text.slice(start, end))?.[0].length ?? 0) };
    default:
      return undefined;
  }
}

/** The line of the closer stays in sight too, since the next fold may start on it. */
function codeFolds({ tree, lines }: SourceFile): Fold[] {
  return tree.nodes.flatMap((node): Fold | [] => {
    const content = contentOf(node);
    if (!content) return [];
    const closerLine = lines.lineOf(content.end);
    const isClosed = node.kind === Kind.IfClause ? content.end < tree.text.length : content.end < node.end;
    const end = isClosed || content.end === lines.lineStart(closerLine) ? lines.lineEnd(closerLine - 1) : content.end;
    return { kind: "code", start: content.start, end };
  });
}

function commentFolds({ tree, text, lines }: SourceFile): Fold[] {
  const folds: Fold[] = [];
  const openRegions: number[] = [];
  let run: Fold | undefined;
  for (let index = 0; index < tree.comments.length / 2; index++) {
    const [start, end] = [commentStart(tree, index), commentEnd(tree, index)];
    const mark = REGION_MARK.exec(text.slice(start, end));
    if (mark) {
      const opening = mark[1] ? openRegions.pop() : undefined;
      if (!mark[1]) openRegions.push(start);
      if (opening !== undefined) folds.push({ kind: "region", start: opening, end });
      run = undefined;
      continue;
    }
    if (run) run.end = end;
    else folds.push({ kind: "comment", start, end });
    const startsLine = skipBlanksBack(text, start) === lines.lineStart(lines.lineOf(start));
    run = startsLine && isContinued(tree, index) ? folds.at(-1) : undefined;
  }
  return folds;
}

function importFolds({ tree, bound }: SourceFile): Fold[] {
  const starts = bound.requires.map(({ call }) => call.start).sort((a, b) => a - b);
  const isImport = (statement: Statement) => {
    const first = starts[firstIndexWhere(starts.length, (index) => (starts[index] ?? 0) >= statement.start)];
    return statement.kind === Kind.Local && first !== undefined && first === statement.values[0]?.start;
  };
  const folds: Fold[] = [];
  let run: Fold | undefined;
  for (const statement of tree.root.body.statements) {
    if (!isImport(statement)) run = undefined;
    else if (run) run.end = statement.end;
    else {
      run = { kind: "imports", start: statement.start, end: statement.end };
      folds.push(run);
    }
  }
  return folds;
}

/** In source order. Editors show one fold a line, so of those that start on the same line the longest is kept. */
export function folds(file: SourceFile): Fold[] {
  const byLine = new Map<number, Fold>();
  for (const fold of [...importFolds(file), ...codeFolds(file), ...commentFolds(file)]) {
    const line = file.lines.lineOf(fold.start);
    if (file.lines.lineOf(fold.end) > line && fold.end > (byLine.get(line)?.end ?? 0)) byLine.set(line, fold);
  }
  return [...byLine.values()].sort((a, b) => a.start - b.start);
}
