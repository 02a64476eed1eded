import type { ServerCapabilities } from "vscode-languageserver-protocol/node";
import { isRecord } from "../config/value-types.ts";
import { editingFeatures } from "./editing/index.ts";
import type { Feature } from "./feature.ts";
import { formatting } from "./formatting.ts";
import { navigationFeatures } from "./navigation/index.ts";
import { writingFeatures } from "./writing/index.ts";

export const editorFeatures: readonly Feature[] = [
  formatting,
  ...editingFeatures,
  ...writingFeatures,
  ...navigationFeatures,
];

function merge(earlier: unknown, later: unknown): unknown {
  if (Array.isArray(earlier) && Array.isArray(later)) return [...new Set([...earlier, ...later])];
  if (!isRecord(earlier) || !isRecord(later)) return later ?? earlier;
  const merged = Object.entries(later).map(([name, value]) => [name, merge(earlier[name], value)]);
  return { ...earlier, ...Object.fromEntries(merged) };
}

export function mergeCapabilities(parts: readonly (ServerCapabilities | undefined)[]): ServerCapabilities {
  return parts.reduce(merge, {}) as ServerCapabilities;
}
