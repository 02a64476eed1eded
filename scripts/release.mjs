// Builds the files of a release, at the version in package.json. It needs npm, tar and luarocks, and publishes nothing.
//
//   node scripts/release.mjs [--tag TAG] [--url URL] FOLDER
//
// --tag   fails unless this is the version's git tag
// --url   the folder from which the files will be served, for the rockspec; by default FOLDER
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "rplugin/lcats/dist");
const read = (...parts) => readFileSync(join(...parts), "utf8");
const { name, version } = JSON.parse(read(root, "package.json"));
const archive = `${name}-${version}.tgz`;
const rockVersion = `${version}-1`;

function run(folder, program, ...args) {
  execFileSync(program, args, { cwd: folder, stdio: ["ignore", "ignore", "inherit"] });
}

function readArguments() {
  const options = { tag: { type: "string" }, url: { type: "string" } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (positionals.length !== 1) throw new Error("usage: release.mjs [--tag TAG] [--url URL] FOLDER");
  // LuaRocks has no spelling for the rest of SemVer.
  if (!/^\d+\.\d+\.\d+$/.test(version)) throw new Error(`The version ${version} is not MAJOR.MINOR.PATCH.`);
  if (values.tag !== undefined && values.tag !== `v${version}`) {
    throw new Error(`The tag is ${values.tag}, but the version in package.json is ${version}.`);
  }
  const folder = resolve(positionals[0]);
  return { folder, url: values.url ?? `file://${folder}` };
}

/** esbuild heads each module in a bundle with its path. */
function bundledPackages() {
  const bundles = readdirSync(dist).filter((file) => file.endsWith(".cjs"));
  const headers = bundles.flatMap((file) => [
    ...read(dist, file).matchAll(/^\/\/ (.*node_modules\/(?:@.+?\/)?.+?)\//gm),
  ]);
  return [...new Set(headers.map(([, folder]) => resolve(root, folder)))].sort();
}

function noticeOf(folder) {
  const manifest = JSON.parse(read(folder, "package.json"));
  const source = manifest.repository?.url ?? manifest.repository ?? manifest.homepage;
  const texts = readdirSync(folder).flatMap((file) => (/^licen[cs]e/i.test(file) ? [read(folder, file)] : []));
  return [`== ${manifest.name} ${manifest.version} (${manifest.license}), from ${source}\n`, ...texts].join("\n");
}

function buildBundle() {
  rmSync(dist, { recursive: true, force: true });
  run(root, process.execPath, "scripts/build.mjs");
  writeFileSync(join(dist, "LICENSES.txt"), bundledPackages().map(noticeOf).join("\n"));
}

/** The rock is made from the npm package, so both hold the same bytes. */
function buildRock(folder, url) {
  const rockspec = join(folder, `${name}-${rockVersion}.rockspec`);
  const text = read(root, `${name}-scm-1.rockspec`)
    .replace(/^(?:--.*\n)+/, "")
    .replace(/^version = .*/m, `version = "${rockVersion}"`)
    .replace(/^source = .*/m, () => `source = { url = ${JSON.stringify(`${url}/${archive}`)}, dir = "package" }`);
  writeFileSync(rockspec, text);
  const scratch = mkdtempSync(join(tmpdir(), "lcats-release-"));
  const tree = `--tree=${join(scratch, "tree")}`;
  try {
    run(scratch, "tar", "-xzf", join(folder, archive));
    run(join(scratch, "package"), "luarocks", tree, "make", rockspec);
    run(folder, "luarocks", tree, "pack", name, rockVersion);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

try {
  const { folder, url } = readArguments();
  mkdirSync(folder, { recursive: true });
  buildBundle();
  run(root, "npm", "pack", "--ignore-scripts", "--loglevel=error", "--pack-destination", folder);
  buildRock(folder, url);
  for (const file of readdirSync(folder)) console.log(join(folder, file));
} catch (error) {
  console.error(`release: ${error.message}`);
  process.exitCode = 1;
}
