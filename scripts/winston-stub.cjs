// Stands in for the logger of the `neovim` package, which is two thirds of its size and whose output nobody reads.
function ignore() {}

module.exports = {
  createLogger: () => ({ add: ignore, debug: ignore, info: ignore, warn: ignore, error: ignore }),
  format: { combine: ignore, printf: ignore, splat: ignore, timestamp: ignore },
  transports: { Console: ignore, File: ignore },
};
