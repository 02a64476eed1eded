import { runtimeKind } from "../../semantic/flow/tests.ts";
import { Kind } from "../../syntax/kind.ts";
import { defineRule } from "../rule.ts";
import { presentParts } from "./support/access.ts";
import { quoted } from "./support/mismatch.ts";

const unclosable = new Set<string | undefined>(["number", "string", "boolean", "function", "thread"]);

export const closeNonObject = defineRule({
  code: "close-non-object",
  visit: {
    [Kind.Local]({ names, values }, { cx, bound, report }) {
      for (const name of names) {
        const local = name.attribute === "close" ? bound.localOf[name.id] : undefined;
        if (!local) continue;
        const type = cx.typeOfLocal(local);
        const parts = presentParts(type);
        if (values.length === 0) report(name, `\`${name.name}\` is to be closed but has no value.`);
        else if (parts.length > 0 && parts.every((part) => unclosable.has(runtimeKind(cx, part)))) {
          report(name, `Expected a value with a \`__close\` metamethod, found ${quoted(cx, type)}.`);
        }
      }
    },
  },
});
