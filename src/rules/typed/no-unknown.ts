import { annotatedParameter } from "../../semantic/functions/parameters.ts";
import { annotationOf } from "../../semantic/members/declarations.ts";
import { Kind } from "../../syntax/kind.ts";
import { anyType, unknownType } from "../../types/primitives.ts";
import { defineRule } from "../rule.ts";
import { mention } from "./support/access.ts";

const remedy = "cannot be inferred. Annotate it.";

export const noUnknown = defineRule({
  code: "no-unknown",
  file({ cx, bound, report }) {
    for (const local of bound.locals) {
      const { name, kind, func, binding } = local;
      if (name === "_" || name === "" || kind === "self" || annotationOf(binding)) continue;
      const isParameter = kind === "parameter" && func.kind === Kind.Function;
      if (isParameter && annotatedParameter(cx, func, binding)) continue;
      const type = cx.typeOfLocal(local);
      if (type === unknownType || (isParameter && type === anyType && !cx.expectedType(func)))
        report(binding, `The type of \`${name}\` ${remedy}`);
    }
  },
  visit: {
    [Kind.Assign]({ targets }, { cx, bound, report }) {
      for (const target of targets) {
        const isNamed = target.kind === Kind.Member || (target.kind === Kind.Name && !bound.localOf[target.id]);
        if (isNamed && !annotationOf(target) && cx.typeOf(target) === unknownType)
          report(target, `The type of ${mention(target, "this field")} ${remedy}`);
      }
    },
  },
});
