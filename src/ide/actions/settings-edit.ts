/** Adds an item to a list in a JSON settings file, leaving its comments, layout and spelling of keys as they are. */
import { applyEdits, createScanner, type Node, parseTree } from "jsonc-parser";
import { nodeAt, readJsonDocument, type ValuePath } from "../../config/document.ts";
import { findEntries } from "../../config/entries.ts";
import type { Problem } from "../../config/problem.ts";
import { isSettingKey } from "../../config/settings.ts";
import type { SettingItem } from "./action.ts";
import { indentUnitOf, lineBreakOf } from "./text-edits.ts";

function withInsertions(text: string, ...insertions: (readonly [number, string])[]): string {
  return applyEdits(
    text,
    insertions.map(([offset, content]) => ({ offset, length: 0, content })),
  );
}

function isFollowedByComma(text: string, offset: number): boolean {
  const scanner = createScanner(text, true);
  scanner.setPosition(offset);
  scanner.scan();
  return text[scanner.getTokenOffset()] === ",";
}

/** The library's own `modify` moves the comment after the last entry to the new one, and lays out its neighbours anew. */
function appended(text: string, container: Node, entry: string): string {
  const closer = container.offset + container.length - 1;
  const last = container.children?.at(-1);
  const lastEnd = last ? last.offset + last.length : container.offset + 1;
  const indentationBefore = (offset: number) => /[\r\n]([ \t]*)$/.exec(text.slice(0, offset))?.[1];
  const outer = indentationBefore(closer);
  if (outer === undefined) return withInsertions(text, [lastEnd, last ? `, ${entry}` : entry]);
  const inner = (last && indentationBefore(last.offset)) ?? outer + indentUnitOf(text);
  const hasComma = isFollowedByComma(text, lastEnd);
  const line = `${inner}${entry}${hasComma ? "," : ""}${lineBreakOf(text)}`;
  return withInsertions(text, [lastEnd, last && !hasComma ? "," : ""], [closer - outer.length, line]);
}

/** The spelling that a new key takes: that of a key of its section, or else of the first key. */
function pathLike(key: string, model: ValuePath | undefined): string[] {
  if (!model) return [key];
  const names = [...(String(model[0]).startsWith("Lua") ? ["Lua"] : []), ...key.split(".")];
  const parents = model.slice(0, -1).map((part) => names.splice(0, String(part).split(".").length).join("."));
  return [...parents, names.join(".")].filter(Boolean);
}

function propertyText([name, ...inner]: readonly string[], value: string): string {
  return `${JSON.stringify(name)}: ${inner.length > 0 ? `{ ${propertyText(inner, value)} }` : value}`;
}

function listText(items: readonly string[]): string {
  return `[${items.map((item) => JSON.stringify(item)).join(", ")}]`;
}

/**
 * A list in the file replaces that of weaker sources, so a new one starts with the items `inForce`. An empty text
 * stands for a file that does not exist yet.
 */
export function withSettingItem(
  path: string,
  given: string,
  { key, item }: SettingItem,
  inForce: readonly string[],
): string | Problem {
  const document = readJsonDocument(path, given);
  if ("message" in document) return document;
  const text = parseTree(given) ? given : `${given.replace(/[^\r\n]$/, "$&\n")}{\n}\n`;
  const root = parseTree(text, [], { allowTrailingComma: true });
  const entries = findEntries(document.value, isSettingKey);
  const list = listText([...new Set([...inForce, item])]);

  const present = entries.find((entry) => entry.key === key);
  const model = entries.find((entry) => entry.key.startsWith("diagnostics.")) ?? entries[0];
  const at = present?.at.map(String) ?? pathLike(key, model?.at);
  const value = nodeAt(root, at);
  if (value?.type === "array") {
    return value.children?.some((child) => child.value === item) ? text : appended(text, value, JSON.stringify(item));
  }
  if (value) return applyEdits(text, [{ offset: value.offset, length: value.length, content: list }]);
  const depth = at.findLastIndex((_, length) => nodeAt(root, at.slice(0, length))?.type === "object");
  const container = nodeAt(root, at.slice(0, depth));
  return container ? appended(text, container, propertyText(at.slice(depth), list)) : text;
}
