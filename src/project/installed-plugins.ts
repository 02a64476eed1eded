/** The second tier: the Neovim plugins on the machine, of which nothing is listed or read until it is needed. */
import type { TypeDeclaration } from "../syntax/doc-ast.ts";
import { DeclarationIndex } from "./declaration-index.ts";
import { findLuaFiles } from "./discovery.ts";
import type { FileStore } from "./file-store.ts";
import { namesIn } from "./file-system.ts";
import { isInstalledCopy, ownModulePaths } from "./installed-copy.ts";
import type { Layout } from "./layout.ts";
import { filledIn, isFoundByPath, neovimPatterns } from "./module-index.ts";
import { findPluginFolders, isNeovimRuntime } from "./neovim-folders.ts";
import { isWithin, normalizePath, parentOf, relativeTo } from "./paths.ts";
import type { ProjectFile } from "./project-file.ts";
import type { Surroundings } from "./surroundings.ts";

/** A shorter module name would be the start of too many unrelated names. */
const MIN_PREFIX_LENGTH = 3;

const headOf = (modulePath: string) => modulePath.replace(/\/.*|\.lua$/, "");
const squashed = (name: string) => name.toLowerCase().replace(/[^a-z\d]/g, "");

class InstalledPlugin {
  /** The first parts of its module names. */
  readonly heads: readonly string[];
  private readonly squashedHeads: readonly string[];
  private listing: Map<string, ProjectFile> | undefined;
  private index: DeclarationIndex | undefined;

  constructor(
    readonly luaFolder: string,
    private readonly surroundings: Surroundings,
    private readonly store: FileStore,
  ) {
    this.heads = namesIn(surroundings.machine.fileSystem, luaFolder).map(headOf);
    this.squashedHeads = this.heads.map(squashed).filter((head) => head.length >= MIN_PREFIX_LENGTH);
  }

  get files(): ReadonlyMap<string, ProjectFile> {
    if (this.listing) return this.listing;
    this.listing = new Map();
    const { fileSystem } = this.surroundings.machine;
    for (const { path } of findLuaFiles(this.luaFolder, { fileSystem, settings: this.store.settings })) {
      const file = this.store.obtain(path);
      if (!file.isPlaced) Object.assign(file, { origin: "library", root: this.luaFolder });
      this.listing.set(path, file);
    }
    return this.listing;
  }

  get declarations(): DeclarationIndex {
    if (!this.index) {
      this.index = new DeclarationIndex(this.store);
      this.index.setFiles(new Set(this.files.values()));
    }
    return this.index;
  }

  /** An unknown type name reads every plugin, so the texts are let go at once. */
  mayDeclareType(name: string): boolean {
    if (this.index) return true;
    for (const file of this.files.values()) {
      if (file.declaredNames.types.has(name)) return true;
      file.dropTextUnlessParsed();
    }
    return false;
  }

  /** `Snacks` and `snacks.Config` both resemble the module `snacks`. */
  resembles(squashedName: string): boolean {
    return this.squashedHeads.some((head) => squashedName.startsWith(head));
  }

  invalidate(file: ProjectFile): void {
    this.index?.invalidate(file);
  }
}

export class InstalledPlugins {
  private found: readonly InstalledPlugin[] | undefined;

  constructor(
    private readonly surroundings: Surroundings,
    private readonly layout: Layout,
    private readonly store: FileStore,
    /** Whether a workspace file requires a module with this first part. */
    private readonly isRequired: (head: string) => boolean,
  ) {}

  get isActive(): boolean {
    return this.layout.usesNeovim;
  }

  private get plugins(): readonly InstalledPlugin[] {
    this.found ??= this.isActive ? this.findPlugins() : [];
    return this.found;
  }

  /** The plugins that the workspace requires, whose names are worth offering. */
  get required(): readonly InstalledPlugin[] {
    return this.plugins.filter((plugin) => plugin.heads.some(this.isRequired));
  }

  fileAt(path: string): ProjectFile | undefined {
    const owner = path.includes("/lua/") ? this.plugins.find(({ luaFolder }) => isWithin(path, luaFolder)) : undefined;
    return owner?.files.get(path);
  }

