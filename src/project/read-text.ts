/** The one way from bytes to text, for code and settings alike. */
import { isUtf8 } from "node:buffer";
import { causeOf, type Problem } from "../config/problem.ts";
import type { Settings } from "../config/settings.ts";
import type { FileSystem } from "./file-system.ts";

export type Encoding = Settings["runtime.fileEncoding"];

/** Far above any written or generated module; the tree of a larger file would not fit in memory. */
export const MAX_FILE_MEGABYTES = 16;
export const MAX_FILE_SIZE = MAX_FILE_MEGABYTES * 1024 * 1024;

/** In Chinese text most bytes outside ASCII have another beside them; in European text few do. */
const MIN_GBK_PAIR_SHARE = 0.75;

/** Other encodings form a character of UTF-8 now and then by chance, but not this many for each byte that fits none. */
const MIN_CHARACTERS_PER_STRAY_BYTE = 3;

function utf16Order(bytes: Uint8Array, encoding: Encoding): "utf-16le" | "utf-16be" | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  // Lua starts with an ASCII character, so a zero byte gives UTF-16 away. Libraries stay readable under the setting.
  if (first && second === 0) return "utf-16le";
  if (first === 0 && second) return "utf-16be";
  if (encoding === "utf8" || encoding === "ansi" || isUtf8(bytes)) return undefined;
  return encoding === "utf16le" ? "utf-16le" : "utf-16be";
}

function decodeLegacy(bytes: Buffer): string {
  const latin1 = bytes.toString("latin1");
  const pairs = latin1.match(/[\x80-\xff][\s\S]?/g) ?? [];
  const widePairs = pairs.filter((pair) => pair.charCodeAt(1) >= 0x80);
  if (widePairs.length < pairs.length * MIN_GBK_PAIR_SHARE) return latin1;
  try {
    return new TextDecoder("gbk", { fatal: true }).decode(bytes);
  } catch {
    return latin1;
  }
}

/** Whether text that was read as UTF-8 has only a few bytes that are none, as after a paste from an old file. */
function isMostlyUtf8(text: string): boolean {
  const beyondAscii = text.replace(/[\0-\x7f]+/g, "");
  const sound = beyondAscii.replaceAll("\ufffd", "").length;
  return sound >= (beyondAscii.length - sound) * MIN_CHARACTERS_PER_STRAY_BYTE;
}

/** Drops a byte-order mark. What is neither UTF-16 nor UTF-8 is read as GBK or Latin-1. */
export function decode(content: Uint8Array, encoding: Encoding = "utf8"): string {
  const order = utf16Order(content, encoding);
  if (order) return new TextDecoder(order).decode(content);
  const start = content[0] === 0xef && content[1] === 0xbb && content[2] === 0xbf ? 3 : 0;
  const bytes = Buffer.from(content.buffer, content.byteOffset + start, content.length - start);
  const text = bytes.toString("utf8");
  return start > 0 || isUtf8(bytes) || isMostlyUtf8(text) ? text : decodeLegacy(bytes);
}

export function tooLarge(path: string): Problem {
  return { path, severity: "error", message: `The file is larger than the limit of ${MAX_FILE_MEGABYTES} MB.` };
}

export function unreadable(path: string, error: unknown): Problem {
  // Node's messages have the form `EACCES: permission denied, open 'path'`.
  const cause = causeOf(error).replace(/^[A-Z]+: ([^,]*).*/s, "$1");
  return { path, severity: "error", message: `Cannot be read: ${cause}.` };
}

export function readText(fileSystem: FileSystem, path: string, encoding?: Encoding): string | Problem {
  const status = fileSystem.status(path);
  if (status?.kind !== "file") return unreadable(path, status ? "it is a folder" : "no such file");
  if (status.size > MAX_FILE_SIZE) return tooLarge(path);
  // The kernel's files claim to be empty, and a link to one could yield secrets or bytes without end.
  if (status.size === 0) return "";
  try {
    return decode(fileSystem.read(path), encoding);
  } catch (error) {
    return unreadable(path, error);
  }
}
