import { pathToFileURL } from "node:url";

export function toUri(path: string): string {
  return pathToFileURL(path).href;
}

/** Lenient, since plugins build their URIs by joining strings: `#` and a lone `%` are part of a name. */
export function toPath(uri: string): string {
  if (!uri.startsWith("file://")) return uri;
  const decoded = uri.slice("file://".length).replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    return Buffer.from(escapes.replaceAll("%", ""), "hex").toString();
  });
  return decoded.replace(/^\/(?=[A-Za-z]:)/, "");
}
