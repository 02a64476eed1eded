// Bundles lcats into rplugin/lcats/dist/. All of our own code for the main thread is one bundle, so the analyzer exists
// once; the large packages are bundles of their own, loaded when the module that imports them is first needed.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { setFlagsFromString } from "node:v8";

// `import` would scan esbuild for its exports first, which starts the optimizer before bundles.cjs has set its flags.
const require = createRequire(import.meta.url);
const { bytecodeHeader, compile, dist } = require("../rplugin/lcats/bundles.cjs");
const { build } = require("esbuild");

const root = fileURLToPath(new URL("..", import.meta.url));

const packageBundles = {
  protocol: "vscode-languageserver-protocol/node",
  neovim: "neovim",
  stylua: "@johnnymorganz/stylua",
};
const binaries = ["@johnnymorganz/stylua/stylua_lib_bg.wasm", "wasmoon/dist/glue.wasm"];
/** The bundles on the way to the first answer. */
const precompiled = ["main.cjs", "protocol.cjs"];

const separatePackages = {
  name: "separate-packages",
  setup({ onResolve }) {
    for (const [name, entry] of Object.entries(packageBundles)) {
      const filter = new RegExp(`^${entry.replace(/\/node$/, "(/node)?")}$`);
      onResolve({ filter }, () => ({ path: `./${name}.cjs`, external: true }));
    }
  },
};

function bundle(entryPoints, plugins = []) {
  return build({
    absWorkingDir: root,
    entryPoints,
    plugins,
    outdir: dist,
    outExtension: { ".js": ".cjs" },
    bundle: true,
    platform: "node",
    target: "node20",
    format: "cjs",
    mainFields: ["module", "main"],
    alias: { winston: "./scripts/winston-stub.cjs" },
    loader: { ".lua": "text" },
    // Turns `import()` into a deferred `require`, which spares starting Node's loader of ES modules.
    supported: { "dynamic-import": false },
    metafile: true,
    write: false,
    logLevel: "warning",
  });
}

/** A running lcats or a second build never sees half a file. */
function publish(name, content) {
  const path = join(dist, name);
  const temporary = `${path}.${process.pid}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(temporary, content);
  renameSync(temporary, path);
}

function hashOf(content) {
  return createHash("sha256").update(content).digest("hex");
}

function bytecodeOf(source, path) {
  // V8 would compile each function at its first call, and store only those that have run.
  setFlagsFromString("--no-lazy");
  const script = compile(source, path);
  setFlagsFromString("--lazy");
  return Buffer.concat([bytecodeHeader(source), script.createCachedData()]);
}

function publishBundle({ path, text }) {
  const name = basename(path);
  const source = `${text}// ${hashOf(text)}`;
  if (precompiled.includes(name)) publish(`${name}.bytecode`, bytecodeOf(source, path));
  publish(name, source);
}

/** The bundle embeds the definitions; an editor needs them as files, to jump to. */
function publishDefinitions() {
  const folder = join(root, "src/stdlib");
  for (const name of readdirSync(folder, { recursive: true })) {
    if (name.endsWith(".lua")) publish(join("stdlib", name), readFileSync(join(folder, name)));
  }
}

/** Tells the Neovim plugin whether the sources have changed since the build. */
function publishSourceHashes(results) {
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const own = inputs.filter((path) => !path.includes("node_modules/"));
  const paths = [...own, "scripts/build.mjs", "package-lock.json"].filter((path) => existsSync(join(root, path)));
  const hashes = paths.sort().map((path) => [path, hashOf(readFileSync(join(root, path)))]);
  publish("sources.json", JSON.stringify(Object.fromEntries(hashes), undefined, 2));
}

// Node prefers StyLua's ES module, which finds its binary through `import.meta`; a CommonJS bundle has none.
const entryFile = (entry) => require.resolve(entry).replace(/stylua_lib_node\.mjs$/, "stylua_lib_node.cjs");
const packageEntries = Object.entries(packageBundles).map(([name, entry]) => [name, entryFile(entry)]);
const results = await Promise.all([
  bundle({ ...Object.fromEntries(packageEntries), "lua-worker": "src/hooks/lua-worker.ts" }),
  bundle({ main: "src/cli/main.ts" }, [separatePackages]),
]).catch((error) => {
  // esbuild has printed the errors that it found in the sources.
  if (!error.errors) throw error;
  process.exit(1);
});
for (const binary of binaries) publish(basename(binary), readFileSync(require.resolve(binary)));
publishDefinitions();
for (const { outputFiles } of results) outputFiles.forEach(publishBundle);
publishSourceHashes(results);
