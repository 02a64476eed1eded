import { describeModuleFiles } from "../documentation/module.ts";
import type { Cursor } from "./cursor.ts";
import { type Completion, matches, Rank } from "./item.ts";

/** The names that `require` can be given. */
export function moduleItems({ cx: { program }, file, typed }: Cursor): Completion[] {
  const own = new Set(program.moduleNamesOf(file));
  const names = [...new Set(program.moduleNames())].filter((name) => matches(typed, name) && !own.has(name));
  return names.sort().map((label) => ({
    label,
    kind: "module",
    rank: Rank.Near,
    describe: (linkTo) => describeModuleFiles(program.resolveModule(label, file), linkTo),
  }));
}
