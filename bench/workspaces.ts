/** The code that is measured. It is made anew for each run, in the user's cache folder. */
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { type Contender, findProgram } from "./contenders.ts";

/** Texts by their relative paths. */
export type Files = Readonly<Record<string, string>>;

export const cacheFolder = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "lcats/bench");

/** A large file of the reference workspace that much else depends on. */
export const SAMPLE_FILE = "lua/vim/lsp/util.lua";

/** That of Debian's Neovim 0.12; on another system, that of the `nvim` on PATH. */
export function findNeovimRuntime(): string {
  const isDebian = findProgram("apt-get") && /^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"));
  const nvim = isDebian ? execFileSync("scripts/debian-nvim", ["forky"], { encoding: "utf8" }).trim() : "nvim";
  const args = ["--clean", "--headless", "--cmd", "lua io.write(vim.env.VIMRUNTIME)", "--cmd", "quit"];
  return execFileSync(nvim, args, { encoding: "utf8" });
}

/** The reference workspace: the `lua/` folder of the runtime. */
export function referenceFiles(runtime: string): Files {
  const names = readdirSync(join(runtime, "lua"), { recursive: true, encoding: "utf8" });
  const paths = names.filter((name) => name.endsWith(".lua")).map((name) => `lua/${name}`);
  return Object.fromEntries(paths.sort().map((path) => [path, readFileSync(join(runtime, path), "utf8")]));
}

export function writeFolder(name: string, files: Files): string {
  const folder = join(cacheFolder, name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

/** Each contender has its own copy, since each would also read the settings of the other. */
export function writeWorkspace(name: string, contender: Contender, files: Files, libraries?: string[]): string {
  return writeFolder(`${name}-${contender.name}`, { ...files, ...contender.settingsFile(libraries) });
}

/** Keeps the user's own settings and plugins out. */
export function isolatedEnvironment(variables: NodeJS.ProcessEnv = {}): NodeJS.ProcessEnv {
  const empty = join(cacheFolder, "empty");
  return { ...process.env, HOME: empty, XDG_CONFIG_HOME: empty, XDG_DATA_HOME: empty, ...variables };
}
