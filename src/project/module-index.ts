import { compileRegex, compileValid } from "../config/patterns.ts";
import type { Settings } from "../config/settings.ts";
import { KeyIndex } from "./key-index.ts";
import { baseName, byPath, childPath, isAbsolute, isWithin, parentOf, relativeTo } from "./paths.ts";
import type { ProjectFile } from "./project-file.ts";

export interface ModuleSearch {
  /** With one `?` or more; absolute, or relative to each base. */
  readonly patterns: readonly string[];
  /** The folders from which a module's path is exact, the workspace's first. */
  readonly bases: readonly string[];
  /** Folders named `lua` in which Neovim looks, whatever the patterns say. */
  readonly neovimBases: readonly string[];
}

export const neovimPatterns = ["?.lua", "?/init.lua"];

export function filledIn(pattern: string, filler: string): string {
  return pattern.replaceAll("?", () => filler);
}

function absolutePatterns({ patterns, bases, neovimBases }: ModuleSearch): string[] {
  const under = (base: string, relative: readonly string[]) => relative.map((pattern) => childPath(base, pattern));
  const relative = patterns.filter((pattern) => !isAbsolute(pattern));
  const all = [
    ...neovimBases.flatMap((base) => under(base, neovimPatterns)),
    ...bases.flatMap((base) => under(base, relative)),
    ...patterns.filter(isAbsolute),
  ];
  return [...new Set(all)];
}

/** The file name, and that with its folder: the second keeps the many `init.lua` apart. */
function pathEndings(path: string): string[] {
  return [baseName(path), `${baseName(parentOf(path))}/${baseName(path)}`];
}

/** How many folders one passes on the way from one file to the other. */
function distance(from: string, to: string): number {
  const [a, b] = [from.split("/"), to.split("/")];
  const shared = a.findIndex((segment, index) => segment !== b[index]);
  return a.length + b.length - 2 * shared;
}

/** What stands for the `?` if the path fits the pattern. */
function fillerOf(pattern: string, path: string): string | undefined {
  const start = pattern.indexOf("?");
  if (!path.startsWith(pattern.slice(0, start))) return undefined;
  const length = (path.length - pattern.length) / (pattern.split("?").length - 1) + 1;
  const filler = path.slice(start, start + length);
  return filler !== "" && filledIn(pattern, filler) === path ? filler : undefined;
}

/** Leads from module names to files and back. */
export class ModuleIndex {
  private settings: Settings;
  private search: ModuleSearch = { patterns: [], bases: [], neovimBases: [] };
  private exactPatterns: readonly string[] = [];
  private files: ReadonlyMap<string, ProjectFile> = new Map();
  private rewrites: { pattern: RegExp; replace: string }[] = [];
  private renamed: Map<string, ProjectFile[]> | undefined;
  private readonly byEnding = new KeyIndex((file) => (file.origin === "builtin" ? [] : pathEndings(file.path)));
  private readonly byMetaName = new KeyIndex((file) => file.declaredNames.metaNames);

  constructor(settings: Settings) {
    this.settings = settings;
  }

  configure(files: readonly ProjectFile[], search: ModuleSearch, settings: Settings): void {
    this.settings = settings;
    this.search = search;
    this.exactPatterns = absolutePatterns(search);
    this.files = new Map(files.map((file) => [file.path, file]));
    this.renamed = undefined;
    this.rewrites = compileValid(settings["workspace.moduleMap"], ({ pattern, replace }) => ({
      pattern: compileRegex(pattern, "g"),
      replace: replace.replace(/\$\{(\d+)\}/g, "$$$1").replace(/\$\{(\w+)\}/g, "$$<$1>"),
    }));
    const all = new Set(files);
    this.byEnding.setFiles(all);
    this.byMetaName.setFiles(all);
  }

  invalidate(file: ProjectFile): void {
    this.byMetaName.invalidate(file);
  }

  withMetaName(name: string): ProjectFile[] {
    return name === "_" ? [] : this.byMetaName.sortedFilesWith(name).filter((file) => metaNameOf(file) === name);
  }

  /** Where the module would lie, whether or not a file is there. */
  exactPaths(name: string): string[] {
    const filler = this.fillerFor(name);
    return this.exactPatterns.map((pattern) => filledIn(pattern, filler));
  }

