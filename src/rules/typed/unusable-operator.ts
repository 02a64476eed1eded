import { resolveAll } from "../../semantic/annotations/resolve.ts";
import { classOfTag } from "../../semantic/annotations/symbols.ts";
import { isAssignable } from "../../semantic/relations/assignability.ts";
import { Kind } from "../../syntax/kind.ts";
import { primitivesByName } from "../../types/primitives.ts";
import { defineRule } from "../rule.ts";

export const unusableOperator = defineRule({
  code: "unusable-operator",
  visit: {
    [Kind.OperatorTag]({ owner, operands, name }, { cx, report }) {
      if (!owner || operands.length !== 2 || name.text === "call") return;
      const own = primitivesByName.get(owner.name.text) ?? classOfTag(cx, owner);
      if (!own || resolveAll(cx, operands).some((operand) => isAssignable(cx, own, operand))) return;
      report(name, `Neither operand is \`${owner.name.text}\`, so Lua never asks this class for \`${name.text}\`.`);
    },
  },
});
