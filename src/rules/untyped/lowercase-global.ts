import { defineRule } from "../rule.ts";
import { didYouMean, isNearMiss } from "../suggest.ts";
import { unannouncedGlobalWrites } from "./support/global-writes.ts";
import { localNamesAt } from "./support/locals.ts";

/** A global in lower case is usually a forgotten `local`, or a misspelt one. */
export const lowercaseGlobal = defineRule({
  code: "lowercase-global",
  file(scope) {
    for (const target of unannouncedGlobalWrites(scope, (name) => /^_*[a-z]/.test(name))) {
      const suggestion = localNamesAt(scope, target.start).find((name) => isNearMiss(target.name, name));
      const remedy = didYouMean(suggestion) || " Add `local`, or list it in `diagnostics.globals`.";
      scope.report(target, `This assigns the global \`${target.name}\`.${remedy}`, { suggestion });
    }
  },
});
