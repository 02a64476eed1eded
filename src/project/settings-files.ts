/** Finds and reads the sources of a project's settings. */
import {
  type EvaluateLua,
  readJsonDocument,
  readLuaDocument,
  type SettingsDocument,
  valueDocument,
} from "../config/document.ts";
import type { Problem } from "../config/problem.ts";
import type { SettingsSource } from "../config/resolve.ts";
import type { FileSystem } from "./file-system.ts";
import { type Machine, machineOf } from "./machine.ts";
import type { ProjectOptions } from "./options.ts";
import { baseName, childPath, normalizePath, parentOf, resolvePath } from "./paths.ts";
import { readText } from "./read-text.ts";

export const settingsFileNames = [".luarc.json", ".luarc.jsonc", ".emmyrc.json", ".emmyrc.lua"];

/** The nearest folder at or above the path that has settings, or else the nearest repository, below the home folder. */
export function findRoot(path: string, { fileSystem, home }: Machine = machineOf({})): string | undefined {
  const folders: string[] = [];
  for (let folder = normalizePath(path); folder !== home && !folders.includes(folder); folder = parentOf(folder)) {
    folders.push(folder);
  }
  const nearestWith = (markers: readonly string[]) =>
    folders.find((folder) => markers.some((marker) => fileSystem.status(childPath(folder, marker))));
  return nearestWith([...settingsFileNames, ".lcats.lua"]) ?? nearestWith([".git"]);
}

const noLua: EvaluateLua = () => {
  throw new Error("settings in Lua are not available here");
};

export function readDocument(fileSystem: FileSystem, path: string, evaluate = noLua): SettingsDocument | Problem {
  const text = readText(fileSystem, path);
  if (typeof text !== "string") return text;
  const isJson = /\.jsonc?$/.test(path) || /^\s*[{/]/.test(text);
  return isJson ? readJsonDocument(path, text) : readLuaDocument(path, text, evaluate);
}

export function configPathOf({ root, configPath }: ProjectOptions): string | undefined {
  return configPath === undefined ? undefined : resolvePath(root ?? process.cwd(), configPath);
}

/** From the weakest source to the strongest. */
export function readSettingsSources(
  options: ProjectOptions,
  fileSystem: FileSystem,
  problems: Problem[],
): SettingsSource[] {
  const { root, clientSettings = [], overrides = {}, hooks } = options;
  const inRoot = (name: string) =>
    root && fileSystem.status(childPath(root, name)) ? childPath(root, name) : undefined;
  const luarc = inRoot(".luarc.json") ?? inRoot(".luarc.jsonc");
  const paths = new Set([inRoot(".emmyrc.json"), inRoot(".emmyrc.lua"), luarc, configPathOf(options)]);
  const sources = clientSettings.toReversed().map((value): SettingsSource => {
    return { document: valueDocument("client settings", value), format: "luarc" };
  });
  for (const path of paths) {
    if (path === undefined) continue;
    const document = readDocument(fileSystem, path, hooks?.evaluateSettings);
    if ("message" in document) problems.push(document);
    else sources.push({ document, format: baseName(path).includes("emmyrc") ? "emmyrc" : "luarc" });
  }
  return [...sources, { document: valueDocument("command line", overrides), format: "luarc" }];
}
