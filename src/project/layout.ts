/** Works out what a project consists of: its settings, its files and its libraries. */
import { valueDocument } from "../config/document.ts";
import type { Problem } from "../config/problem.ts";
import { type ResolvedSettings, resolveSettings, type SettingsSource } from "../config/resolve.ts";
import type { Settings } from "../config/settings.ts";
import { addonDefinitions, type DefinitionFile, standardDefinitions } from "../stdlib/index.ts";
import { type Addon, findAddons } from "./addons.ts";
import { type FoundFile, findLuaFiles } from "./discovery.ts";
import { ownModulePaths, withoutInstalledCopies } from "./installed-copy.ts";
import { Libraries, type Library } from "./libraries.ts";
import type { ModuleSearch } from "./module-index.ts";
import { hasNeovimLayout, vimEvidence } from "./neovim-detection.ts";
import { configFolder } from "./neovim-folders.ts";
import { baseName, isAbsolute, isWithin, normalizePath, parentOf, relativeTo } from "./paths.ts";
import { readSettingsSources } from "./settings-files.ts";
import type { Surroundings } from "./surroundings.ts";

export interface Layout extends ResolvedSettings {
  readonly workspace: readonly FoundFile[];
  readonly folders: readonly string[];
  readonly libraries: readonly Library[];
  readonly definitions: readonly DefinitionFile[];
  /** Definitions that only `*_spec.lua` files see. */
  readonly specDefinitions: readonly DefinitionFile[];
  readonly search: ModuleSearch;
  /** Whether Neovim's runtime and the installed plugins serve the workspace. */
  readonly usesNeovim: boolean;
  readonly neovimRuntime: string | undefined;
  readonly expectsUv: boolean;
  /** All that the layout takes from a workspace file's text: an edit that keeps it keeps the layout. */
  evidenceIn(path: string, text: string): string;
}

/** Where the texts of files come from. */
export interface Texts {
  readonly openPaths: readonly string[];
  /** Called before any text is read. */
  useEncoding(encoding: Settings["runtime.fileEncoding"]): void;
  textOf(path: string): string;
}

export const isSpec = (path: string) => path.endsWith("_spec.lua");

function findWorkspace(
  surroundings: Surroundings,
  settings: Settings,
  open: readonly string[],
  { problems, folders }: { problems: Problem[]; folders: string[] },
): FoundFile[] {
  const { root, scannedRoot, machine } = surroundings;
  const { fileSystem } = machine;
  if (scannedRoot === undefined) {
    const message = "This folder is not scanned, since it is or holds the home folder. Only open files are checked.";
    if (root !== undefined) problems.push({ path: root, severity: "note", message });
    return open.toSorted().map((path) => ({ path, realPath: fileSystem.realPath(path) }));
  }
  const ignored = surroundings.ignoredWithin(scannedRoot, settings["workspace.ignoreDir"]);
  const unsaved = open.filter((path) => !fileSystem.status(path));
  let files = findLuaFiles(scannedRoot, {
    fileSystem,
    settings,
    ignored,
    isWorkspace: true,
    unsaved,
    problems,
    folders,
  });
  const kilobytes = settings["workspace.preloadFileSize"];
  if (kilobytes > 0) {
    files = files.filter(({ path }) => {
      const fits = (fileSystem.status(path)?.size ?? 0) <= kilobytes * 1000;
      if (!fits)
        problems.push({ path, severity: "note", message: "Left out: larger than `workspace.preloadFileSize`." });
      return fits;
    });
  }
  const most = settings["workspace.maxPreload"];
  if (most === 0 || files.length <= most) return files;
  const message = `Only ${most} of ${files.length} files are loaded, as \`workspace.maxPreload\` says.`;
  problems.push({ path: scannedRoot, severity: "note", message });
  return files.slice(0, most);
}

/** The settings of the addons that are to be applied; a note for those that the user must decide on. */
function addonSources(
  suiting: readonly Addon[],
  surroundings: Surroundings,
  settings: Settings,
  problems: Problem[],
): SettingsSource[] {
  if (settings["workspace.checkThirdParty"] !== "Ask") return suiting.flatMap((addon) => addon.sources);
  const listed = surroundings.locateAll(settings["workspace.library"]);
  for (const { folder } of suiting.filter((addon) => !listed.some((path) => isWithin(path, addon.folder)))) {
    const message = "This addon suits the workspace. Set `workspace.checkThirdParty` to `Apply` to use it.";
    problems.push({ path: folder, severity: "note", message });
  }
  return [];
}

function detectNeovim(surroundings: Surroundings, settings: Settings, files: readonly FoundFile[], texts: Texts) {
  const { scannedRoot: root, machine } = surroundings;
  const choice = settings["workspace.neovim"];
  if (choice !== "Auto") return { runsInNeovim: choice === "Enable", definesVim: false };
  const evidence = new Set(files.map(({ path }) => vimEvidence(root, path, texts.textOf(path))));
  const config = configFolder(machine);
  const runsInNeovim =
    evidence.has("uses") ||
    (root === undefined
      ? config !== undefined && files.some(({ path }) => isWithin(path, config))
      : hasNeovimLayout(machine.fileSystem, root, config));
  return { runsInNeovim, definesVim: evidence.has("defines") };
}