  /** The files whose path from a base the name spells out, in the order of the search. */
  exactMatches(name: string): ProjectFile[] {
    const found = new Set(this.renamedFiles().get(name));
    for (const path of this.exactPaths(name)) {
      const file = this.files.get(path);
      if (file) found.add(file);
    }
    return [...found].filter(isFoundByPath);
  }

  /** The files whose path ends as the name says, the nearest first. */
  suffixMatches(name: string, from: string): ProjectFile[] {
    if (this.settings["runtime.pathStrict"]) return [];
    // Nearness is that of the folder where the name starts, so that from one folder the patterns count in order.
    const found = new Map<ProjectFile, number>();
    for (const pattern of this.search.patterns) {
      const ending = filledIn(pattern, this.fillerFor(name));
      const key = ending.split("/").slice(-2).join("/");
      for (const file of isAbsolute(pattern) ? [] : this.byEnding.sortedFilesWith(key)) {
        const start = file.path.length - ending.length;
        if (!file.path.endsWith(`/${ending}`) || !this.mayStartAt(file, start) || found.has(file)) continue;
        found.set(file, distance(from, file.path.slice(0, start)));
      }
    }
    return [...found.keys()].filter(isFoundByPath).sort((a, b) => (found.get(a) ?? 0) - (found.get(b) ?? 0));
  }

  /** The exact names, the shortest first, and then those that only end the path. Parses nothing. */
  namesOf(file: ProjectFile): string[] {
    const exact = this.exactNamesOf(file.path).map((name) => this.rewritten(name));
    const partial: string[] = [];
    const { path } = file;
    let start = this.settings["runtime.pathStrict"] ? 0 : file.root.length + 1;
    for (; start > 0; start = path.indexOf("/", start) + 1) {
      if (this.mayStartAt(file, start)) partial.push(...this.namesBy(this.search.patterns, path.slice(start)));
    }
    return [...new Set([...exact, ...partial])];
  }

  /** The most usual name of each file. */
  usualNames(): string[] {
    return [...this.files.values()].flatMap((file) => {
      const { metaNames } = file.declaredNames;
      if (metaNames.size > 0) return [...metaNames].filter((name) => name !== "_" && name !== "no-require");
      return file.origin === "builtin" ? [] : this.namesOf(file).slice(0, 1);
    });
  }

  private exactNamesOf(path: string): string[] {
    return this.namesBy(this.exactPatterns, path);
  }

  private namesBy(patterns: readonly string[], path: string): string[] {
    const separator = this.settings["completion.requireSeparator"] || ".";
    const fillers = patterns.flatMap((pattern) => fillerOf(pattern, path) ?? []);
    const spellable = fillers.filter((filler) => separator === "/" || !filler.includes(separator));
    return spellable.sort((a, b) => a.length - b.length).map((filler) => filler.replaceAll("/", separator));
  }

  private fillerFor(name: string): string {
    return name.replaceAll(this.settings["completion.requireSeparator"] || ".", "/");
  }

  /** Neovim finds a file in a `lua` folder only by its whole path from there: `lsp` is never `vim/lsp.lua`. */
  private mayStartAt({ path, root }: ProjectFile, start: number): boolean {
    if (this.search.neovimBases.length === 0 || !isWithin(path, root)) return true;
    const skipped = `/${baseName(root)}/${relativeTo(root, path.slice(0, start))}`;
    return skipped.endsWith("/lua/") || !skipped.includes("/lua/");
  }

  private rewritten(name: string): string {
    return this.rewrites.reduce((result, { pattern, replace }) => result.replace(pattern, replace), name);
  }

  private renamedFiles(): ReadonlyMap<string, ProjectFile[]> {
    if (this.renamed) return this.renamed;
    this.renamed = new Map();
    for (const file of this.rewrites.length > 0 ? [...this.files.values()].sort(byPath) : []) {
      for (const name of this.exactNamesOf(file.path).map((exact) => this.rewritten(exact))) {
        this.renamed.set(name, [...(this.renamed.get(name) ?? []), file]);
      }
    }
    return this.renamed;
  }
}

export function metaNameOf(file: ProjectFile): string | undefined {
  return file.declaredNames.metaNames.size > 0 ? file.bound.meta?.name : undefined;
}

/** A file with a `@meta` name is found by that name alone. */
export function isFoundByPath(file: ProjectFile): boolean {
  return file.origin !== "builtin" && metaNameOf(file) === undefined;
}
