import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { normalizePath } from "./paths.ts";

export interface FolderEntry {
  readonly name: string;
  readonly kind: "file" | "folder" | "link";
}

export interface FileStatus {
  readonly kind: "file" | "folder";
  readonly size: number;
}

/** All that a project knows of the disk. Devices and pipes do not exist here: reading one could block for ever. */
export interface FileSystem {
  /** Follows links. */
  status(path: string): FileStatus | undefined;
  /** Gives the path itself where nothing exists. */
  realPath(path: string): string;
  /** These two throw where they cannot read. */
  list(folder: string): FolderEntry[];
  read(path: string): Uint8Array;
}

export const diskFileSystem: FileSystem = {
  status(path) {
    try {
      const status = statSync(path, { throwIfNoEntry: false });
      const kind = status?.isFile() ? "file" : status?.isDirectory() ? "folder" : undefined;
      return status && kind && { kind, size: status.size };
    } catch {
      return undefined;
    }
  },
  realPath(path) {
    try {
      return normalizePath(realpathSync.native(path));
    } catch {
      return path;
    }
  },
  list(folder) {
    const entries: FolderEntry[] = [];
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const kind = entry.isFile() ? "file" : entry.isDirectory() ? "folder" : entry.isSymbolicLink() && "link";
      if (kind) entries.push({ name: entry.name, kind });
    }
    return entries;
  },
  read: (path) => readFileSync(path),
};

/** The sorted names in a folder that need not exist. */
export function namesIn(fileSystem: FileSystem, folder: string): string[] {
  if (fileSystem.status(folder)?.kind !== "folder") return [];
  try {
    const entries = fileSystem.list(folder);
    return entries.map((entry) => entry.name).sort();
  } catch {
    return [];
  }
}
