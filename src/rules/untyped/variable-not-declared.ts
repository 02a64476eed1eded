import { defineRule } from "../rule.ts";
import { closestName, didYouMean } from "../suggest.ts";
import { localNamesAt } from "./support/locals.ts";

/** In Lua 5.5, one `global` statement makes every other name in its scope need a declaration too. */
export const variableNotDeclared = defineRule({
  code: "variable-not-declared",
  file(scope) {
    const { bound, report } = scope;
    const declared = new Set<string>();
    for (const [use, declaration] of bound.globalDeclarations) {
      const { name } = use;
      if (declaration !== "undeclared") declared.add(name);
      if (declaration !== "undeclared" || name === "_ENV" || name === "") continue;
      const suggestion = closestName(name, [...declared, ...localNamesAt(scope, use.start)]);
      const remedy = didYouMean(suggestion) || ` Add \`global ${name}\` or \`local ${name}\`.`;
      report(use, `\`${name}\` is not declared, as it must be after a \`global\` statement.${remedy}`, { suggestion });
    }
  },
});
