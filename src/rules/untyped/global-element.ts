import { defineRule } from "../rule.ts";
import { unannouncedGlobalWrites } from "./support/global-writes.ts";

export const globalElement = defineRule({
  code: "global-element",
  file(scope) {
    for (const target of unannouncedGlobalWrites(scope, () => true)) {
      scope.report(target, `\`${target.name}\` is a global. Add \`local\`, or list it in \`diagnostics.globals\`.`);
    }
  },
});
