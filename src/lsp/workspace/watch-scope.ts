import { BASELINE_FILE } from "../../baseline/baseline.ts";
import { diskFileSystem } from "../../project/file-system.ts";
import { globFilter } from "../../project/path-filters.ts";
import { baseName, isWithin, parentOf, relativeTo, resolvePath } from "../../project/paths.ts";
import { layoutFileNames, type Project } from "../../project/project.ts";
import { configPathOf } from "../../project/settings-files.ts";
import { searchableFiles } from "./folder.ts";

/** The part of the disk on which a project depends. Ignored folders and Neovim's runtime are no part of it. */
export class WatchScope {
  readonly folders: Set<string>;
  private readonly namedFiles: readonly string[];
  private readonly isAssociated: (path: string) => boolean;

  constructor(
    private readonly project: Project,
    configPath: string | undefined,
  ) {
    const { root, settings, neovimRuntime } = project;
    const plugins = settings["runtime.plugin"].map((path) => resolvePath(root ?? "/", path));
    this.namedFiles = [...plugins, configPathOf({ root, configPath }) ?? []].flat();
    this.folders = new Set([...project.folders, ...this.namedFiles.map((path) => parentOf(path))]);
    for (const file of searchableFiles(project)) {
      if (file.origin !== "library" || (neovimRuntime && isWithin(file.path, neovimRuntime))) continue;
      let folder = parentOf(file.path);
      for (; isWithin(folder, file.root) && !this.folders.has(folder); folder = parentOf(folder))
        this.folders.add(folder);
    }
    const associations = settings["files.associations"];
    this.isAssociated = globFilter(
      Object.keys(associations).filter((glob) => associations[glob] === "lua"),
      true,
    );
  }

  /** Whether it matters that the path was created, changed or deleted. Swap files and build output do not. */
  isRelevant(path: string): boolean {
    if (this.folders.has(path) || this.namedFiles.includes(path)) return true;
    const { root } = this.project;
    const isInRoot = root !== undefined && isWithin(path, root);
    const isLua = path.endsWith(".lua") || (isInRoot && this.isAssociated(relativeTo(root, path)));
    // A client may report a file in a new folder without the folder.
    if (!this.folders.has(parentOf(path))) return isLua && isInRoot;
    const name = baseName(path);
    return (
      isLua ||
      name === BASELINE_FILE ||
      layoutFileNames.includes(name) ||
      diskFileSystem.status(path)?.kind === "folder"
    );
  }
}
