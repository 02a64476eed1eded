import {
  booleanType,
  functionType,
  hasOpaque,
  integerType,
  isFunctionLike,
  isOpaque,
  literalOf,
  neverType,
  nilType,
  numberType,
  primitivesByName,
  someMember,
  stringType,
  unionMembers,
  unknownType,
} from "../../types/primitives.ts";
import { type Type, TypeKind } from "../../types/type.ts";
import { falsyPart, filterUnion, guessOf, mapUnion, pin, truthyPart, unionOf, withoutNil } from "../../types/unions.ts";
import { boundOfParameter, instantiateSymbol } from "../annotations/resolve.ts";
import { symbolNamed } from "../annotations/symbols.ts";
import type { Context } from "../context.ts";
import { inheritsKind } from "../members/ancestry.ts";
import { enumMembers, enumValues } from "../members/enums.ts";
import { isAssignable, isTableLike, primitiveParent } from "../relations/assignability.ts";

/** What one outcome of a condition leaves of a type. */
export type Test = (type: Type) => Type;

export function truthinessTest(cx: Context, isTrue: boolean): Test {
  return (type) => (isTrue ? truthyPart(cx.types, type) : falsyPart(cx.types, type));
}

/** Applies a change to the members of each enum too, and keeps an enum whole if none of them changes. */
function mapWithEnums(cx: Context, type: Type, change: Test): Type {
  return mapUnion(cx.types, type, (member) => {
    if (member.kind !== TypeKind.Enum) return change(member);
    const members = enumMembers(cx, member);
    const changed = mapUnion(cx.types, members, change);
    return changed === members ? member : changed;
  });
}

/** What `type()` says of a value of this type, which is no union. Undefined if it may say several things. */
export function runtimeKind(cx: Context, type: Type): string | undefined {
  switch (type.kind) {
    case TypeKind.Any:
    case TypeKind.Unknown:
    case TypeKind.Never:
      return undefined;
    case TypeKind.Literal:
      return typeof type.value;
    case TypeKind.Integer:
      return "number";
    case TypeKind.LightUserdata:
      return "userdata";
    case TypeKind.Template:
      return "string";
    case TypeKind.Class: {
      const primitive = primitiveParent(cx, type);
      if (primitive) return runtimeKind(cx, primitive);
      return inheritsKind(cx, type, TypeKind.Userdata)
        ? "userdata"
        : inheritsKind(cx, type, TypeKind.Function)
          ? "function"
          : "table";
    }
    case TypeKind.Enum:
    case TypeKind.EnumMember:
    case TypeKind.Parameter: {
      const bound = type.kind === TypeKind.Parameter ? boundOfParameter(cx, type) : type;
      const values = bound ? unionMembers(enumValues(cx, cx.expand(bound))) : [];
      const kinds = new Set(
        values.map((value) => (value.kind === TypeKind.Parameter ? undefined : runtimeKind(cx, value))),
      );
      return kinds.size === 1 ? [...kinds][0] : undefined;
    }
    case TypeKind.Object:
      return type.bases.some(isOpaque) ? undefined : "table";
    default:
      return "name" in type ? type.name : isFunctionLike(type) ? "function" : isTableLike(type) ? "table" : undefined;
  }
}

/** `type(x) == name` */
export function kindTest(cx: Context, name: string, isEqual: boolean): Test {
  return (type) => {
    const isCertain = someMember(type, (member) => runtimeKind(cx, member) === name);
    return mapWithEnums(cx, type, (member) => {
      const kind = runtimeKind(cx, member);
      if (kind === undefined) {
        if (!isEqual || member.kind === TypeKind.Object) return member;
        return (member.kind === TypeKind.Parameter && name === "table" ? member : primitivesByName.get(name)) ?? member;
      }
      // A class that names no primitive parent may describe C data as well as a table.
      const mayBe =
        !isCertain && member.kind === TypeKind.Class && (name === "userdata" || name === "cdata") && kind !== "string";
      if (mayBe && !isEqual && member === type) return member;
      return (kind === name || mayBe) === isEqual ? member : neverType;
    });
  };
}

/** `math.type(x) == name` */
export function numberKindTest(cx: Context, name: string, isEqual: boolean): Test {
  if (!isEqual)
    return (type) => (name === "integer" ? filterUnion(cx.types, type, (member) => member !== integerType) : type);
  const numbers = kindTest(cx, "number", true);
  return (type) =>
    mapUnion(cx.types, numbers(type), (member) => (member === numberType && name === "integer" ? integerType : member));
}

function equalsLiteral(cx: Context, member: Type, other: Type, value: string | number | boolean): Type {
  const own = literalOf(member);
  if (own !== undefined) return own === value ? member : neverType;
  if (member === stringType || member === booleanType)
    return runtimeKind(cx, member) === typeof value ? pin(cx.types, other) : neverType;
  const kind = runtimeKind(cx, member);
  return kind === undefined || kind === typeof value ? member : neverType;
}

