import type { SourceFile } from "../project/program.ts";
import type { Context } from "../semantic/context.ts";
import { memo } from "../semantic/context.ts";
import { exportingFile } from "../semantic/members/modules.ts";
import type { Type } from "../types/type.ts";
import { TypeKind } from "../types/type.ts";

/** The names by which the workspace requires its modules. */
/** Kept across edits, so that a keystroke scans one file. */
const scans = new WeakMap<SourceFile, { readonly text: string; readonly names: readonly string[] }>();

/** What a file seems to require, found without parsing it. */
function scannedNames(file: SourceFile): readonly string[] {
  const { text } = file;
  let scan = scans.get(file);
  if (scan?.text !== text) {
    scan = { text, names: Array.from(text.matchAll(/require[\s(]*["']([^"'\s]+)/g), (match) => match[1] ?? "") };
    scans.set(file, scan);
  }
  return scan.names;
}

export const requirersByName = memo((cx: Context, _: null) => {
  const requirers = new Map<string, Set<SourceFile>>();
  for (const file of cx.program.workspaceFiles()) {
    for (const name of scannedNames(file)) requirers.set(name, (requirers.get(name) ?? new Set()).add(file));
  }
  return requirers;
});

/** The names by which workspace files may be requiring the module. */
export const spellingsInUse = memo((cx: Context, module: SourceFile) => {
  const spellings = cx.program.moduleNamesOf(module).flatMap((name) => [name, name.replaceAll(".", "/")]);
  return [...new Set(spellings)].filter((name) => requirersByName(cx, null).has(name));
});

/** Where `app.json` is also required as `json`, the short name may well mean a module that is not installed. */
export function mayBeMistaken(cx: Context, type: Type): boolean {
  const module = type.kind === TypeKind.Object ? exportingFile(cx, type) : undefined;
  const names = module ? spellingsInUse(cx, module) : [];
  return names.some((short) => names.some((long) => long.endsWith(`.${short}`)));
}
