/** Builds a release from a copy of the sources, and uses each file as its users would. */
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { files, version } from "../../package.json";
import { neovims } from "../support/neovims.ts";
import { isolatedEnvironment } from "./support/environment.ts";

const BUILD_PATIENCE_MS = 180_000;

const repository = fileURLToPath(new URL("../..", import.meta.url));
const example = join(repository, "examples/faults");
const scratch = realpathSync(mkdtempSync(join(tmpdir(), "lcats-")));
const sources = join(scratch, "sources");
const release = join(scratch, "release");
const script = join(sources, "scripts/release.mjs");

beforeAll(() => {
  const filter = (path: string) => !path.endsWith("/dist");
  for (const name of [...files, "src", "scripts", "package.json", "lcats-scm-1.rockspec", "LICENSE"]) {
    cpSync(join(repository, name), join(sources, name), { recursive: true, filter });
  }
  symlinkSync(join(repository, "node_modules"), join(sources, "node_modules"));
  execFileSync(process.execPath, [script, "--tag", `v${version}`, release], { stdio: "pipe" });
}, BUILD_PATIENCE_MS);

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test("a release is three files of one version", () => {
  const names = [`lcats-${version}-1.all.rock`, `lcats-${version}-1.rockspec`, `lcats-${version}.tgz`];
  expect(readdirSync(release).sort()).toEqual(names);
});

test("the tag of another version is refused", () => {
  expect(spawnSync(process.execPath, [script, "--tag", "v0.0.0", release], { encoding: "utf8" })).toMatchObject({
    status: 1,
    stderr: `release: The tag is v0.0.0, but the version in package.json is ${version}.\n`,
  });
});

test("the npm package gives the command, with the licences of what it bundles", () => {
  const prefix = join(scratch, "npm");
  const archive = join(release, `lcats-${version}.tgz`);
  const env = isolatedEnvironment(scratch);
  execFileSync("npm", ["install", "--global", "--offline", "--prefix", prefix, archive], { env, stdio: "pipe" });
  const { status, stdout } = spawnSync(join(prefix, "bin/lcats"), ["check", example], { encoding: "utf8" });
  expect([status, stdout]).toEqual([1, expect.stringContaining("[param-type-mismatch]")]);
  const licences = readFileSync(join(prefix, "lib/node_modules/lcats/rplugin/lcats/dist/LICENSES.txt"), "utf8");
  expect(licences).toMatch(/^== wasmoon .*\(MIT\)/m);
});

test.each(neovims())("the rock, laid out as rocks.nvim does, checks a project in %s", (nvim) => {
  const env = isolatedEnvironment(scratch);
  const data = `${env.HOME}/.local/share/nvim`;
  const rock = join(release, `lcats-${version}-1.all.rock`);
  execFileSync("luarocks", ["--lua-version=5.1", `--tree=${data}/rocks`, "install", rock], { env, stdio: "pipe" });
  mkdirSync(`${data}/site/pack/luarocks/opt`, { recursive: true });
  symlinkSync(`${data}/rocks/lib/luarocks/rocks-5.1/lcats/${version}-1`, `${data}/site/pack/luarocks/opt/lcats`);
  const modules = `${data}/rocks/share/lua/5.1`;
  const commands = [
    `lua package.path = package.path .. ";${modules}/?.lua;${modules}/?/init.lua"`,
    "packadd lcats",
    "autocmd User LcatsCheckDone lua io.write(vim.json.encode(vim.fn.getqflist())) vim.cmd.qall()",
    "Lcats check",
  ];
  const args = ["--headless", "-n", "-i", "NONE", ...commands.flatMap((command) => ["-c", command])];
  const { stdout, stderr } = spawnSync(nvim, args, { env, cwd: example, encoding: "utf8", timeout: 50_000 });
  expect(stdout, stderr).toContain("[param-type-mismatch]");
});
