import type { TypeDeclaration } from "../syntax/doc-ast.ts";
import { DeclarationIndex } from "./declaration-index.ts";
import type { FileStore } from "./file-store.ts";
import { InstalledPlugins, pluginModuleName } from "./installed-plugins.ts";
import { KeyIndex } from "./key-index.ts";
import { isSpec, type Layout } from "./layout.ts";
import { ModuleIndex, metaNameOf } from "./module-index.ts";
import { byPath, isWithin, normalizePath, parentOf } from "./paths.ts";
import type { SourceFile } from "./program.ts";
import type { ProjectFile } from "./project-file.ts";
import { lastWordOf, requiredHeads, requiredLastWords } from "./require-scan.ts";
import type { Surroundings } from "./surroundings.ts";
import { ownersOf } from "./write-keys.ts";

/** The build writes the built-in definitions here too, so that an editor can open them. */
const builtinRoot = normalizePath(`${__dirname}/stdlib`);

const sortedSet = (names: Iterable<string>) => [...new Set(names)].sort();

/** The files of a layout in their roles, and the indexes over them. Installed plugins answer what those cannot. */
export class Catalog {
  workspace: readonly ProjectFile[] = [];
  /** Open files that are ignored or lie outside the root. */
  loose: ReadonlySet<SourceFile> = new Set();
  /** The first tier, sorted by path. */
  files: readonly ProjectFile[] = [];
  private byName = new Map<string, ProjectFile>();
  private specOnly: ReadonlySet<SourceFile> = new Set();
  private expectsUv = false;
  private lacksRuntime = false;
  private installed: InstalledPlugins | undefined;
  private readonly declarations: DeclarationIndex;
  private readonly modules: ModuleIndex;
  private readonly requirers = new KeyIndex(requiredLastWords);
  private readonly heads = new KeyIndex(requiredHeads);

  constructor(
    private readonly surroundings: Surroundings,
    private readonly store: FileStore,
  ) {
    this.declarations = new DeclarationIndex(store);
    this.modules = new ModuleIndex(store.settings);
  }

  apply(layout: Layout): void {
    const { store, surroundings } = this;
    const former = this.files;
    for (const file of former) file.isPlaced = false;
    this.byName = new Map();
    const place = (origin: SourceFile["origin"], root: string | undefined, path: string, realPath = path) => {
      const file = store.obtain(path);
      file.isPlaced = true;
      file.origin = origin;
      file.root = root ?? parentOf(path);
      this.byName.set(path, file).set(realPath, file);
      return file;
    };
    const embed = ({ name, text }: Layout["definitions"][number]) => {
      store.embedded.set(`${builtinRoot}/${name}`, text);
      return place("builtin", builtinRoot, `${builtinRoot}/${name}`);
    };
    for (const definition of layout.definitions) embed(definition);
    this.specOnly = new Set(layout.specDefinitions.map(embed));
    for (const { root, files } of layout.libraries)
      for (const file of files) place("library", root, file.path, file.realPath);
    this.workspace = layout.workspace.map(({ path, realPath }) =>
      place("workspace", surroundings.scannedRoot, path, realPath),
    );
    const requirable = [...new Set(this.byName.values())];
    this.installed = new InstalledPlugins(surroundings, layout, store, (head) => this.heads.filesWith(head).length > 0);
    const loose = [...store.overlays.keys()]
      .filter((path) => !this.fileAt(path))
      .map((path) => place("workspace", undefined, path));
    this.loose = new Set(loose);
    this.files = [...requirable, ...loose].sort(byPath);
    this.expectsUv = layout.expectsUv;
    this.lacksRuntime = layout.usesNeovim && !layout.neovimRuntime;
    // Nothing reports the changes of a file that is no part of the project.
    for (const file of former) if (!file.isPlaced) file.reset();
    this.declarations.setFiles(new Set(this.files));
    this.modules.configure(requirable, layout.search, layout.settings);
    this.requirers.setFiles(new Set(this.workspace));
    this.heads.setFiles(new Set([...this.workspace, ...loose]));
  }

  invalidate(file: ProjectFile): void {
    for (const index of [this.declarations, this.modules, this.requirers, this.heads, this.installed])
      index?.invalidate(file);
  }

  /** Also by another name that links give the file. */
  fileAt(path: string): ProjectFile | undefined {
    const known = this.byName.get(path) ?? this.byName.get(this.surroundings.machine.fileSystem.realPath(path));
    return known ?? this.installed?.fileAt(path);
  }

