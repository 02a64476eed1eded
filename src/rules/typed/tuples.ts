import { flatPack } from "../../semantic/annotations/packs.ts";
import { resolveType } from "../../semantic/annotations/resolve.ts";
import type { Context } from "../../semantic/context.ts";
import { ancestryOf } from "../../semantic/members/ancestry.ts";
import { readKey } from "../../semantic/members/indexing.ts";
import type { IndexExpression } from "../../syntax/ast.ts";
import type { ClassTag } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { literalValue } from "../../syntax/queries.ts";
import { type Type, TypeKind } from "../../types/type.ts";
import { defineRule, type MultiScope } from "../rule.ts";
import { counted } from "../wording.ts";
import { presentParts } from "./support/access.ts";
import { quoted } from "./support/mismatch.ts";

const codes = ["tuple-index-range", "tuple-parent-mismatch", "tuple-array-overlap"] as const;

type Scope = MultiScope<(typeof codes)[number]>;

function lineageOf(cx: Context, type: Type): readonly Type[] {
  return type.kind === TypeKind.Class ? ancestryOf(cx, type) : [type];
}

/** The slots of the longest tuple that the type is or inherits from. */
function slotsOf(cx: Context, type: Type): readonly Type[] {
  const tuples = lineageOf(cx, type).flatMap((each) =>
    each.kind === TypeKind.Tuple ? [flatPack(cx, each.elements).items] : [],
  );
  return tuples.toSorted((a, b) => b.length - a.length)[0] ?? [];
}

function checkIndex(access: IndexExpression, { cx, report }: Scope): void {
  const index = literalValue(access.key);
  if (typeof index !== "number") return;
  const object = cx.typeOf(access.object);
  const parts = presentParts(object);
  if (parts.length === 0 || !parts.every((part) => slotsOf(cx, part).length > 0 && !readKey(cx, part, index))) return;
  const length = Math.max(...parts.map((part) => slotsOf(cx, part).length));
  report(
    "tuple-index-range",
    access.key,
    `${quoted(cx, object)} has ${counted(length, "slot")}, numbered from 1, and none at ${index}.`,
  );
}

function checkParents(tag: ClassTag, { cx, report }: Scope): void {
  if (tag.parents.length < 2) return;
  const parents = tag.parents.map((node) => {
    const type = cx.expand(resolveType(cx, node));
    const array = lineageOf(cx, type).find((each) => each.kind === TypeKind.Array);
    return { node, name: quoted(cx, type), slots: slotsOf(cx, type), element: array?.element };
  });
  parents.forEach((parent, position) => {
    for (const earlier of parents.slice(0, position)) {
      const differs = (slot: Type, other: Type | undefined): boolean =>
        !!other && !(cx.isSubtype(slot, other) && cx.isSubtype(other, slot));
      const clash = parent.slots.findIndex((slot, index) => differs(slot, earlier.slots[index]));
      if (clash >= 0)
        report(
          "tuple-parent-mismatch",
          parent.node,
          `${earlier.name} and ${parent.name} disagree on slot ${clash + 1}.`,
        );
      const [tuple, list] = parent.element && earlier.slots.length > 0 ? [earlier, parent] : [parent, earlier];
      const { element } = list;
      if (!element || tuple.slots.length === 0) continue;
      const misfit = tuple.slots.findIndex((slot) => !cx.isSubtype(slot, element));
      if (misfit >= 0)
        report(
          "tuple-parent-mismatch",
          parent.node,
          `Slot ${misfit + 1} of ${tuple.name} does not fit the items of ${list.name}.`,
        );
      else
        report(
          "tuple-array-overlap",
          parent.node,
          `The first ${counted(tuple.slots.length, "item")} of ${list.name} will have the types of ${tuple.name}.`,
        );
    }
  });
}

export const tuples = defineRule({ codes, visit: { [Kind.Index]: checkIndex, [Kind.ClassTag]: checkParents } });
