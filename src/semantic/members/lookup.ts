import { flatMapped } from "../../syntax/lists.ts";
import type { Key } from "../../syntax/queries.ts";
import { hasNil, unionMembers } from "../../types/primitives.ts";
import { type ClassType, type Member, type TupleType, type Type, TypeKind } from "../../types/type.ts";
import { withoutNil } from "../../types/unions.ts";
import { flatPack } from "../annotations/packs.ts";
import { boundOfParameter, shapeField } from "../annotations/resolve.ts";
import { symbolNamed } from "../annotations/symbols.ts";
import { type Context, memo, memo2, query } from "../context.ts";
import { ancestryOf } from "./ancestry.ts";
import { classBases, classInstances, classMember, classVariables, fieldTags } from "./classes.ts";
import { enumValues } from "./enums.ts";
import { globalMember } from "./globals.ts";
import { exportingFile, requirersPlace } from "./modules.ts";
import { memberOfAny, objectMember, prototypeOf } from "./objects.ts";
import { writtenKeys } from "./places.ts";
import { instancesOf, keysIn } from "./tables.ts";

/** The `@class` that adds members or operators to a primitive, as in `---@class number`. */
export const classOfPrimitive = memo((cx, name: string): ClassType | undefined => {
  const symbol = symbolNamed(cx, name);
  return symbol?.kind === "class" ? cx.types.class(symbol) : undefined;
});

/** The types whose members a value of this type has, where those are not its own. */
export function memberSources(cx: Context, type: Type): readonly Type[] {
  switch (type.kind) {
    case TypeKind.String: {
      const library = globalMember(cx, "string");
      const extension = classOfPrimitive(cx, "string");
      return [...(library ? [cx.expand(cx.typeOfMember(library))] : []), ...(extension ? [extension] : [])];
    }
    case TypeKind.Integer:
    case TypeKind.Number:
    case TypeKind.Boolean:
    case TypeKind.Thread:
    case TypeKind.Userdata:
      return flatMapped(
        [type.name, ...(type.kind === TypeKind.Integer ? ["number"] : [])],
        (name) => classOfPrimitive(cx, name) ?? [],
      );
    case TypeKind.Literal:
      return [type.base];
    case TypeKind.Enum:
    case TypeKind.EnumMember:
      return unionMembers(enumValues(cx, type));
    case TypeKind.Parameter: {
      const bound = boundOfParameter(cx, type);
      const expanded = bound && cx.expand(bound);
      return expanded ? unionMembers(expanded).filter((member) => member.kind !== TypeKind.Parameter) : [];
    }
    case TypeKind.Intersection:
    case TypeKind.Union:
      return type.members;
    default:
      return [];
  }
}

const slotMember = memo2((_cx, type: Type, key: Key): Member => shapeField(key, type, []));

function tupleSlot(cx: Context, tuple: TupleType, key: Key): Member | undefined {
  const slot = typeof key === "number" ? flatPack(cx, tuple.elements).items[key - 1] : undefined;
  return slot && slotMember(cx, slot, key);
}

/** Of the parts of an intersection, the one that demands the member decides. */
function intersectionMember(cx: Context, parts: readonly Type[], key: Key): Member | undefined {
  const members = flatMapped(parts, (part) => cx.findMember(part, key) ?? []);
  if (members.length < 2) return members[0];
  const types = members.map((member) => cx.expand(cx.typeOfMember(member)));
  const narrowest = types.findIndex((type) => types.every((other) => cx.isSubtype(type, other)));
  return members[narrowest] ?? members[types.findIndex((type) => !hasNil(type))] ?? members[0];
}

export function findMember(cx: Context, type: Type, key: Key): Member | undefined {
  switch (type.kind) {
    case TypeKind.Class:
      return classMember(cx, type, key);
    case TypeKind.Object:
      return objectMember(cx, type, key);
    case TypeKind.Shape:
      return type.fields.get(key);
    case TypeKind.Tuple:
      return tupleSlot(cx, type, key);
    case TypeKind.Intersection:
      return intersectionMember(cx, type.members, key);
    case TypeKind.Any:
    case TypeKind.Unknown:
    case TypeKind.Never:
    case TypeKind.Nil:
    case TypeKind.Table:
    case TypeKind.Array:
    case TypeKind.Map:
      return undefined;
    default:
      return memberOfAny(cx, memberSources(cx, type), key);
  }
}

/** The members of this name in each part of a union. */
export function findMembers(cx: Context, type: Type, key: Key): Member[] {
  if (type.kind !== TypeKind.Union) {
    const member = findMember(cx, type, key);
    return member ? [member] : [];
  }
  const members: Member[] = [];
  for (const part of type.members) {
    const member = findMember(cx, part, key);
    if (member && !members.includes(member)) members.push(member);
  }
  return members;
}

/** The keys that one type spells itself, and the types that it has further members from. */
function ownKeys(cx: Context, type: Type): { keys: Iterable<Key>; more: readonly Type[] } {
  switch (type.kind) {
    case TypeKind.Class: {
      const { symbol } = type;
      const sources = [...classVariables(cx, symbol), ...classInstances(cx, symbol)];
      const keys = [...fieldTags(cx, symbol).keys(), ...flatMapped(sources, (source) => keysIn(cx, source))];
      return { keys, more: [...ancestryOf(cx, type), classBases(cx, symbol)] };
    }
    case TypeKind.Object: {
      const module = exportingFile(cx, type);
      const sources = [type, ...(type.place ? instancesOf(cx, type.place) : [])];
      const keys = flatMapped(sources, (source) => keysIn(cx, source));
      if (module) keys.push(...writtenKeys(cx, requirersPlace(cx, module)));
      return { keys, more: [...type.bases, prototypeOf(cx, type)] };
    }
    case TypeKind.Shape:
      return { keys: type.fields.keys(), more: [] };
    case TypeKind.Tuple:
      return { keys: flatPack(cx, type.elements).items.map((_, index) => index + 1), more: [] };
    default:
      return { keys: [], more: memberSources(cx, type) };
  }
}

/** The keys of all named members, its own first. The positional items of a constructor are not among them. */
export const keysOf = query((cx, type: Type): readonly Key[] => {
  const keys = new Set<Key>();
  const sources = new Set([type]);
  for (const source of sources) {
    const own = ownKeys(cx, source);
    for (const key of own.keys) keys.add(key);
    for (const further of own.more) sources.add(further);
  }
  return [...keys];
}, []);

/** All named members; of a union, those of any of its parts. */
export function membersOf(cx: Context, type: Type): Member[] {
  const present = withoutNil(cx.types, type);
  return flatMapped(keysOf(cx, present), (key) => findMember(cx, present, key) ?? []);
}