/** `x == other` */
export function equalityTest(cx: Context, other: Type, isEqual: boolean): Test {
  const { types } = cx;
  const value = literalOf(other);
  if (other === nilType) {
    const mayBeNil = (member: Type): boolean =>
      member === nilType || isOpaque(member) || member.kind === TypeKind.Parameter;
    return (type) => (isEqual ? filterUnion(types, type, mayBeNil) : withoutNil(types, type));
  }
  if (value !== undefined) {
    return (type) =>
      mapWithEnums(cx, type, (member) => {
        if (isEqual) return equalsLiteral(cx, member, other, value);
        if (member === booleanType && typeof value === "boolean") return types.literal(!value, true);
        return literalOf(member) === value ? neverType : member;
      });
  }
  if (other.kind === TypeKind.EnumMember) {
    const isOther = (member: Type): boolean => member.kind === TypeKind.EnumMember && member.base === other.base;
    const isSame = (member: Type): boolean =>
      isOther(member) && member.kind === TypeKind.EnumMember && member.key === other.key;
    return (type) =>
      mapWithEnums(cx, type, (member) =>
        (member === nilType ? isEqual : isOther(member) && isSame(member) !== isEqual) ? neverType : member,
      );
  }
  if (isEqual && (other === stringType || other === integerType || other === numberType)) {
    const sameKind = kindTest(cx, other === stringType ? "string" : "number", true);
    return (type) =>
      type.kind === TypeKind.Union && !hasOpaque(type) && sameKind(type) !== neverType
        ? sameKind(type)
        : withoutNil(types, type);
  }
  const mayBeNil = someMember(other, (member) => member === nilType || isOpaque(member));
  return (type) => (isEqual && !mayBeNil ? withoutNil(types, type) : type);
}

/** The outcome of a function that tells whether its argument is a `guarded`. */
export function guardTest(cx: Context, guarded: Type, isTrue: boolean): Test {
  const { types } = cx;
  const wanted = cx.expand(guarded);
  if (isOpaque(wanted)) return (type) => type;
  const isOne = (member: Type): boolean => !isOpaque(member) && cx.isSubtype(member, wanted);
  if (!isTrue) return (type) => mapWithEnums(cx, type, (member) => (isOne(member) ? neverType : member));
  return (type) => {
    const narrowed = mapWithEnums(cx, type, (member) =>
      isOne(member)
        ? member
        : filterUnion(types, wanted, (each) => isOpaque(member) || (member !== nilType && cx.isSubtype(each, member))),
    );
    return narrowed === neverType && type !== neverType ? wanted : narrowed;
  };
}

/** `getmetatable(x) == Class` */
export function metatableTest(cx: Context, metatable: Type): Test | undefined {
  return metatable.kind === TypeKind.Class ? guardTest(cx, metatable, true) : undefined;
}

/** Whether `io.type(x)` gives a value. */
export function fileTest(cx: Context, isTrue: boolean): Test {
  const file = symbolNamed(cx, "file*");
  return guardTest(cx, file ? instantiateSymbol(cx, file) : unknownType, isTrue);
}

/** `vim.is_callable(x)`, which is true of a function and of a value with `__call`. */
export function callableTest(cx: Context, isTrue: boolean): Test {
  const isFunction = (member: Type): boolean => runtimeKind(cx, member) === "function";
  const isCallable = (member: Type): boolean =>
    isFunction(member) || (!isOpaque(member) && cx.signaturesOf(member).length > 0);
  if (!isTrue) return (type) => filterUnion(cx.types, type, (member) => !isCallable(member));
  return (type) => {
    // A table may have a `__call` that no annotation names, but a callable member beside it is the one meant.
    const isCertain = someMember(type, isCallable);
    return filterUnion(cx.types, type, (member) => {
      const kind = runtimeKind(cx, member);
      return kind === undefined || isCallable(member) || (!isCertain && (kind === "table" || kind === "userdata"));
    });
  };
}

/** What is left of a declared type once a value has been assigned. */
export function assignmentTest(cx: Context, declared: Type, assigned: Type): Type {
  const { types } = cx;
  if (isOpaque(declared)) return assigned;
  const options = unionMembers(declared);
  return mapUnion(types, assigned, (value) => {
    if (isOpaque(value))
      return options.length > 1 ? unionOf(types, [declared], true) : declared === nilType ? value : declared;
    if (value === nilType || options.includes(value)) return value;
    const admitting = filterUnion(types, declared, (option) => isAssignable(cx, value, option));
    if (admitting === neverType) return value;
    const declaredClass = unionMembers(admitting).find(({ kind }) => kind === TypeKind.Class);
    if (declaredClass && value.kind === TypeKind.Object && hasOpaque(admitting))
      return guessOf(types, [declaredClass, unknownType]);
    if (value.kind === TypeKind.Literal || value.kind === TypeKind.EnumMember) {
      const isWide = someMember(
        admitting,
        (option) => option === stringType || option === booleanType || option === integerType,
      );
      return isWide
        ? value
        : someMember(admitting, (option) => literalOf(option) !== undefined)
          ? pin(types, value)
          : admitting;
    }
    const isVague = someMember(
      admitting,
      (option) => option.kind === TypeKind.Object || option.kind === TypeKind.Closure || isOpaque(option),
    );
    const isMade = value.kind === TypeKind.Object || value.kind === TypeKind.Closure || "name" in value;
    const isNarrower =
      value.kind === TypeKind.Class ||
      (!isMade && !cx.isSubtype(value, admitting)) ||
      (admitting === functionType && value.kind === TypeKind.Signature);
    if (isVague || isNarrower || (value === numberType && admitting === integerType)) return value;
    return unionOf(types, [admitting], true);
  });
}
