/** Turns `workspace.library` into folders, files and bundled definitions. */
import { bundledAddonName } from "../config/placeholders.ts";
import type { Problem } from "../config/problem.ts";
import type { ResolvedSettings } from "../config/resolve.ts";
import { addonDefinitions, type DefinitionFile } from "../stdlib/index.ts";
import { type FoundFile, findLuaFiles } from "./discovery.ts";
import { isNeovimRuntime } from "./neovim-folders.ts";
import { baseName, parentOf } from "./paths.ts";
import type { Surroundings } from "./surroundings.ts";

export interface Library {
  readonly root: string;
  readonly files: readonly FoundFile[];
}

export class Libraries {
  readonly list: Library[] = [];
  readonly definitions: DefinitionFile[] = [];
  /** Whether code may name the types of libuv, which only some Neovims define. */
  expectsUv = false;
  /** The Neovim runtime among the libraries. */
  runtime: string | undefined;

  constructor(
    private readonly surroundings: Surroundings,
    private readonly resolved: ResolvedSettings,
    private readonly problems: Problem[],
  ) {
    for (const entry of resolved.settings["workspace.library"]) {
      const addon = bundledAddonName(entry);
      const path = addon === undefined ? surroundings.locate(entry) : undefined;
      if (addon !== undefined) this.addThirdParty(addon);
      else if (path !== undefined) this.addListed(path);
    }
  }

  addRuntime(runtime: string): void {
    this.runtime = runtime;
    this.expectsUv = true;
    this.add(`${runtime}/lua`, []);
  }

  private addListed(path: string): void {
    const { surroundings } = this;
    const { fileSystem } = surroundings.machine;
    const owner = /^(.*)\/lua(?:\/vim)?$/.exec(path)?.[1] ?? path;
    // Configs often list all of `runtimepath`, their own folder included; their code is still to be checked.
    if (surroundings.root && fileSystem.realPath(owner) === fileSystem.realPath(surroundings.root)) return;
    if (isNeovimRuntime(fileSystem, owner)) {
      this.runtime = owner;
      this.expectsUv = true;
    }
    this.add(path, surroundings.ignoredWithin(path, this.resolved.settings["workspace.ignoreDir"]));
  }

  private add(path: string, ignored: readonly string[]): void {
    const { fileSystem } = this.surroundings.machine;
    const kind = fileSystem.status(path)?.kind;
    if (kind === "file") {
      this.list.push({ root: parentOf(path), files: [{ path, realPath: fileSystem.realPath(path) }] });
    } else if (kind === "folder" && this.surroundings.mayScan(path)) {
      const problems: Problem[] = [];
      const files = findLuaFiles(path, { fileSystem, settings: this.resolved.settings, ignored, problems });
      this.list.push({ root: path, files });
      for (const problem of problems) this.problems.push({ ...problem, severity: "warning" });
    }
  }

  private addThirdParty(name: string): void {
    const { surroundings } = this;
    const { fileSystem } = surroundings.machine;
    const collections = surroundings.locateAll(this.resolved.settings["workspace.userThirdParty"]);
    const own = collections.map((folder) => `${folder}/${name}/library`).find((folder) => fileSystem.status(folder));
    const bundled = addonDefinitions(name);
    if (own) {
      this.addListed(own);
    } else if (bundled) {
      this.definitions.push(...bundled);
      if (name !== "luv") return;
      this.expectsUv = true;
      if (surroundings.neovimRuntime) this.add(`${surroundings.neovimRuntime}/lua/uv`, []);
    } else {
      const message = `lcats has no definitions for \`${name}\`. Put them in a folder and list that in \`workspace.library\`.`;
      this.problems.push({
        path: "settings",
        ...this.resolved.origins.get("workspace.library"),
        severity: "note",
        message,
      });
    }
  }

  /** Whether the user supplies definitions of busted, by any route. */
  get hasBusted(): boolean {
    const names = [...this.definitions.map(({ name }) => name), ...this.list.map(({ root }) => root)];
    return names.some((name) => /^busted\b/.test(baseName(name.replace(/\/library$/, ""))));
  }
}
