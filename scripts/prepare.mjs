// npm's `prepare`: builds the bundle. npm passes `--global` on to the install inside a git clone, which then gets none of
// the packages that the build needs and, without `--install-links`, leaves a link to the deleted clone.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";

const { npm_execpath: npm, npm_config_global: isGlobal, npm_config_install_links: isCopied } = process.env;

if (isGlobal === "true" && !existsSync("node_modules/esbuild")) {
  if (isCopied !== "true") {
    console.error("lcats: To install from the sources, run `npm install --global` with `--install-links`.");
    process.exit(1);
  }
  const install = ["ci", "--global=false", "--prefix=.", "--include=dev", "--ignore-scripts", "--no-audit"];
  execFileSync(process.execPath, [npm, ...install], { stdio: ["ignore", "ignore", "inherit"] });
}
await import("./build.mjs");
