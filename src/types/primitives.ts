import { Holds, type PrimitiveType, type Type, TypeKind } from "./type.ts";

let count = 0;

function primitive(kind: PrimitiveType["kind"], name: string): PrimitiveType {
  return { kind, id: ++count, holds: Holds.Nothing, depth: 0, name };
}

export const anyType = primitive(TypeKind.Any, "any");
export const unknownType = primitive(TypeKind.Unknown, "unknown");
export const neverType = primitive(TypeKind.Never, "never");
export const nilType = primitive(TypeKind.Nil, "nil");
export const booleanType = primitive(TypeKind.Boolean, "boolean");
export const numberType = primitive(TypeKind.Number, "number");
export const integerType = primitive(TypeKind.Integer, "integer");
export const stringType = primitive(TypeKind.String, "string");
export const tableType = primitive(TypeKind.Table, "table");
export const functionType = primitive(TypeKind.Function, "function");
export const threadType = primitive(TypeKind.Thread, "thread");
export const userdataType = primitive(TypeKind.Userdata, "userdata");
export const lightUserdataType = primitive(TypeKind.LightUserdata, "lightuserdata");

/** A value past the declared results. It reads as `nil` but is never reported: annotations often leave results out. */
export const absentType = primitive(TypeKind.Unknown, "nil");

/** What a type that passes a limit of expansion becomes. */
export const tooComplexType = primitive(TypeKind.Unknown, "unknown");

export const primitiveCount = count;

export const primitivesByName: ReadonlyMap<string, PrimitiveType> = new Map(
  [
    anyType,
    unknownType,
    nilType,
    booleanType,
    numberType,
    integerType,
    stringType,
    tableType,
    functionType,
    threadType,
    userdataType,
    lightUserdataType,
  ].map((type) => [type.name, type]),
);

/** Names of emmylua's dialect, which yield to a user's own type of that name. */
export const yieldingPrimitives: ReadonlyMap<string, PrimitiveType> = new Map([
  ["never", neverType],
  ["void", nilType],
  ["int", integerType],
  ["bool", booleanType],
]);

/** `any` and `unknown` go to and from everything. */
export function isOpaque(type: Type): boolean {
  return type.kind <= TypeKind.Unknown;
}

export function unionMembers(type: Type): readonly Type[] {
  if (type.kind === TypeKind.Union) return type.members;
  return type.kind === TypeKind.Never ? [] : [type];
}

export function someMember(type: Type, test: (member: Type) => boolean): boolean {
  return type.kind === TypeKind.Union ? type.members.some(test) : type.kind !== TypeKind.Never && test(type);
}

export function isGuess(type: Type): boolean {
  return type.kind === TypeKind.Union && type.isGuess;
}

export function hasOpaque(type: Type): boolean {
  // A union takes in `unknown` only as a guess, and `any` not at all.
  return type.kind === TypeKind.Union
    ? type.isGuess && type.members.includes(unknownType)
    : type.kind <= TypeKind.Unknown;
}

export function hasNil(type: Type): boolean {
  return (type.kind === TypeKind.Union ? type.members.at(-1) : type) === nilType;
}

export function isFalsy(type: Type): boolean {
  return type === nilType || (type.kind === TypeKind.Literal && type.value === false);
}

export function isFunctionLike(type: Type): boolean {
  if (type.kind === TypeKind.Intersection) return type.members.every(isFunctionLike);
  return type.kind === TypeKind.Signature || type.kind === TypeKind.Closure || type.kind === TypeKind.Function;
}

/** The value of a literal, or of an enum member that has a literal one. */
export function literalOf(type: Type): string | number | boolean | undefined {
  if (type.kind === TypeKind.EnumMember) return literalOf(type.value);
  return type.kind === TypeKind.Literal ? type.value : undefined;
}

export function sameList<T>(left: readonly T[], right: readonly T[]): boolean {
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) if (left[index] !== right[index]) return false;
  return true;
}
