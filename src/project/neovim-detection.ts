/** Tells a Neovim config or plugin from other Lua projects. */
import { type FileSystem, namesIn } from "./file-system.ts";
import { baseName, isWithin, relativeTo } from "./paths.ts";

/** The folders of `runtimepath` that hold Lua, the entry file of a config, and a config among dotfiles. */
const neovimPlace =
  /^(?:plugin|ftplugin|ftdetect|after|colors|lsp|indent|syntax|compiler)\/|^init\.lua$|(?:^|\/)(?:lua|nvim)\//;
const testPlace = /(?:^|\/)(?:tests?|specs?)\/|_(?:spec|test)\.lua$/;
const ownVim = /\blocal vim = (?:\{|require)/;
const vimDefinition = /^(?:_G\.)?vim *= *(?:(?:_G\.)?vim or )?\{/m;

/** Longer lines are data; looking further back for a comment would take quadratic time. */
const MAX_LINE_LENGTH = 300;

export type VimEvidence = "defines" | "uses" | "none";

function usesVim(text: string): boolean {
  for (let at = text.indexOf("vim."); at >= 0; at = text.indexOf("vim.", at + 1)) {
    const before = text.slice(Math.max(at - MAX_LINE_LENGTH, 0), at);
    const line = before.slice(Math.max(before.lastIndexOf("\n"), before.lastIndexOf("\r")) + 1);
    if (!/[\w./"'-]/.test(line.slice(-1)) && !line.includes("--"))
      return !(text.includes("local vim =") && ownVim.test(text));
  }
  return false;
}

/** The plugin's options for one root. It runs in Neovim whatever the project around it is, so it is no part of that. */
export const EDITOR_CONFIG_NAME = ".lcats.lua";

/** What one file says of its project. A lone file speaks for itself wherever it lies. */
export function vimEvidence(root: string | undefined, path: string, text: string): VimEvidence {
  if (root === undefined && baseName(path) === EDITOR_CONFIG_NAME) return "uses";
  const relative = root !== undefined && isWithin(path, root) ? relativeTo(root, path) : undefined;
  if (text.includes("vim =") && vimDefinition.test(text) && !testPlace.test(relative ?? path)) return "defines";
  const isPlaced = relative === undefined || neovimPlace.test(relative) || /\/lua(?:\/[^/]+)?$/.test(root ?? "");
  return isPlaced && usesVim(text) ? "uses" : "none";
}

/** Whether the folder is a config or a plugin even before its code uses `vim`. */
export function hasNeovimLayout(fileSystem: FileSystem, root: string, configFolder: string | undefined): boolean {
  if (configFolder !== undefined && isWithin(fileSystem.realPath(root), fileSystem.realPath(configFolder))) return true;
  const names = namesIn(fileSystem, root);
  if (names.includes("lazy-lock.json") || names.includes("nvim-pack-lock.json")) return true;
  if (!names.includes("lua") && !names.includes("init.lua")) return false;
  if (/^nvim(?:$|-)|[.-]nvim$/.test(baseName(root))) return true;
  return names.includes("plugin") && namesIn(fileSystem, `${root}/plugin`).some((name) => name.endsWith(".vim"));
}
