// Loads the bundles in dist/ with the bytecode that the build left beside them, which spares V8 parsing and compiling.
// Nothing is written at run time, and bytecode that does not fit is passed over.
const { existsSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { setFlagsFromString } = require("node:v8");
const { Script } = require("node:vm");

// A run is short, and V8's optimizer shares the processor with it: it is to take fewer functions, inline only small
// ones, and leave out its dearest passes. Flags are part of the checksum of bytecode, so they are set here, for the
// build and the run alike. Load this file first: V8 aborts if the size to inline shrinks while it optimizes.
const flags = [
  "--interrupt-budget=150000",
  "--max-inlined-bytecode-size=70",
  "--max-inlined-bytecode-size-cumulative=200",
  "--no-turbo-loop-peeling",
  "--no-turbo-escape",
  "--no-turbo-load-elimination",
];
// Later releases of V8 have a quicker optimizer in between, and lack some of these flags.
if (process.versions.v8.startsWith("11.")) for (const flag of flags) setFlagsFromString(flag);

const dist = join(__dirname, "dist");
const loaded = new Map();

function compile(source, filename, cachedData) {
  return new Script(`(function (module, exports, require, __filename, __dirname) {${source}\n})`, {
    filename,
    cachedData,
  });
}

/** V8 compares only the length of the source, so bytecode starts with the bundle's last line, which is its hash. */
function bytecodeHeader(source) {
  return Buffer.from(`${process.version} ${process.arch} ${source.slice(source.lastIndexOf("\n") + 1)}\n`);
}

function readBytecode(filename, source) {
  try {
    const content = readFileSync(`${filename}.bytecode`);
    const header = bytecodeHeader(source);
    return header.equals(content.subarray(0, header.length)) ? content.subarray(header.length) : undefined;
  } catch {
    return undefined;
  }
}

function requireFromBundle(name) {
  return name.startsWith("./") ? loadBundle(name.slice("./".length)) : require(name);
}

function loadBundle(name) {
  if (loaded.has(name)) return loaded.get(name);
  const filename = join(dist, name);
  // On Node 20 this is quicker than reading the file as text.
  const source = readFileSync(filename).toString();
  const run = compile(source, filename, readBytecode(filename, source)).runInThisContext();
  const bundle = { exports: {} };
  run.call(bundle.exports, bundle, bundle.exports, requireFromBundle, filename, dist);
  loaded.set(name, bundle.exports);
  return bundle.exports;
}

function isBuilt() {
  return existsSync(join(dist, "main.cjs"));
}

module.exports = { bytecodeHeader, compile, dist, isBuilt, loadBundle };
