// Bundles the analyzer into rplugin/lcats/dist/.
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

await build({
  absWorkingDir: fileURLToPath(new URL("..", import.meta.url)),
  entryPoints: { main: "src/cli/main.ts" },
  outdir: "rplugin/lcats/dist",
  outExtension: { ".js": ".cjs" },
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  mainFields: ["module", "main"],
  loader: { ".lua": "text" },
  logLevel: "warning",
});
