import type { LuaVersion } from "./dialect.ts";
import { keywordTokens } from "./tokens.ts";

export function reservesGoto(version: LuaVersion | undefined): boolean {
  return version !== "Lua 5.1" && version !== "LuaJIT";
}

/** Without a version, whether any version reserves the word. */
export function isKeyword(word: string, version?: LuaVersion): boolean {
  return keywordTokens.has(word) || (word === "goto" && reservesGoto(version));
}

/** Whether the text can name a variable or follow a dot. */
export function isValidName(text: string, version?: LuaVersion): boolean {
  return /^[A-Za-z_]\w*$/.test(text) && !isKeyword(text, version);
}
