import { Kind } from "../../syntax/kind.ts";
import { flatMapped } from "../../syntax/lists.ts";
import type { Key } from "../../syntax/queries.ts";
import { hasNil, hasOpaque } from "../../types/primitives.ts";
import { type Member, type Type, TypeKind } from "../../types/type.ts";
import type { Context } from "../context.ts";
import { query } from "../context.ts";
import { ancestryOf, hasAttribute } from "../members/ancestry.ts";
import { fieldTags } from "../members/classes.ts";
import { findMember, keysOf } from "../members/lookup.ts";

function statedKeys(cx: Context, type: Type): readonly Key[] {
  switch (type.kind) {
    case TypeKind.Class: {
      const ancestry = hasAttribute(type.symbol, "partial") ? [type] : ancestryOf(cx, type);
      return flatMapped(ancestry, (ancestor) => {
        if (ancestor.kind === TypeKind.Class) return [...fieldTags(cx, ancestor.symbol).keys()];
        return ancestor.kind === TypeKind.Shape || ancestor.kind === TypeKind.Tuple ? keysOf(cx, ancestor) : [];
      });
    }
    case TypeKind.Intersection:
      return flatMapped(type.members, (member) => statedKeys(cx, member));
    case TypeKind.Shape:
    case TypeKind.Tuple:
      return keysOf(cx, type);
    default:
      return [];
  }
}

/** Methods and assigned fields come with a class's metatable or constructor, so no table has to spell them. */
function isStated({ declarations: [first] }: Member): boolean {
  return !first || first.kind === Kind.FieldTag || first.kind === Kind.TypeField || first.kind === Kind.TableField;
}

/** The members that annotations list for a type. */
export const statedMembers = query(
  (cx, type: Type): readonly Member[] =>
    flatMapped([...new Set(statedKeys(cx, type))], (key) => findMember(cx, type, key) ?? []).filter(isStated),
  [],
);

/** Those that a table must have. */
export const requiredMembers = query(
  (cx, type: Type): readonly Member[] =>
    statedMembers(cx, type).filter((member) => {
      const value = cx.expand(cx.typeOfMember(member));
      return !hasNil(value) && !hasOpaque(value) && value.kind !== TypeKind.Parameter;
    }),
  [],
);
