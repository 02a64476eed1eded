import type { SourceFile } from "../../project/program.ts";
import type { Context } from "../../semantic/context.ts";
import { requirersByName, spellingsInUse } from "../module-spellings.ts";
import { defineRule } from "../rule.ts";
import { placeOf } from "../wording.ts";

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
