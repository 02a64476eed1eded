import type { Dialect } from "./dialect.ts";
import { reservesGoto } from "./keywords.ts";

/** What a dialect means for the grammar. */
export interface Features {
  /** The `3` of Lua 5.3. LuaJIT counts as 5.1. */
  readonly minor: number;
  readonly isJit: boolean;
  readonly reservesGoto: boolean;
  readonly unicodeNames: boolean;
  /** The nonstandard symbols that are allowed. */
  readonly symbols: ReadonlySet<string>;
}

const LUAJIT_EXTENSIONS =
  "+= -= *= /= %= ^= //= |= &= <<= >>= ..= ~>>= ~= || && ! != continue const ?. ?.( ?.[ ?? ternary ~>> -> number_underscore";

export function featuresOf(dialect: Dialect): Features {
  const isJit = dialect.version === "LuaJIT";
  const extensions = isJit && dialect.luaJitExtensions ? LUAJIT_EXTENSIONS.split(" ") : [];
  return {
    minor: isJit ? 1 : Number(dialect.version.at(-1)),
    isJit,
    reservesGoto: reservesGoto(dialect.version),
    unicodeNames: isJit || dialect.unicodeNames === true,
    symbols: new Set(extensions.concat(dialect.nonstandardSymbols ?? [])),
  };
}
