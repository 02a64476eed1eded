import { pathToFileURL } from "node:url";
import { URI } from "vscode-uri";
import { normalizePath } from "../../project/paths.ts";

/** Where documents stand that have no path. Nothing is ever read from or written to it. */
const VIRTUAL_FOLDER = "/(unsaved)";

export interface Address {
  readonly scheme: string;
  readonly path: string;
  /** A buffer that has yet to be given a name. */
  readonly isUnnamed: boolean;
}

export function addressOf(uri: string): Address {
  const { scheme, path, fsPath } = URI.parse(uri);
  // Neovim sends `file://` for a buffer without a name.
  const isUnnamed = scheme === "untitled" || (scheme === "file" && path === "/");
  if (scheme === "file" && !isUnnamed) return { scheme, path: normalizePath(fsPath), isUnnamed };
  return { scheme, path: `${VIRTUAL_FOLDER}/${encodeURIComponent(uri)}`, isUnnamed };
}

export function folderPathOf(uri: string): string | undefined {
  const { scheme, fsPath } = URI.parse(uri);
  return scheme === "file" ? normalizePath(fsPath) : undefined;
}

export function uriOfPath(path: string): string {
  return pathToFileURL(path).href;
}
