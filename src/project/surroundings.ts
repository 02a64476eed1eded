import { expandPlaceholders } from "../config/placeholders.ts";
import type { Machine } from "./machine.ts";
import { findRuntime } from "./neovim-folders.ts";
import type { ProjectOptions } from "./options.ts";
import { isAbsolute, isWithin, normalizePath, resolvePath } from "./paths.ts";

/** Where a project stands on its machine. */
export class Surroundings {
  readonly root: string | undefined;
  /** The root, unless it is the home folder or one above that. */
  readonly scannedRoot: string | undefined;
  private runtimeSearch: { readonly found: string | undefined } | undefined;

  constructor(
    readonly machine: Machine,
    public options: ProjectOptions,
  ) {
    this.root = options.root === undefined ? undefined : normalizePath(options.root);
    this.scannedRoot = this.root !== undefined && this.mayScan(this.root) ? this.root : undefined;
  }

  get neovimRuntime(): string | undefined {
    const given = this.options.neovim?.runtime;
    if (given) return normalizePath(given);
    this.runtimeSearch ??= { found: findRuntime(this.machine) };
    return this.runtimeSearch.found;
  }

  mayScan(folder: string): boolean {
    const { fileSystem, home = "/" } = this.machine;
    return !isWithin(fileSystem.realPath(home), fileSystem.realPath(folder));
  }

  expand(path: string): string | undefined {
    const { home, variable } = this.machine;
    return expandPlaceholders(path, {
      root: this.root,
      home,
      variable: (name) => (name === "VIMRUNTIME" ? this.neovimRuntime : variable(name)),
    });
  }

  /** The absolute form of a path in the settings, if it has one here. */
  locate(path: string): string | undefined {
    const expanded = this.expand(path);
    if (!expanded) return undefined;
    if (isAbsolute(expanded)) return normalizePath(expanded);
    return this.root === undefined ? undefined : resolvePath(this.root, expanded);
  }

  locateAll(paths: readonly string[]): string[] {
    return paths.flatMap((path) => this.locate(path) ?? []);
  }

  /** The patterns of `workspace.ignoreDir` as they apply within a folder. */
  ignoredWithin(folder: string, patterns: readonly string[]): string[] {
    return patterns.map((pattern) => {
      const path = pattern.includes("/") ? this.locate(pattern) : undefined;
      const isPath = folder !== this.root || /^(?:[~$/]|\.\/|[A-Za-z]:)/.test(pattern);
      return isPath && path && path !== folder && isWithin(path, folder) ? path.slice(folder.length) : pattern;
    });
  }
}
