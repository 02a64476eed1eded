/** Paths inside a project are absolute, with forward slashes and an upper-case drive letter. */
import { posix } from "node:path";

export function isAbsolute(path: string): boolean {
  return /^(?:[A-Za-z]:)?[\\/]/.test(path);
}

export function normalizePath(path: string): string {
  const isWindows = process.platform === "win32" || /^[A-Za-z]:[\\/]/.test(path);
  const slashed = isWindows ? path.replaceAll("\\", "/").replace(/^[a-z]:/, (drive) => drive.toUpperCase()) : path;
  const share = isWindows && slashed.startsWith("//") ? "/" : "";
  return share + posix.normalize(slashed).replace(/(?<=[^:])\/$/, "");
}

export function resolvePath(folder: string, path: string): string {
  return normalizePath(isAbsolute(path) ? path : `${folder}/${path}`);
}

export function childPath(folder: string, name: string): string {
  return folder.endsWith("/") ? folder + name : `${folder}/${name}`;
}

export const parentOf = posix.dirname;
export const baseName = posix.basename;

/** Whether the path is the folder or lies in it. */
export function isWithin(path: string, folder: string): boolean {
  return (
    path.startsWith(folder) && (path.length === folder.length || path[folder.length] === "/" || folder.endsWith("/"))
  );
}

/** The path must lie in the folder. */
export function relativeTo(folder: string, path: string): string {
  return path.slice(folder.endsWith("/") ? folder.length : folder.length + 1);
}

export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function byPath(a: { readonly path: string }, b: { readonly path: string }): number {
  return compareText(a.path, b.path);
}
