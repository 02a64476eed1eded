import type { ValuePath } from "./document.ts";
import { isRecord } from "./value-types.ts";

/** A setting as a document gives it, not yet validated. */
export interface Entry {
  readonly key: string;
  readonly value: unknown;
  readonly at: ValuePath;
}

/** `Lua.diagnostics.severity.CODE` is the deepest spelling. */
const MAX_KEY_DEPTH = 4;

/** Finds the known keys in any mixture of dotted and nested spellings, with or without `Lua.`. */
export function findEntries(root: unknown, isKnown: (key: string) => boolean): Entry[] {
  const entries = new Map<string, Entry>();
  const visit = (value: unknown, at: readonly string[]): void => {
    if (value === null || value === undefined) return;
    const name = at.join(".").replace(/^Lua\./, "");
    const [section, member, ...rest] = name.split(".");
    const key = `${section}.${member}`;
    if (!isKnown(key)) {
      if (!isRecord(value) || at.length >= MAX_KEY_DEPTH) return;
      for (const [part, inner] of Object.entries(value)) visit(inner, [...at, part]);
    } else if (rest.length === 0) {
      entries.set(key, { key, value, at });
    } else {
      const earlier = entries.get(key)?.value;
      entries.set(key, { key, value: { ...(isRecord(earlier) ? earlier : {}), [rest.join(".")]: value }, at });
    }
  };
  visit(root, []);
  return [...entries.values()];
}
