import type { TypeFactory } from "./factory.ts";
import {
  anyType,
  booleanType,
  hasNil,
  integerType,
  isFalsy,
  isGuess,
  neverType,
  nilType,
  numberType,
  stringType,
  tooComplexType,
  unionMembers,
  unknownType,
} from "./primitives.ts";
import type { UnionType } from "./type.ts";
import { type Type, TypeKind } from "./type.ts";

function isAbsorbed(types: TypeFactory, member: Type, all: ReadonlySet<Type>): boolean {
  if (member.kind === TypeKind.Literal) {
    // The literals in `string|"r"|"w"` are kept for completion.
    if (member.base === stringType && !member.isFresh) return false;
    if (all.has(member.base) || (member.base === integerType && all.has(numberType))) return true;
    return member.isFresh && all.has(types.literal(member.value));
  }
  if (member.kind !== TypeKind.EnumMember) return false;
  return (
    all.has(member.base) || (member.isFresh && all.has(types.enumMember(member.base, member.key, member.value, false)))
  );
}

/** A union is a guess if asked for, or if one of its parts is one or is `unknown`. */
export function unionOf(types: TypeFactory, parts: readonly Type[], asGuess = false): Type {
  const first = parts[0];
  if (!first) return neverType;
  let same = 1;
  while (same < parts.length && parts[same] === first) same++;
  if (same === parts.length) {
    return asGuess && first.kind === TypeKind.Union && !first.isGuess ? types.rawUnion(first.members, true) : first;
  }

  const second = parts[1];
  // The commonest of all: `T?`.
  if (parts.length === 2 && second === nilType && first.kind > TypeKind.Never && first.kind !== TypeKind.Union)
    return types.rawUnion([first, second], asGuess);

  const all = new Set<Type>();
  let guess = asGuess;
  let booleans = 0;
  for (const part of parts) {
    guess ||= isGuess(part);
    for (const member of unionMembers(part)) {
      if (member.kind === TypeKind.Any || member === tooComplexType) return member;
      if (member.kind === TypeKind.Literal && member.base === booleanType) booleans |= member.value ? 1 : 2;
      all.add(member.kind === TypeKind.Unknown ? unknownType : member);
    }
  }
  if (booleans === 3) all.add(booleanType);
  const hasNil = all.delete(nilType);
  const members: Type[] = [];
  for (const member of all) if (!isAbsorbed(types, member, all)) members.push(member);
  if (hasNil && !(members.length === 1 && members[0] === unknownType)) members.push(nilType);
  if (members.length <= 1) return members[0] ?? neverType;
  return types.rawUnion(members, guess || all.has(unknownType));
}

/** Like a union, but `any` does not swallow what is known of the other parts. */
export function guessOf(types: TypeFactory, parts: readonly Type[]): Type {
  if (!parts.includes(anyType)) return unionOf(types, parts, true);
  const known = parts.map((part) => (part === anyType ? unknownType : part));
  const guess = unionOf(types, known, true);
  return guess === unknownType ? anyType : guess;
}

export function optional(types: TypeFactory, type: Type): Type {
  return unionOf(types, [type, nilType]);
}

/** The union of some of a union's members, which need no sorting out again. */
function partOf(types: TypeFactory, whole: UnionType, members: readonly Type[]): Type {
  if (members.length === whole.members.length) return whole;
  const [first = neverType, second, third] = members;
  if (!second || (first === unknownType && second === nilType && !third)) return first;
  return types.rawUnion(members, whole.isGuess);
}

export function mapUnion(types: TypeFactory, type: Type, change: (member: Type) => Type): Type {
  if (type.kind !== TypeKind.Union) return type === neverType ? type : change(type);
  const changed: Type[] = [];
  let isPart = true;
  for (const member of type.members) {
    const result = change(member);
    if (result === neverType) continue;
    changed.push(result);
    isPart &&= result === member;
  }
  return isPart ? partOf(types, type, changed) : unionOf(types, changed, type.isGuess);
}

export function filterUnion(types: TypeFactory, type: Type, keep: (member: Type) => boolean): Type {
  if (type.kind === TypeKind.Union)
    return partOf(
      types,
      type,
      type.members.filter((member) => keep(member)),
    );
  return type !== neverType && keep(type) ? type : neverType;
}

export function withoutNil(types: TypeFactory, type: Type): Type {
  if (type.kind !== TypeKind.Union) return type === nilType ? neverType : type;
  return hasNil(type) ? partOf(types, type, type.members.slice(0, -1)) : type;
}

export function truthyPart(types: TypeFactory, type: Type): Type {
  return mapUnion(types, type, (member) => {
    if (member === booleanType) return types.literal(true, true);
    return isFalsy(member) ? neverType : member;
  });
}

export function falsyPart(types: TypeFactory, type: Type): Type {
  return mapUnion(types, type, (member) => {
    if (member === booleanType) return types.literal(false, true);
    const mayBeAnything = member.kind <= TypeKind.Unknown || member.kind === TypeKind.Parameter;
    return mayBeAnything || isFalsy(member) ? member : neverType;
  });
}

/** Turns the literals of the code into their base types. */
export function widen(types: TypeFactory, type: Type): Type {
  return mapUnion(types, type, widenMember);
}

function widenMember(member: Type): Type {
  return (member.kind === TypeKind.Literal || member.kind === TypeKind.EnumMember) && member.isFresh
    ? member.base
    : member;
}

/** Makes the literals of the code count as if they were declared. */
export function pin(types: TypeFactory, type: Type): Type {
  return mapUnion(types, type, (member) => {
    if (member.kind === TypeKind.Literal) return types.literal(member.value);
    return member.kind === TypeKind.EnumMember
      ? types.enumMember(member.base, member.key, member.value, false)
      : member;
  });
}

/** Whether two types are the same but for the order of union members. */
export function sameMembers(left: Type, right: Type): boolean {
  if (left === right) return true;
  if (left.kind !== TypeKind.Union || right.kind !== TypeKind.Union) return false;
  if (left.members.length !== right.members.length || left.isGuess !== right.isGuess) return false;
  const members = new Set(left.members);
  return right.members.every((member) => members.has(member));
}
