import { MemoryFileSystem } from "./memory-file-system.ts";
import type { ProjectOptions } from "./options.ts";
import { resolvePath } from "./paths.ts";
import { Project } from "./project.ts";

export const memoryRoot = "/project";

/** Relative paths lie under `memoryRoot`. */
export function memoryFileSystem(files: Readonly<Record<string, string | Uint8Array>>): MemoryFileSystem {
  const fileSystem = new MemoryFileSystem();
  for (const [path, content] of Object.entries(files)) fileSystem.write(resolvePath(memoryRoot, path), content);
  return fileSystem;
}

/** A project that sees these files, a `.luarc.json` among them, and nothing of the machine. */
export function memoryProject(files: Readonly<Record<string, string>>, options: ProjectOptions = {}): Project {
  return new Project({ root: memoryRoot, fileSystem: memoryFileSystem(files), environment: {}, ...options });
}
