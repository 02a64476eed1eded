export const luaVersions = ["Lua 5.1", "Lua 5.2", "Lua 5.3", "Lua 5.4", "Lua 5.5", "LuaJIT"] as const;

export type LuaVersion = (typeof luaVersions)[number];

/** Which syntax the parser accepts without an error. */
export interface Dialect {
  readonly version: LuaVersion;
  /** The values of `runtime.nonstandardSymbol`. */
  readonly nonstandardSymbols?: readonly string[];
  readonly luaJitExtensions?: boolean;
  readonly unicodeNames?: boolean;
}
