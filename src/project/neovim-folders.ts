/** Finds Neovim's runtime, config and plugins on the machine. */
import { delimiter } from "node:path";
import { type FileSystem, namesIn } from "./file-system.ts";
import type { Machine } from "./machine.ts";
import { isAbsolute, normalizePath, parentOf, resolvePath } from "./paths.ts";

/** Neovim starts in a fraction of this; a wrapper that hangs must not hang the check. */
const NVIM_TIME_LIMIT_MS = 3000;

const isWindows = process.platform === "win32";

export function isNeovimRuntime(fileSystem: FileSystem, folder: string): boolean {
  return fileSystem.status(`${folder}/lua/vim/lsp.lua`) !== undefined;
}

function askForRuntime(nvim: string): string {
  // Loading this module takes milliseconds that few runs need.
  const { spawnSync }: typeof import("node:child_process") = require("node:child_process");
  const args = ["--clean", "--headless", "-n", "--cmd", "lua io.write(vim.env.VIMRUNTIME)", "--cmd", "quit"];
  const options = {
    cwd: parentOf(nvim),
    encoding: "utf8",
    timeout: NVIM_TIME_LIMIT_MS,
    killSignal: "SIGKILL",
  } as const;
  return spawnSync(nvim, args, { ...options, stdio: ["ignore", "pipe", "ignore"] }).stdout ?? "";
}

/** Starts `nvim` only where the runtime does not lie beside it, as with a wrapper script or an AppImage. */
export function findRuntime({ fileSystem, variable }: Machine): string | undefined {
  const confirmed = (folder: string | undefined) =>
    folder && isAbsolute(folder) && isNeovimRuntime(fileSystem, folder) ? normalizePath(folder) : undefined;
  const named = variable("VIMRUNTIME");
  if (named && isAbsolute(named) && fileSystem.status(`${named}/lua`)) return normalizePath(named);
  // A relative entry would let the checked repository supply the program.
  const folders = (variable("PATH") ?? "").split(delimiter).filter(isAbsolute);
  const programs = folders.map((folder) => resolvePath(folder, isWindows ? "nvim.exe" : "nvim"));
  const nvim = programs.find((program) => fileSystem.status(program)?.kind === "file");
  if (!nvim) return undefined;
  const beside = resolvePath(fileSystem.realPath(nvim), "../../share/nvim/runtime");
  return confirmed(beside) ?? confirmed(askForRuntime(nvim));
}

function standardFolder({ home, variable }: Machine, kind: "config" | "data"): string | undefined {
  const usual = isWindows
    ? variable("LOCALAPPDATA")
    : home && `${home}/${kind === "data" ? ".local/share" : ".config"}`;
  const base = variable(`XDG_${kind.toUpperCase()}_HOME`) ?? usual;
  const name = (variable("NVIM_APPNAME") ?? "nvim") + (isWindows && kind === "data" ? "-data" : "");
  return base && resolvePath(base, name);
}

export function configFolder(machine: Machine): string | undefined {
  return standardFolder(machine, "config");
}

/** The plugins of lazy.nvim, vim-plug and Neovim's own packages, and the one folder with the modules of rocks.nvim. */
export function findPluginFolders(machine: Machine): string[] {
  const children = (folder: string) => namesIn(machine.fileSystem, folder).map((name) => `${folder}/${name}`);
  const packages = (folder: string) =>
    children(`${folder}/pack`).flatMap((pack) => [...children(`${pack}/start`), ...children(`${pack}/opt`)]);
  const data = standardFolder(machine, "data");
  const config = configFolder(machine);
  return [
    ...(data ? [...children(`${data}/lazy`), ...packages(`${data}/site`), ...children(`${data}/plugged`)] : []),
    ...(config ? packages(config) : []),
    ...(data ? [`${data}/rocks/share/lua/5.1`] : []),
  ];
}