  resolveModule(name: string): ProjectFile[] {
    const filler = name.replaceAll(".", "/");
    const [head = ""] = filler.split("/");
    const owners = this.plugins.filter((plugin) => plugin.heads.includes(head));
    const files = owners.flatMap(({ files, luaFolder }) =>
      neovimPatterns.flatMap((pattern) => files.get(`${luaFolder}/${filledIn(pattern, filler)}`) ?? []),
    );
    return files.filter((file) => isFoundByPath(file) || file.bound.meta?.name === name).slice(0, 1);
  }

  moduleNames(): string[] {
    return this.plugins.flatMap(({ files }) => [...files.values()].map(pluginModuleName));
  }

  /** From the first plugin that declares the name, trying the likely ones first. */
  typeDeclarations(name: string, searchesAll: boolean): TypeDeclaration[] {
    for (const plugin of this.candidatesFor(name, searchesAll)) {
      const declarations = plugin.mayDeclareType(name) ? plugin.declarations.typeDeclarations(name) : [];
      if (declarations.length > 0) return declarations;
    }
    return [];
  }

  /** Only likely plugins are asked: a global that some unrelated plugin leaks must not hide a misspelling. */
  globalProvider(name: string): DeclarationIndex | undefined {
    for (const { declarations } of this.candidatesFor(name, false)) {
      if (declarations.globalWriters(name).length > 0) return declarations;
    }
    return undefined;
  }

  /** By custom, `vim.g.finder` or `vim.g.finder_options` is typed by the plugin of that name, which need not be required. */
  variableProviders(globalName: string): DeclarationIndex[] {
    const [, variable] = /^vim\.g\.([^.]+)/.exec(globalName) ?? [];
    if (variable === undefined) return [];
    return this.plugins.filter((plugin) => plugin.resembles(squashed(variable))).map((plugin) => plugin.declarations);
  }

  invalidate(file: ProjectFile): void {
    for (const plugin of this.found ?? []) plugin.invalidate(file);
  }

  private *candidatesFor(name: string, includesAll: boolean): Iterable<InstalledPlugin> {
    const squashedName = squashed(name);
    yield* this.plugins.filter((plugin) => plugin.resembles(squashedName));
    yield* new Set([...this.required, ...(includesAll ? this.plugins : [])]);
  }

  private findPlugins(): InstalledPlugin[] {
    const { surroundings, layout } = this;
    const { machine, options, scannedRoot: root } = surroundings;
    const { fileSystem } = machine;
    const realRoot = root === undefined ? undefined : fileSystem.realPath(root);
    const libraries = layout.libraries.map((library) => fileSystem.realPath(library.root));
    const isLoaded = (real: string) =>
      libraries.some((library) => isWithin(real, library)) ||
      (realRoot !== undefined &&
        isWithin(real, realRoot) &&
        layout.workspace.some((file) => isWithin(file.realPath, real)));
    const own = ownModulePaths(root, layout.workspace);
    const ownHeads = new Set([...own].map(headOf));
    const isCopy = (plugin: InstalledPlugin) =>
      plugin.heads.some((head) => ownHeads.has(head)) &&
      isInstalledCopy(
        [...plugin.files.keys()].map((path) => relativeTo(plugin.luaFolder, path)),
        own,
      );
    const seen = new Set<string>();
    return [...(options.neovim?.plugins ?? []).map(normalizePath), ...findPluginFolders(machine)].flatMap((folder) => {
      const luaFolder = /\/lua(?:\/5\.1)?$/.test(folder) ? folder : `${folder}/lua`;
      const real = fileSystem.realPath(luaFolder);
      if (seen.has(real) || isLoaded(real)) return [];
      seen.add(real);
      const plugin = new InstalledPlugin(luaFolder, surroundings, this.store);
      const isRuntime = plugin.heads.includes("vim") && isNeovimRuntime(fileSystem, parentOf(luaFolder));
      return isRuntime || isCopy(plugin) ? [] : [plugin];
    });
  }
}

export function pluginModuleName(file: ProjectFile): string {
  return relativeTo(file.root, file.path)
    .replace(/(?:\/init)?\.lua$/, "")
    .replaceAll("/", ".");
}
