import type { Context } from "../../semantic/context.ts";
import { hasDeclaredResults } from "../../semantic/functions/signatures.ts";
import { enumValues } from "../../semantic/members/enums.ts";
import { isTableLike } from "../../semantic/relations/assignability.ts";
import { requiredMembers } from "../../semantic/relations/required.ts";
import { unionMembers } from "../../types/primitives.ts";
import { printKey } from "../../types/print.ts";
import { type Signature, type Type, TypeKind } from "../../types/type.ts";

/** A type may require itself. Below this depth a table is left empty, and its own diagnostic offers to fill it. */
const MAX_FILLED_DEPTH = 3;

const plainValues: Partial<Record<TypeKind, string>> = {
  [TypeKind.Boolean]: "false",
  [TypeKind.Number]: "0",
  [TypeKind.Integer]: "0",
  [TypeKind.String]: '""',
  [TypeKind.Function]: "function() end",
  [TypeKind.Table]: "{}",
};

function functionFor(signature: Signature): string {
  const names = [...signature.parameters.map(({ name }) => name), ...(signature.rest ? ["..."] : [])];
  return `function(${names.join(", ")})${hasDeclaredResults(signature) ? ' error("not implemented")' : ""} end`;
}

function tableFor(cx: Context, type: Type, depth: number): string {
  const members = depth < MAX_FILLED_DEPTH ? requiredMembers(cx, type) : [];
  const fields = members.map((member, index) => {
    const value = placeholderFor(cx, cx.typeOfMember(member), depth + 1);
    return type.kind === TypeKind.Tuple && member.key === index + 1 ? value : `${printKey(member.key)} = ${value}`;
  });
  return fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}";
}

/** The simplest expression of a type, or `nil` where no literal has it. */
export function placeholderFor(cx: Context, wanted: Type, depth = 0): string {
  const [type = wanted] = unionMembers(enumValues(cx, cx.expand(wanted)));
  if (type.kind === TypeKind.Literal) return JSON.stringify(type.value);
  if (type.kind === TypeKind.Signature) return functionFor(type);
  return plainValues[type.kind] ?? (isTableLike(type) ? tableFor(cx, type, depth) : "nil");
}
