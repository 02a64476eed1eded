/** Addons: folders with a `library/` and a `config.json` that says which projects they suit. */
import type { SettingsDocument } from "../config/document.ts";
import { compileLuaPattern, compileValid } from "../config/patterns.ts";
import type { Problem } from "../config/problem.ts";
import type { SettingsSource } from "../config/resolve.ts";
import { isRecord, texts } from "../config/value-types.ts";
import { type FileSystem, namesIn } from "./file-system.ts";
import { readDocument } from "./settings-files.ts";

export interface Addon {
  readonly folder: string;
  suits(path: string, text: string): boolean;
  /** What applying it adds to the settings. */
  readonly sources: readonly SettingsSource[];
}

function readAddon(fileSystem: FileSystem, folder: string, config: SettingsDocument): Addon {
  const { words, files, settings } = isRecord(config.value) ? config.value : ({} as Record<string, unknown>);
  const compile = (patterns: unknown) => compileValid(texts.read(patterns, () => {}) ?? [], compileLuaPattern);
  const [wordPatterns, filePatterns] = [compile(words), compile(files)];
  const plugins = [`${folder}/plugin.lua`].filter((path) => fileSystem.status(path));
  const own = { "workspace.library": [`${folder}/library`], "runtime.plugin": plugins };
  return {
    folder,
    suits: (path, text) => filePatterns.some((file) => file.test(path)) || wordPatterns.some((word) => word.test(text)),
    sources: [settings, own].map((value) => ({
      document: { value, placeOf: (at) => config.placeOf(["settings", ...at]) },
      format: "addon",
    })),
  };
}

export function findAddons(fileSystem: FileSystem, collections: readonly string[], problems: Problem[]): Addon[] {
  const folders = collections.flatMap((parent) => namesIn(fileSystem, parent).map((name) => `${parent}/${name}`));
  return folders.flatMap((folder) => {
    if (!fileSystem.status(`${folder}/config.json`)) return [];
    const config = readDocument(fileSystem, `${folder}/config.json`);
    if (!("message" in config)) return [readAddon(fileSystem, folder, config)];
    problems.push({ ...config, severity: "warning" });
    return [];
  });
}
