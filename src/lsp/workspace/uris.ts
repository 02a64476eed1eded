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

/** What is no URI counts as one of an unknown scheme. */
function parseUri(uri: string): Pick<URI, "scheme" | "path" | "fsPath"> {
  try {
    // The library keeps the case of a scheme, and takes this machine for the server of a share.
    return URI.parse(
      uri.replace(/^file:(?:\/\/localhost(?=\/))?/i, (start) => (start.includes("/") ? "file://" : "file:")),
    );
  } catch {
    return { scheme: "", path: uri, fsPath: uri };
  }
}

export function addressOf(uri: string): Address {
  const { scheme, path, fsPath } = parseUri(uri);
  // Neovim sends `file://` for a buffer without a name.
  const isUnnamed = scheme === "untitled" || (scheme === "file" && path === "/");
  if (scheme === "file" && !isUnnamed) return { scheme, path: normalizePath(fsPath), isUnnamed };
  return { scheme, path: `${VIRTUAL_FOLDER}/${encodeURIComponent(uri)}`, isUnnamed };
}

export function folderPathOf(uri: string): string | undefined {
  const { scheme, fsPath } = parseUri(uri);
  return scheme === "file" ? normalizePath(fsPath) : undefined;
}

export function uriOfPath(path: string): string {
  return pathToFileURL(path).href;
}
