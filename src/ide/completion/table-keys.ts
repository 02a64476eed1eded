import { requiredMembers } from "../../semantic/relations/required.ts";
import { Kind } from "../../syntax/kind.ts";
import { fieldKey } from "../../syntax/queries.ts";
import { printKey } from "../../types/print.ts";
import type { Member, Type } from "../../types/type.ts";
import type { Cursor } from "./cursor.ts";
import type { FieldStart } from "./hole.ts";
import { type Completion, Rank } from "./item.ts";
import { literalKeyItems, memberCandidate, offeredMembers } from "./members.ts";
import { describerOf, typeNote } from "./named-items.ts";

/** What a class's methods and assignments add comes with its metatable, and is seldom spelt in a constructor. */
function isListed({ declarations: [first] }: Member): boolean {
  return first?.kind !== Kind.Member && first?.kind !== Kind.Index;
}

function declaredKeyItems(cursor: Cursor, target: Type, { table }: FieldStart): Completion[] {
  const { cx } = cursor;
  const required = new Set(requiredMembers(cx, target).map(({ key }) => key));
  const members = offeredMembers(cursor, target).filter(
    ({ declarations }) => declarations.length === 0 || declarations.some(({ parent }) => parent !== table),
  );
  const isRequired = ({ key }: Member) => Number(required.has(key));
  return members
    .sort((left, right) => isRequired(right) - isRequired(left))
    .map((member) => {
      const candidate = memberCandidate(cx, target, member);
      const { name: label, isDeprecated } = candidate;
      const rank = isDeprecated || !isListed(member) ? Rank.Unlikely : Rank.Expected;
      return {
        label,
        kind: "field",
        rank,
        isDeprecated,
        note: typeNote(cursor, candidate),
        describe: describerOf(cursor, candidate),
      };
    });
}

/** As bare names. */
export function missingKeys(cursor: Cursor, start: FieldStart): Completion[] {
  const given = new Set(start.table.fields.filter((field) => field !== start.open).map(fieldKey));
  const declared = start.targets.flatMap((target) => declaredKeyItems(cursor, target, start));
  return [...declared, ...literalKeyItems(cursor.cx, start.targets)].filter(({ label }) => !given.has(label));
}

/** With their ` = `, unless the field has one. */
export function keyItems(cursor: Cursor, start: FieldStart): Completion[] {
  const sign = start.open?.name !== undefined && cursor.typed !== "" ? "" : " = ";
  return missingKeys(cursor, start).map((item) => ({ ...item, text: printKey(item.label) + sign }));
}
