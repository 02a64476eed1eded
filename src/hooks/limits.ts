/** For a settings file, the loading of a plugin and one `OnSetText`. Everything else waits for these. */
export const BLOCKING_LIMIT_SECONDS = 5;

/** For one `ResolveRequire`, which may run a build tool and which the editor does not wait for. */
export const RESOLVE_LIMIT_SECONDS = 10;

/** Many times the largest file that is analysed, and small enough for a CI runner. */
export const MAX_LUA_MEMORY = 256 * 1024 * 1024;
