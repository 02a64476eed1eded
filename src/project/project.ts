import type { Path } from "../binder/bound-file.ts";
import type { Place, Problem } from "../config/problem.ts";
import type { SettingKey, Settings } from "../config/settings.ts";
import type { TypeDeclaration } from "../syntax/doc-ast.ts";
import { Catalog } from "./catalog.ts";
import { FileStore } from "./file-store.ts";
import { type Layout, planLayout } from "./layout.ts";
import { machineOf } from "./machine.ts";
import type { LiveOptions, PluginSource, ProjectOptions } from "./options.ts";
import { baseName, isWithin, normalizePath, parentOf, resolvePath } from "./paths.ts";
import type { Program, SourceFile } from "./program.ts";
import type { ProjectFile } from "./project-file.ts";
import { ResolverAnswers } from "./resolver-answers.ts";
import { configPathOf, settingsFileNames } from "./settings-files.ts";
import { Surroundings } from "./surroundings.ts";
import { WorkspacePlugins } from "./workspace-plugins.ts";

/** The names of the files, other than Lua code, whose changes `filesChanged` needs to hear of. */
export const layoutFileNames = [...settingsFileNames, ".gitignore", ".gitmodules", "config.json", "lazy-lock.json"];

/** A root with its settings, files and libraries, as both the command line and the server see it. */
export class Project implements Program {
  generation = 0;
  private readonly surroundings: Surroundings;
  private readonly store: FileStore;
  private readonly catalog: Catalog;
  private readonly plugins = new WorkspacePlugins();
  private readonly answers: ResolverAnswers;
  private readonly cache = new Map<string, readonly unknown[]>();
  private layout: Layout;

  constructor(options: ProjectOptions = {}) {
    this.surroundings = new Surroundings(machineOf(options), options);
    this.store = new FileStore(this.surroundings.machine.fileSystem, (file) => this.catalog.invalidate(file));
    this.catalog = new Catalog(this.surroundings, this.store);
    this.answers = new ResolverAnswers(
      () => this.advance(),
      () => options.onLateAnswer?.(),
    );
    this.layout = this.load();
  }

  get root(): string | undefined {
    return this.surroundings.root;
  }

  get settings(): Settings {
    return this.layout.settings;
  }

  /** Where each setting that is not at its default was given. */
  get origins(): ReadonlyMap<SettingKey, Place> {
    return this.layout.origins;
  }

  get libraryRoots(): string[] {
    return [...new Set(this.layout.libraries.map((library) => library.root))];
  }

  /** The folders of the workspace that are not ignored, for a watcher. */
  get folders(): readonly string[] {
    return this.layout.folders;
  }

  /** Set where Neovim's runtime is among the libraries. */
  get neovimRuntime(): string | undefined {
    return this.layout.neovimRuntime;
  }

  /** To run them, pass an `isTrusted` that accepts them to `configure`. */
  get untrustedPlugins(): readonly PluginSource[] {
    return this.plugins.untrusted;
  }

  /** What is amiss with the settings, the files and the plugins. A plugin may add to it while the analysis runs. */
  get problems(): Problem[] {
    const unreadable = this.catalog.files.flatMap(({ origin, problem }): Problem[] => {
      return problem ? [origin === "workspace" ? problem : { ...problem, severity: "warning" }] : [];
    });
    return [...this.layout.problems, ...unreadable, ...this.plugins.problems];
  }

  /** Opens a document or replaces its text, which then counts in place of the disk's. */
  open(path: string, text: string): SourceFile {
    const known = this.fileAt(path);
    const file = known ?? this.store.obtain(normalizePath(path));
    const joins = !known || (this.isRootless && !this.store.overlays.has(file.path));
    const changesLayout = this.reread(file, () => this.store.overlays.set(file.path, text));
    if (changesLayout || joins) this.reload();
    return file;
  }

  close(path: string): void {
    const file = this.fileAt(path);
    if (!file || !this.store.overlays.has(file.path)) return;
    const changesLayout = this.reread(file, () => this.store.overlays.delete(file.path));
    if (changesLayout || this.isRootless || this.isLoose(file) || !this.exists(file.path)) this.reload();
  }

  /** Takes note of files and folders that were created, changed or deleted on disk. */
  filesChanged(paths: Iterable<string>): void {
    const changesLayout = Array.from(paths, (path) => this.noteChange(normalizePath(path)));
    if (changesLayout.includes(true)) this.reload();
  }

