import { byPath } from "./paths.ts";
import type { ProjectFile } from "./project-file.ts";

const none: readonly ProjectFile[] = [];

/** Finds files by the keys that they yield. A file is examined at the first question after it came or changed. */
export class KeyIndex {
  private readonly filesByKey = new Map<string, ProjectFile[]>();
  private readonly keysByFile = new Map<ProjectFile, Iterable<string>>();
  private readonly unexamined = new Set<ProjectFile>();

  /** `keysOf` gives a collection without repeats. */
  constructor(private readonly keysOf: (file: ProjectFile) => Iterable<string>) {}

  /** Keeps what is known of the files that stay. */
  setFiles(files: ReadonlySet<ProjectFile>): void {
    for (const file of this.keysByFile.keys()) if (!files.has(file)) this.forget(file);
    this.unexamined.clear();
    for (const file of files) if (!this.keysByFile.has(file)) this.unexamined.add(file);
  }

  invalidate(file: ProjectFile): void {
    if (this.forget(file)) this.unexamined.add(file);
  }

  /** In no fixed order. */
  filesWith(key: string): readonly ProjectFile[] {
    if (this.unexamined.size > 0) this.examine();
    return this.filesByKey.get(key) ?? none;
  }

  sortedFilesWith(key: string): readonly ProjectFile[] {
    const files = this.filesWith(key);
    return files.length > 1 ? files.toSorted(byPath) : files;
  }

  /** In no fixed order. */
  keys(): Iterable<string> {
    this.examine();
    return this.filesByKey.keys();
  }

  private examine(): void {
    for (const file of this.unexamined) {
      const keys = this.keysOf(file);
      this.keysByFile.set(file, keys);
      for (const key of keys) {
        const files = this.filesByKey.get(key);
        if (files) files.push(file);
        else this.filesByKey.set(key, [file]);
      }
      this.unexamined.delete(file);
    }
  }

  private forget(file: ProjectFile): boolean {
    for (const key of this.keysByFile.get(file) ?? []) {
      const files = this.filesByKey.get(key);
      if (files && files.length > 1) files.splice(files.indexOf(file), 1);
      else this.filesByKey.delete(key);
    }
    return this.keysByFile.delete(file);
  }
}
