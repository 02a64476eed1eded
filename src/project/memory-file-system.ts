import type { FileStatus, FileSystem, FolderEntry } from "./file-system.ts";
import { isWithin, relativeTo } from "./paths.ts";

export class MemoryFileSystem implements FileSystem {
  private readonly files = new Map<string, Uint8Array>();

  write(path: string, content: string | Uint8Array): void {
    this.files.set(path, typeof content === "string" ? Buffer.from(content) : content);
  }

  /** Deletes a file or a whole folder. */
  delete(path: string): void {
    for (const file of this.filesWithin(path)) this.files.delete(file);
  }

  status(path: string): FileStatus | undefined {
    const content = this.files.get(path);
    if (content) return { kind: "file", size: content.length };
    return this.filesWithin(path).length > 0 ? { kind: "folder", size: 0 } : undefined;
  }

  realPath(path: string): string {
    return path;
  }

  list(folder: string): FolderEntry[] {
    const entries = new Map<string, FolderEntry>();
    for (const file of this.filesWithin(folder)) {
      const [name, deeper] = relativeTo(folder, file).split("/");
      if (name) entries.set(name, { name, kind: deeper === undefined ? "file" : "folder" });
    }
    return [...entries.values()];
  }

  read(path: string): Uint8Array {
    const content = this.files.get(path);
    if (!content) throw new Error("no such file or directory");
    return content;
  }

  private filesWithin(folder: string): string[] {
    return [...this.files.keys()].filter((file) => isWithin(file, folder));
  }
}
