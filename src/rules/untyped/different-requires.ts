import type { SourceFile } from "../../project/program.ts";
import { type Context, memo } from "../../semantic/context.ts";
import { defineRule } from "../rule.ts";
import { placeOf } from "../wording.ts";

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

const requirersByName = memo((cx: Context, _: null) => {
  const requirers = new Map<string, Set<SourceFile>>();
  for (const file of cx.program.workspaceFiles()) {
    for (const name of scannedNames(file)) requirers.set(name, (requirers.get(name) ?? new Set()).add(file));
  }
  return requirers;
});

/** The names by which workspace files may be requiring the module. */
const spellingsInUse = memo((cx: Context, module: SourceFile) => {
  const spellings = cx.program.moduleNamesOf(module).flatMap((name) => [name, name.replaceAll(".", "/")]);
  return [...new Set(spellings)].filter((name) => requirersByName(cx, null).has(name));
});

/** The workspace file that a name loads, if no other file could be meant. */
function onlyModule(cx: Context, name: string, from: SourceFile): SourceFile | undefined {
  const [module, rival] = cx.program.resolveModule(name, from);
  return module?.origin === "workspace" && !rival ? module : undefined;
}

/** A name that this many times more files use is the right one, and only the other is reported. */
const USUAL_NAME_LEAD = 2;

function findOtherRequire(cx: Context, module: SourceFile, usedName: string) {
  const count = (name: string): number => requirersByName(cx, null).get(name)?.size ?? 0;
  for (const name of spellingsInUse(cx, module)) {
    if (name === usedName || count(usedName) > USUAL_NAME_LEAD * count(name)) continue;
    for (const requirer of requirersByName(cx, null).get(name) ?? []) {
      if (onlyModule(cx, name, requirer) !== module) continue;
      const found = requirer.bound.requires.find((each) => each.name === name);
      if (found) return found;
    }
  }
  return undefined;
}

/** `require` caches by name, so a file that is required under two names runs twice. */
export const differentRequires = defineRule({
  code: "different-requires",
  file({ cx, file, bound, report }) {
    for (const { call, name } of bound.requires) {
      const module = onlyModule(cx, name, file);
      const other = module && findOtherRequire(cx, module, name);
      if (!other) continue;
      const message = `This file is also required as \`${other.name}\`, so Lua loads it twice. Use one name.`;
      report(call.args[0] ?? call, message, { related: [placeOf(cx, other.call, "The other name is used here.")] });
    }
  },
});