/** A library within the root takes its files from the workspace; otherwise the workspace's copy of a file wins. */
function separate(root: string | undefined, found: readonly FoundFile[], libraries: readonly Library[]) {
  const isInner = (library: Library) => root === undefined || isWithin(library.root, root);
  const claimed = new Set(libraries.filter(isInner).flatMap(({ files }) => files.map((file) => file.realPath)));
  const workspace = found.filter((file) => !claimed.has(file.realPath));
  const own = ownModulePaths(root, workspace);
  const taken = new Set(workspace.map((file) => file.realPath));
  const isNew = ({ realPath }: FoundFile) => !taken.has(realPath) && taken.add(realPath);
  return {
    workspace,
    libraries: libraries.map((library) => ({
      root: library.root,
      files: withoutInstalledCopies(library.root, library.files.filter(isNew), own),
    })),
  };
}

function moduleSearch(
  surroundings: Surroundings,
  settings: Settings,
  roots: readonly string[],
  runsInNeovim: boolean,
): ModuleSearch {
  const patterns = settings["runtime.path"].flatMap((written) => {
    const pattern = written.startsWith("..") ? surroundings.locate(written) : surroundings.expand(written);
    return pattern?.includes("?") ? [normalizePath(pattern)] : [];
  });
  const luaFolder = (root: string) => (baseName(root) === "lua" ? root : `${root}/lua`);
  const basesOf = (root: string) => {
    if (baseName(root) === "lua") return [root, parentOf(root)];
    return settings["runtime.pathStrict"] ? [root] : [root, luaFolder(root)];
  };
  return { patterns, bases: roots.flatMap(basesOf), neovimBases: runsInNeovim ? roots.map(luaFolder) : [] };
}

const detected = (values: Partial<Settings>, format: SettingsSource["format"]): SettingsSource => ({
  document: valueDocument("Neovim detection", values),
  format,
});

export function planLayout(surroundings: Surroundings, texts: Texts): Layout {
  const { scannedRoot: root, machine, options } = surroundings;
  const problems: Problem[] = [];
  const sources = readSettingsSources({ ...options, root: surroundings.root }, machine.fileSystem, problems);
  const given = resolveSettings(sources).settings;
  texts.useEncoding(given["runtime.fileEncoding"]);
  const folders: string[] = [];
  const found = findWorkspace(surroundings, given, texts.openPaths, { problems, folders });

  const collections = given["workspace.checkThirdParty"] === "Disable" ? [] : given["workspace.userThirdParty"];
  const addons = findAddons(machine.fileSystem, surroundings.locateAll(collections), problems);
  const suits = (addon: Addon, path: string, text: string) =>
    !isWithin(path, addon.folder) && addon.suits(root === undefined ? path : relativeTo(root, path), text);
  const suiting = addons.filter((addon) => found.some(({ path }) => suits(addon, path, texts.textOf(path))));
  sources.push(...addonSources(suiting, surroundings, given, problems));

  const listed = new Libraries(surroundings, resolveSettings(sources), problems);
  const own = separate(root, found, listed.list).workspace;
  const { runsInNeovim, definesVim } = detectNeovim(surroundings, given, own, texts);
  const usesNeovim = runsInNeovim && !definesVim;
  if (runsInNeovim) sources.unshift(detected({ "runtime.version": "LuaJIT" }, "luarc"));
  if (usesNeovim && !listed.runtime && surroundings.neovimRuntime) listed.addRuntime(surroundings.neovimRuntime);
  if (usesNeovim && !listed.runtime) {
    sources.push(detected({ "diagnostics.globals": ["vim"] }, "addon"));
    const message = "Neovim's runtime was not found, so `vim` has no types. Put `nvim` on PATH or set VIMRUNTIME.";
    problems.push({ path: root ?? "Neovim detection", severity: "note", message });
  }

  const resolved = resolveSettings(sources);
  const { settings } = resolved;
  const { workspace, libraries } = separate(root, found, listed.list);
  const roots = [...(root === undefined ? [] : [root]), ...libraries.map((library) => library.root)].filter(isAbsolute);
  const hasSpecs = [...workspace.map(({ path }) => path), ...texts.openPaths].some(isSpec);
  const definitions = [
    ...standardDefinitions(settings["runtime.version"], settings["runtime.builtin"]),
    ...listed.definitions,
  ];
  const busted = hasSpecs && !listed.hasBusted ? (addonDefinitions("busted") ?? []) : [];
  return {
    ...resolved,
    problems: [...resolved.problems, ...problems],
    workspace,
    folders,
    libraries,
    definitions,
    specDefinitions: busted.filter(({ name }) => !definitions.some((definition) => definition.name === name)),
    search: moduleSearch(surroundings, settings, roots, runsInNeovim),
    usesNeovim,
    neovimRuntime: listed.runtime,
    expectsUv: listed.expectsUv || runsInNeovim,
    evidenceIn: (path, text) =>
      [vimEvidence(root, path, text), ...addons.map((addon) => suits(addon, path, text))].join(),
  };
}
