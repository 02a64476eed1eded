import type { Program, SourceFile } from "../../project/program.ts";
import type { SyntaxTree } from "../../syntax/ast.ts";
import type { Entry } from "./entries.ts";
import { flattened, type OutlineEntry, outline, type PlacedEntry } from "./outline.ts";

export interface WorkspaceSymbol extends PlacedEntry {
  readonly file: SourceFile;
}

/** Nobody reads further, and clients ask again as the query grows. */
const MAX_RESULTS = 500;

const symbolsByTree = new WeakMap<SyntaxTree, readonly WorkspaceSymbol[]>();

function isFunction({ kind }: Entry): boolean {
  return kind === "function" || kind === "method";
}

/** Of what stands inside a function, only functions and types are worth a search from elsewhere. */
function withoutLocals(entries: readonly OutlineEntry[], isInFunction: boolean): OutlineEntry[] {
  return entries.flatMap((entry) => {
    const children = withoutLocals(entry.children, isInFunction || isFunction(entry));
    const isLocal = isInFunction && (entry.kind === "variable" || entry.kind === "constant" || entry.kind === "table");
    return isLocal ? children : { ...entry, children };
  });
}

function symbolsOf(file: SourceFile): readonly WorkspaceSymbol[] {
  const symbols =
    symbolsByTree.get(file.tree) ?? flattened(withoutLocals(outline(file), false)).map((entry) => ({ ...entry, file }));
  symbolsByTree.set(file.tree, symbols);
  return symbols;
}

function hasInOrder(text: string, letters: string): boolean {
  let next = 0;
  for (const letter of letters) {
    next = text.indexOf(letter, next) + 1;
    if (next === 0) return false;
  }
  return true;
}

/** Lower is better; -1 is no match. Both are in lower case. */
function rankOf(name: string, query: string): number {
  if (!hasInOrder(name, query)) return -1;
  const last = name.slice(name.search(/[^.:]*$/));
  return [name === query || last === query, last.startsWith(query), name.includes(query), true].indexOf(true);
}

/** The symbols whose names hold the letters of the query in order, the closest first. */
export function workspaceSymbols(programs: readonly Program[], query: string): WorkspaceSymbol[] {
  const letters = query.toLowerCase().trim();
  const files = new Map(programs.flatMap((program) => program.workspaceFiles()).map((file) => [file.path, file]));
  return [...files.values()]
    .flatMap(symbolsOf)
    .map((symbol) => ({ symbol, rank: rankOf(symbol.name.toLowerCase(), letters) }))
    .filter(({ rank }) => rank >= 0)
    .sort((left, right) => left.rank - right.rank || left.symbol.name.length - right.symbol.name.length)
    .slice(0, MAX_RESULTS)
    .map(({ symbol }) => symbol);
}
