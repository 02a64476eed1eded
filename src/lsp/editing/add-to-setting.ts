/** The command that changes a settings file. An edit would sit unsaved in a hidden buffer, and so have no effect. */
import { writeFileSync } from "node:fs";
import { LSPErrorCodes, ResponseError } from "vscode-languageserver-protocol/node";
import { findEntries } from "../../config/entries.ts";
import { causeOf, formatPlace, type Problem } from "../../config/problem.ts";
import { listSettings, type SettingItem } from "../../ide/actions/action.ts";
import { withSettingItem } from "../../ide/actions/settings-edit.ts";
import { diskFileSystem } from "../../project/file-system.ts";
import { childPath } from "../../project/paths.ts";
import type { Program } from "../../project/program.ts";
import { Project } from "../../project/project.ts";
import { readText } from "../../project/read-text.ts";
import { readDocument } from "../../project/settings-files.ts";
import type { Feature, RequestContext } from "../feature.ts";
import { invalidParams } from "../router.ts";

/** Its arguments are the URI of a file of the project, the key and the item. */
export const ADD_TO_SETTING = "lcats.addToSetting";

/** The JSON file that gives the key now, or else the project's `.luarc.json`. None where that would be overruled. */
export function settingsFileFor(program: Program, key: SettingItem["key"]): string | undefined {
  if (!(program instanceof Project) || program.root === undefined) return undefined;
  const { root } = program;
  const origin = program.origins.get(key)?.path;
  if (origin && diskFileSystem.status(origin) && origin !== childPath(root, ".emmyrc.lua")) {
    const document = readDocument(diskFileSystem, origin);
    if ("message" in document) return undefined;
    if (findEntries(document.value, (name) => name === key).length > 0) return origin;
  }
  const candidates = [".luarc.json", ".luarc.jsonc"].map((name) => childPath(root, name));
  return candidates.find((path) => diskFileSystem.status(path)) ?? candidates[0];
}

function refusal(problem: Problem): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, `${formatPlace(problem)}: ${problem.message}`);
}

function addItem({ fileAt }: RequestContext, [uri, name, item]: readonly unknown[]): null {
  const key = listSettings.find((known) => known === name);
  const program = typeof uri === "string" ? fileAt(uri)?.program : undefined;
  if (!program || !key || typeof item !== "string") throw invalidParams("expected a file, a setting and an item");
  const path = settingsFileFor(program, key);
  if (!path) throw new ResponseError(LSPErrorCodes.RequestFailed, `No JSON file can set \`${key}\` for this file.`);

  const text = diskFileSystem.status(path) ? readText(diskFileSystem, path) : "";
  const changed = typeof text === "string" ? withSettingItem(path, text, { key, item }, program.settings[key]) : text;
  if (typeof changed !== "string") throw refusal(changed);
  try {
    writeFileSync(path, changed);
  } catch (error) {
    throw refusal({ path, severity: "error", message: `Cannot be written: ${causeOf(error)}.` });
  }
  return null;
}

export const addToSetting: Feature = {
  register: (router) => router.onCommand(ADD_TO_SETTING, addItem),
};
