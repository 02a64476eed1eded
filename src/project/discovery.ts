/** Walks a folder for its Lua files. */
import type { Problem } from "../config/problem.ts";
import type { Settings } from "../config/settings.ts";
import type { FileSystem, FolderEntry } from "./file-system.ts";
import { EDITOR_CONFIG_NAME } from "./neovim-detection.ts";
import { gitignoreFilter, globFilter, type PathFilter } from "./path-filters.ts";
import { byPath, childPath, compareText, isWithin, relativeTo } from "./paths.ts";
import { readText, unreadable } from "./read-text.ts";

export interface FoundFile {
  readonly path: string;
  /** Tells one file under several names from several files. */
  readonly realPath: string;
}

export interface WalkOptions {
  readonly fileSystem: FileSystem;
  readonly settings: Settings;
  /** In the syntax of `.gitignore`, relative to the folder. */
  readonly ignored?: readonly string[];
  /** Whether the files of git have a say. */
  readonly isWorkspace?: boolean;
  /** Files that count as there though only the editor has them. */
  readonly unsaved?: readonly string[];
  readonly problems?: Problem[];
  /** Receives the folders that were listed. */
  readonly folders?: string[];
}

interface Scope {
  readonly folder: string;
  readonly patterns: readonly string[];
  readonly filter: PathFilter;
}

const scopeOf = (folder: string, patterns: readonly string[]): Scope => ({
  folder,
  patterns,
  filter: gitignoreFilter(patterns),
});

/** A filter leaves out all below a folder that it leaves out, so it must learn of one that an inner file took back. */
function admitting(scope: Scope, folder: string): Scope {
  const path = `${relativeTo(scope.folder, folder)}/`;
  if (!scope.filter(path)) return scope;
  return scopeOf(scope.folder, [...scope.patterns, `!/${path.replace(/[\\*?[\]]/g, "\\$&")}`]);
}

interface Visit extends FoundFile {
  /** The `.gitignore` files in force, the innermost first. */
  readonly scopes: readonly Scope[];
}

class Walk {
  readonly found: FoundFile[] = [];
  private readonly visited = new Set<string>();
  private readonly links: Visit[] = [];
  private readonly isIgnored: PathFilter;
  private readonly isExcluded: (path: string) => boolean;
  private readonly isAssociated: (path: string) => boolean;
  private readonly submodules: readonly string[];

  constructor(
    private readonly top: string,
    private readonly options: WalkOptions,
  ) {
    const { settings, isWorkspace, ignored = [] } = options;
    const globsOf = (map: Readonly<Record<string, unknown>>, wanted: unknown) =>
      Object.keys(map).filter((glob) => map[glob] === wanted);
    this.isIgnored = gitignoreFilter([".git", EDITOR_CONFIG_NAME, ...ignored]);
    this.isExcluded = globFilter(globsOf(settings["files.exclude"], true), false);
    this.isAssociated = globFilter(globsOf(settings["files.associations"], "lua"), true);
    const modules = isWorkspace && settings["workspace.ignoreSubmodules"] ? this.linesOf(`${top}/.gitmodules`) : [];
    this.submodules = modules.flatMap((line) => /^\s*path\s*=\s*"?([^"]*[^"\s/])/.exec(line)?.[1] ?? []);
  }

  run(): void {
    const { top } = this;
    const { fileSystem } = this.options;
    const realTop = fileSystem.realPath(top);
    this.visitFolder({ path: top, realPath: realTop, scopes: this.scopesFrom(top, ".git/info/exclude") });
    // Links come last, so that a file keeps its own name where it has several.
    for (const link of this.links) {
      const realPath = fileSystem.realPath(link.path);
      const kind = fileSystem.status(realPath)?.kind;
      if (kind && !isWithin(realTop, realPath)) this.visit({ ...link, realPath }, kind);
    }
  }

  private visit(visit: Visit, kind: "file" | "folder"): void {
    const { path, realPath, scopes } = visit;
    const relative = relativeTo(this.top, path);
    if (kind === "file" && !path.endsWith(".lua") && !this.isAssociated(relative)) return;
    const slash = kind === "folder" ? "/" : "";
    if (this.visited.has(realPath) || this.isIgnored(relative + slash) || this.isExcluded(relative)) return;
    if (this.submodules.includes(relative)) return;
    let isLeftOut: boolean | undefined;
    for (const { folder, filter } of scopes) isLeftOut ??= filter(relativeTo(folder, path) + slash);
    if (isLeftOut) return;
    this.visited.add(realPath);
    if (kind === "file") this.found.push({ path, realPath });
    else if (isLeftOut === undefined) this.visitFolder(visit);
    else this.visitFolder({ path, realPath, scopes: scopes.map((scope) => admitting(scope, path)) });
  }

  private visitFolder({ path, realPath, scopes: outer }: Visit): void {
    const entries = this.entriesOf(path);
    const hasRules = entries.some((entry) => entry.name === ".gitignore");
    const scopes = hasRules ? [...this.scopesFrom(path, ".gitignore"), ...outer] : outer;
    for (const { name, kind } of entries.sort((a, b) => compareText(a.name, b.name))) {
      const child = { path: childPath(path, name), realPath: childPath(realPath, name), scopes };
      if (kind === "link") this.links.push(child);
      else this.visit(child, kind);
    }
  }

  private entriesOf(folder: string): FolderEntry[] {
    const { fileSystem, unsaved = [], problems, folders } = this.options;
    const entries = unsaved.flatMap((path): FolderEntry[] => {
      const [name, deeper] = isWithin(path, folder) ? relativeTo(folder, path).split("/") : [];
      return name ? [{ name, kind: deeper === undefined ? "file" : "folder" }] : [];
    });
    try {
      const listed = fileSystem.list(folder);
      folders?.push(folder);
      return [...listed, ...entries.filter(({ name }) => !listed.some((entry) => entry.name === name))];
    } catch (error) {
      if (entries.length === 0) problems?.push(unreadable(folder, error));
      return entries;
    }
  }

  private scopesFrom(folder: string, name: string): Scope[] {
    const { isWorkspace, settings } = this.options;
    const lines = isWorkspace && settings["workspace.useGitIgnore"] ? this.linesOf(childPath(folder, name)) : [];
    const patterns = lines.filter((line) => line !== "" && !line.startsWith("#"));
    return patterns.length > 0 ? [scopeOf(folder, patterns)] : [];
  }

  private linesOf(path: string): string[] {
    const text = readText(this.options.fileSystem, path);
    return typeof text === "string" ? text.split(/\r\n?|\n/) : [];
  }
}

/** Sorted by path. Follows links, but none that leads back to the folder or above it. */
export function findLuaFiles(folder: string, options: WalkOptions): FoundFile[] {
  const walk = new Walk(folder, options);
  walk.run();
  return walk.found.sort(byPath);
}
