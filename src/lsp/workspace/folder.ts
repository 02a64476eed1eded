import { isDeepStrictEqual } from "node:util";
import { BASELINE_FILE, type Baseline, readBaseline } from "../../baseline/baseline.ts";
import type { Problem } from "../../config/problem.ts";
import { diskFileSystem } from "../../project/file-system.ts";
import type { LiveOptions, ProjectOptions } from "../../project/options.ts";
import { baseName, childPath, isWithin, parentOf, relativeTo } from "../../project/paths.ts";
import type { Program, SourceFile } from "../../project/program.ts";
import { Project } from "../../project/project.ts";

export interface FolderLocation {
  readonly uri: string;
  readonly root: string;
}

/** Follows links also for a file that is not saved yet. */
function realPathOf(path: string): string {
  const parent = parentOf(path);
  if (diskFileSystem.status(path) || parent === path) return diskFileSystem.realPath(path);
  return childPath(realPathOf(parent), baseName(path));
}

/** The files of the workspace and of its libraries: every text holds the empty word. */
export function searchableFiles(program: Program): readonly SourceFile[] {
  return program.filesMentioning("");
}

/** A workspace folder, or without a location the home of the open files that belong to none. */
export class Folder {
  private loaded: Project | undefined;
  private liveOptions: LiveOptions = {};
  private knownBaseline: Baseline | Problem | undefined;

  constructor(
    readonly location: FolderLocation | undefined,
    private readonly fixedOptions: ProjectOptions,
    private readonly currentOptions: (location: FolderLocation | undefined) => LiveOptions,
    private readonly onLoad: (folder: Folder) => void,
  ) {}

  get isLoaded(): boolean {
    return this.loaded !== undefined;
  }

  /** Loaded on first use. */
  get project(): Project {
    if (!this.loaded) {
      this.liveOptions = this.currentOptions(this.location);
      this.loaded = new Project({ ...this.fixedOptions, ...this.liveOptions, root: this.location?.root });
      this.onLoad(this);
    }
    return this.loaded;
  }

  get baseline(): Baseline | undefined {
    const known = this.readBaseline();
    return known && "message" in known ? undefined : known;
  }

  get problems(): Problem[] {
    const known = this.readBaseline();
    return [...this.project.problems, ...(known && "message" in known ? [known] : [])];
  }

  /** Whether the file is part of the workspace or of a library, rather than merely open. */
  uses(path: string): boolean {
    const file = this.project.fileAt(path);
    return file !== undefined && !this.project.isLoose(file);
  }

  /** The name under the root of a path that lies in the folder, whichever of the two is reached through a link. */
  localPath(path: string): string | undefined {
    if (!this.location) return undefined;
    const { root } = this.location;
    if (isWithin(path, root)) return path;
    const [realRoot, realPath] = [diskFileSystem.realPath(root), realPathOf(path)];
    if (realPath === realRoot) return root;
    return isWithin(realPath, realRoot) ? childPath(root, relativeTo(realRoot, realPath)) : undefined;
  }

  /** Tells whether the project was loaded again, which unchanged options cause only if `isForced`. */
  reconfigure(isForced: boolean): boolean {
    if (!this.loaded) return false;
    const options = this.currentOptions(this.location);
    if (!isForced && isDeepStrictEqual(options.clientSettings, this.liveOptions.clientSettings)) return false;
    this.liveOptions = options;
    this.loaded.configure(options);
    return true;
  }

  /** Tells whether any diagnostic may have changed. */
  filesChanged(paths: readonly string[]): boolean {
    const { project } = this;
    const { generation } = project;
    const others = paths.filter((path) => baseName(path) !== BASELINE_FILE);
    // A change of the root itself stands for any change of the names in it.
    const hasNewBaseline = others.length < paths.length || paths.some((path) => path === project.root);
    if (hasNewBaseline) this.knownBaseline = undefined;
    project.filesChanged(others);
    return hasNewBaseline || project.generation !== generation;
  }

  dispose(): void {
    this.loaded?.dispose();
  }

  private readBaseline(): Baseline | Problem | undefined {
    this.knownBaseline ??= this.location && readBaseline(diskFileSystem, this.location.root);
    return this.knownBaseline;
  }
}
