import type { Dialect } from "../syntax/dialect.ts";
import { keyDefinitions } from "./keys.ts";

export type SettingKey = keyof typeof keyDefinitions;

/** The validated settings in force, keyed by their names without `Lua.`. Paths are as the user wrote them. */
export type Settings = { readonly [K in SettingKey]: (typeof keyDefinitions)[K]["default"] };

export const settingKeys = Object.keys(keyDefinitions) as readonly SettingKey[];

export const defaultSettings = Object.fromEntries(
  settingKeys.map((key) => [key, keyDefinitions[key].default]),
) as Settings;

export function isSettingKey(name: string): name is SettingKey {
  return Object.hasOwn(keyDefinitions, name);
}

export function dialectOf(settings: Settings): Dialect {
  return {
    version: settings["runtime.version"],
    nonstandardSymbols: settings["runtime.nonstandardSymbol"],
    luaJitExtensions: settings["runtime.enableLuaJITExtensions"],
    unicodeNames: settings["runtime.unicodeName"],
  };
}