  isVisibleFrom(definition: SourceFile, user: SourceFile): boolean {
    if (this.specOnly.has(definition)) return isSpec(user.path) || this.specOnly.has(user);
    // Opening an ignored file must not change what is reported of the workspace.
    return !this.loose.has(definition) || this.loose.has(user);
  }

  isVisibleToAll(definition: SourceFile): boolean {
    return !this.specOnly.has(definition) && !this.loose.has(definition);
  }

  isOptionalTypeName(name: string): boolean {
    if (this.lacksRuntime && /^(?:vim|lsp)\./.test(name)) return true;
    return this.expectsUv && /^uv(?:$|[._])/.test(name) && this.declarations.typeDeclarations("uv").length === 0;
  }

  typeDeclarations(name: string): readonly TypeDeclaration[] {
    const declarations = this.declarations.typeDeclarations(name);
    if (declarations.length > 0 || !this.installed?.isActive) return declarations;
    // `Order.GUARD` is most likely a member of `Order`, and no reason to read every plugin.
    const isMember = ownersOf(name).some((owner) => this.declarations.typeDeclarations(owner).length > 0);
    return this.installed.typeDeclarations(name, !isMember && !this.isOptionalTypeName(name));
  }

  /** The indexes whose files may write this global. */
  indexesOfGlobal(globalName: string): DeclarationIndex[] {
    const { declarations, installed } = this;
    if (!installed?.isActive) return [declarations];
    const [root = ""] = globalName.split(".", 1);
    const provider =
      root === "" || declarations.globalWriters(root).length > 0 ? undefined : installed.globalProvider(root);
    return provider ? [declarations, provider] : [declarations, ...installed.variableProviders(globalName)];
  }

  typeNames(): string[] {
    return sortedSet(this.offeredIndexes().flatMap((index) => index.typeNames()));
  }

  globalNames(): string[] {
    return sortedSet(this.offeredIndexes().flatMap((index) => [...index.globalNames()]));
  }

  moduleNames(): string[] {
    return sortedSet([...this.modules.usualNames(), ...(this.installed?.moduleNames() ?? [])]);
  }

  searchableFiles(): ProjectFile[] {
    const installed = (this.installed?.required ?? []).flatMap((plugin) => [...plugin.files.values()]);
    return [...this.files.filter((file) => file.origin !== "builtin"), ...installed].sort(byPath);
  }

  /** The matches of the first kind that has any, without the requiring file itself. */
  searchModule(name: string, from: SourceFile): readonly ProjectFile[] {
    const { modules, installed, specOnly } = this;
    const named = modules.withMetaName(name);
    const searches = [
      () => named.filter((file) => !specOnly.has(file)),
      () => preferOwn(modules.exactMatches(name), from),
      () => named,
      () => installed?.resolveModule(name) ?? [],
      () => modules.suffixMatches(name, from.path),
    ];
    for (const search of searches) {
      const files = search().filter((file) => file !== from);
      if (files.length > 0) return files;
    }
    return [];
  }

  isModuleIgnored(name: string): boolean {
    const { fileSystem } = this.surroundings.machine;
    return this.modules.exactPaths(name).some((path) => {
      const file = this.byName.get(path);
      return (!file || this.loose.has(file)) && fileSystem.status(path)?.kind === "file";
    });
  }

  moduleNamesOf(file: ProjectFile): readonly string[] {
    const metaName = metaNameOf(file);
    if (metaName !== undefined) return metaName === "_" ? [] : [metaName];
    if (file.isPlaced) return file.origin === "builtin" || this.loose.has(file) ? [] : this.modules.namesOf(file);
    return this.installed?.fileAt(file.path) && isWithin(file.path, file.root) ? [pluginModuleName(file)] : [];
  }

  /** The workspace files that may require this one by the usual search. */
  possibleRequirers(file: ProjectFile): ProjectFile[] {
    const spellings = [
      ...this.moduleNamesOf(file),
      ...file.path
        .replace(/\.\w+$/, "")
        .split("/")
        .slice(-2),
    ];
    const words = new Set(spellings.map((name) => lastWordOf(name)));
    return [...new Set([...words].flatMap((word) => this.requirers.filesWith(word)))].sort(byPath);
  }

  private offeredIndexes(): DeclarationIndex[] {
    return [this.declarations, ...(this.installed?.required ?? []).map((plugin) => plugin.declarations)];
  }
}

/** A module of the workspace hides an installed copy. */
function preferOwn(files: readonly ProjectFile[], from: SourceFile): readonly ProjectFile[] {
  const own = files.filter((file) => file.origin === "workspace" && file !== from);
  return own.length > 0 ? own : files;
}
