import { homedir } from "node:os";
import { diskFileSystem, type FileSystem } from "./file-system.ts";
import type { ProjectOptions } from "./options.ts";
import { normalizePath } from "./paths.ts";

/** The world outside the project. */
export interface Machine {
  readonly fileSystem: FileSystem;
  readonly home: string | undefined;
  /** An empty variable counts as unset. */
  variable(name: string): string | undefined;
}

export function machineOf({ fileSystem, environment }: Pick<ProjectOptions, "fileSystem" | "environment">): Machine {
  const variable = (name: string) => {
    const value = (environment ?? process.env)[name];
    return typeof value === "string" && value !== "" ? value : undefined;
  };
  const home = variable("HOME") ?? variable("USERPROFILE") ?? (environment ? undefined : accountHome());
  return { fileSystem: fileSystem ?? diskFileSystem, home: home && normalizePath(home), variable };
}

function accountHome(): string | undefined {
  try {
    return homedir();
  } catch {
    // A container may run under an id that has no account.
    return undefined;
  }
}