  /** Replaces the given options, and reads the settings and lists the folders again. */
  configure(options: LiveOptions = {}): void {
    this.surroundings.options = { ...this.surroundings.options, ...options };
    this.reload();
  }

  /**
   * Runs a synchronous computation, and again whenever the resolvers have answered what it asked them. A question that
   * is open for longer than `patienceMs` leaves its module unknown until `onLateAnswer`.
   */
  settle<T>(compute: () => T, patienceMs = Number.POSITIVE_INFINITY): Promise<T> {
    return this.answers.settle(compute, patienceMs);
  }

  /** Stops the workspace's plugins. */
  dispose(): void {
    this.plugins.stop();
  }

  /** Whether the file is here only because it is open: it is ignored, or lies outside the root. */
  isLoose(file: SourceFile): boolean {
    return this.catalog.loose.has(file);
  }

  fileById(id: number): ProjectFile {
    const file = this.store.files[id];
    if (!file) throw new RangeError(`No file has the id ${id}.`);
    return file;
  }

  fileAt(path: string): ProjectFile | undefined {
    return this.catalog.fileAt(normalizePath(path));
  }

  workspaceFiles(): readonly SourceFile[] {
    return this.catalog.workspace;
  }

  filesMentioning(word: string): readonly SourceFile[] {
    return this.cached(`mention ${word}`, () =>
      this.catalog.searchableFiles().filter((file) => file.text.includes(word)),
    );
  }

  typeDeclarations(name: string): readonly TypeDeclaration[] {
    return this.cached(`type ${name}`, () => this.catalog.typeDeclarations(name));
  }

  typeNames(): readonly string[] {
    return this.cached("types", () => this.catalog.typeNames());
  }

  isOptionalTypeName(name: string): boolean {
    return this.catalog.isOptionalTypeName(name);
  }

  isVisibleFrom(definition: SourceFile, user: SourceFile): boolean {
    return this.catalog.isVisibleFrom(definition, user);
  }

  isVisibleToAll(definition: SourceFile): boolean {
    return this.catalog.isVisibleToAll(definition);
  }

  globalWriters(globalName: string): readonly Path[] {
    return this.cached(`writer ${globalName}`, () => this.globalPaths("globalWriters", globalName));
  }

  globalOwners(globalName: string): readonly Path[] {
    return this.cached(`owner ${globalName}`, () => this.globalPaths("globalOwners", globalName));
  }

  hasGlobalOwner(globalName: string, test: (path: Path) => boolean): boolean {
    return this.catalog.indexesOfGlobal(globalName).some((index) => index.hasGlobalOwner(globalName, test));
  }

  globalsWithComputedKeys(globalName: string): readonly Path[] {
    return this.cached(`reshaper ${globalName}`, () => this.globalPaths("globalsWithComputedKeys", globalName));
  }

  globalsInMetatableCalls(globalName: string): readonly Path[] {
    return this.cached(`prototype ${globalName}`, () => this.globalPaths("globalsInMetatableCalls", globalName));
  }

  globalNames(): readonly string[] {
    return this.cached("globals", () => this.catalog.globalNames());
  }

  resolveModule(name: string, from: SourceFile): readonly SourceFile[] {
    const answer = this.askResolvers(name, from);
    if (answer === "pending") return [];
    if (answer) return answer.flatMap((path) => this.fileOnDisk(resolvePath(this.root ?? from.root, path)) ?? []);
    return this.cached(`module ${from.id} ${name}`, () => this.catalog.searchModule(name, from));
  }

  isModulePending(name: string, from: SourceFile): boolean {
    return this.askResolvers(name, from) === "pending";
  }

  isModuleIgnored(name: string): boolean {
    return this.catalog.isModuleIgnored(name);
  }

  resolveScript(path: string, from: SourceFile): SourceFile | undefined {
    const roots = this.surroundings.locateAll(this.settings["workspace.dofileRoots"]);
    for (const folder of [this.root ?? from.root, ...roots, parentOf(from.path)]) {
      const script = resolvePath(folder, path);
      const file = script.endsWith(".lua") ? this.fileOnDisk(script) : this.fileAt(script);
      if (file) return file;
    }
    return undefined;
  }

