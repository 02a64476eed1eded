// Runs a TypeScript file, which Node 20 cannot do by itself.
//
//   node scripts/run-ts.mjs FILE [ARGUMENT...]
import { rmSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";

const [file] = process.argv.splice(2, 1);
const url = JSON.stringify(pathToFileURL(file).href);
// From inside node_modules, the bundle finds the packages.
const bundle = new URL(`../node_modules/.cache/lcats/${process.pid}.mjs`, import.meta.url);
process.on("exit", () => rmSync(bundle, { force: true }));
await build({
  entryPoints: [file],
  outfile: fileURLToPath(bundle),
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  loader: { ".lua": "text" },
  // What the analyzer expects of the CommonJS bundle that it normally runs in.
  banner: { js: `const require = (await import("node:module")).createRequire(${url});` },
  define: { "import.meta.url": url, __dirname: JSON.stringify(resolve(file, "..")) },
});
await import(bundle.href);
