/** Keeps the `require`s right when files or folders get another path. */
import { neovimPatterns } from "../../../project/module-index.ts";
import { childPath, isWithin, resolvePath } from "../../../project/paths.ts";
import type { SourceFile } from "../../../project/program.ts";
import type { Context } from "../../../semantic/context.ts";
import { occurrencesNamed } from "../../symbols/search.ts";
import type { Edit } from "./rename.ts";

export interface Move {
  readonly from: string;
  readonly to: string;
}

function moved(path: string, moves: readonly Move[]): string {
  const move = moves.find(({ from }) => isWithin(path, from));
  return move ? move.to + path.slice(move.from.length) : path;
}

/** The parts of the search patterns round their `?`. */
function patternParts(cx: Context): { starts: string[]; endings: string[] } {
  const patterns = [...cx.settings["runtime.path"], ...neovimPatterns];
  const longestFirst = (parts: string[]) => parts.sort((left, right) => right.length - left.length);
  return {
    starts: longestFirst(patterns.map((pattern) => pattern.slice(0, pattern.indexOf("?")))),
    endings: longestFirst(patterns.map((pattern) => pattern.slice(pattern.lastIndexOf("?") + 1))),
  };
}

/** The name for the file's new path, counted from the same folder as the old name where it can be. */
function newName(cx: Context, name: string, file: SourceFile, moves: readonly Move[]): string | undefined {
  const { starts, endings } = patternParts(cx);
  const separator = name.includes("/") ? "/" : cx.settings["completion.requireSeparator"] || ".";
  const oldTail = endings
    .map((ending) => `/${name.replaceAll(separator, "/")}${ending}`)
    .find((tail) => file.path.endsWith(tail));
  // A name from `@meta` or from a resolver does not depend on the path.
  if (!oldTail || file.bound.meta?.name !== undefined) return undefined;
  const path = moved(file.path, moves);
  const bases = [
    moved(file.path.slice(0, -oldTail.length), moves),
    ...(/^.*\/lua(?=\/)/.exec(path)?.filter((folder) => isWithin(folder, file.root)) ?? []),
    ...starts.map((start) => resolvePath(file.root, start)),
  ];
  const base = bases.find((folder) => isWithin(path, folder));
  const tail = base === undefined ? "" : path.slice(childPath(base, "").length);
  const ending = endings.find((each) => tail.length > each.length && tail.endsWith(each));
  const filler = ending === undefined ? undefined : tail.slice(0, tail.length - ending.length);
  return separator !== "/" && filler?.includes(separator) ? undefined : filler?.replaceAll("/", separator);
}

/** The edits are for the files at their old paths. */
export function moveFiles(cx: Context, moves: readonly Move[]): Edit[] {
  const files = cx.program.workspaceFiles();
  const moving = new Set(files.filter(({ path }) => moved(path, moves) !== path));
  if (moving.size === 0) return [];
  return files
    .flatMap((file) => occurrencesNamed(cx, file, { kind: "module", name: "" }))
    .flatMap(({ file, start, end, symbol }) => {
      const [target] = symbol.kind === "module" ? symbol.files : [];
      const text = target && moving.has(target) ? newName(cx, symbol.name, target, moves) : undefined;
      return text === undefined || text === symbol.name ? [] : { file, start, end, text };
    });
}