  moduleNamesOf(file: SourceFile): readonly string[] {
    return this.catalog.moduleNamesOf(this.fileById(file.id));
  }

  moduleNames(): readonly string[] {
    return this.cached("modules", () => this.catalog.moduleNames());
  }

  requirerPaths(file: SourceFile): readonly Path[] {
    return this.cached(`requirer ${file.id}`, () => {
      const { catalog } = this;
      const requirers = this.answers.isActive ? catalog.workspace : catalog.possibleRequirers(this.fileById(file.id));
      return requirers.flatMap((requirer) => {
        const { requires, requirePaths } = requirer.bound;
        const names = [...new Set(requires.map(({ name }) => name))];
        return names.flatMap(
          (name) => (this.resolveModule(name, requirer)[0] === file && requirePaths.get(name)) || [],
        );
      });
    });
  }

  private get isRootless(): boolean {
    return this.surroundings.scannedRoot === undefined;
  }

  private cached<T>(key: string, compute: () => readonly T[]): readonly T[] {
    let answer = this.cache.get(key) as readonly T[] | undefined;
    if (!answer) {
      answer = compute();
      this.cache.set(key, answer);
    }
    return answer;
  }

  private globalPaths(
    role: "globalWriters" | "globalOwners" | "globalsWithComputedKeys" | "globalsInMetatableCalls",
    globalName: string,
  ): Path[] {
    const paths: Path[] = [];
    for (const index of this.catalog.indexesOfGlobal(globalName)) paths.push(...index[role](globalName));
    return paths;
  }

  private askResolvers(name: string, from: SourceFile): ReturnType<ResolverAnswers["ask"]> {
    return from.origin === "builtin" ? undefined : this.answers.ask(name, from.path);
  }

  /** A file that no folder of the project holds can be loaded, but adds no globals or types. */
  private fileOnDisk(path: string): ProjectFile | undefined {
    const known = this.catalog.fileAt(path);
    if (known || !this.exists(path)) return known;
    return Object.assign(this.store.obtain(path), { origin: "library", root: parentOf(path) });
  }

  private exists(path: string): boolean {
    return this.surroundings.machine.fileSystem.status(path)?.kind === "file";
  }

  /** Tells whether the change calls for another layout. */
  private noteChange(path: string): boolean {
    const file = this.fileAt(path);
    if (file) return this.reread(file) || !this.exists(path) || this.shapesLayout(path);
    const within = this.store.files.filter((known) => isWithin(known.path, path));
    for (const known of within) this.reread(known);
    const mayBeLua = path.endsWith(".lua") || Object.keys(this.settings["files.associations"]).length > 0;
    const isFolder =
      this.folders.includes(path) || this.surroundings.machine.fileSystem.status(path)?.kind === "folder";
    return within.length > 0 || mayBeLua || isFolder || this.shapesLayout(path);
  }

  private shapesLayout(path: string): boolean {
    return (
      layoutFileNames.includes(baseName(path)) ||
      this.plugins.paths.includes(path) ||
      path === configPathOf(this.surroundings.options) ||
      this.settings["workspace.preloadFileSize"] > 0
    );
  }

  /** Tells whether the file's new text calls for another layout. */
  private reread(file: ProjectFile, switchSource?: () => void): boolean {
    const evidence = () => (file.origin === "workspace" ? this.layout.evidenceIn(file.path, file.originalText) : "");
    const before = evidence();
    switchSource?.();
    if (!file.refresh()) return false;
    this.catalog.invalidate(file);
    this.advance();
    return evidence() !== before;
  }

  private advance(): void {
    this.generation++;
    this.cache.clear();
    this.store.evictTrees();
  }

  private reload(): void {
    this.layout = this.load();
    this.advance();
  }

  private load(): Layout {
    const { store, surroundings, plugins } = this;
    const layout = planLayout(surroundings, {
      openPaths: [...store.overlays.keys()],
      useEncoding: (encoding) => store.useEncoding(encoding),
      textOf: (path) => store.obtain(path).originalText,
    });
    store.useSettings(layout.settings);
    plugins.update(surroundings, layout.settings);
    store.useRewrite(plugins.running?.rewrite);
    this.answers.reset([surroundings.options.resolveRequire, ...(plugins.running?.resolvers ?? [])]);
    this.catalog.apply(layout);
    return layout;
  }
}
