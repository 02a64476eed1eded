import { isListedGlobal } from "../../config/name-patterns.ts";
import { Kind } from "../../syntax/kind.ts";
import { defineRule } from "../rule.ts";
import { closestName, didYouMean } from "../suggest.ts";
import { localNamesAt } from "./support/locals.ts";

export const unknownCastVariable = defineRule({
  code: "unknown-cast-variable",
  visit: {
    [Kind.CastTag](cast, scope) {
      const { cx, bound, settings, report } = scope;
      const [name] = cast.name.text.split(".");
      if (!name || bound.localOf[cast.id] || bound.globalUses.has(name) || isListedGlobal(settings, name)) return;
      if (cx.program.globalWriters(name).length > 0) return;
      const suggestion = closestName(name, localNamesAt(scope, cast.start));
      const span = { start: cast.name.start, end: cast.name.start + name.length };
      report(span, `No variable \`${name}\` is visible here.${didYouMean(suggestion)}`, { suggestion });
    },
  },
});
