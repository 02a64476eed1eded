import type { Binding } from "../../syntax/ast.ts";
import type { FieldTag } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { flatMapped } from "../../syntax/lists.ts";
import { assignmentOf, dottedName, isMultiValued } from "../../syntax/queries.ts";
import { valueAt } from "../../types/packs.ts";
import {
  integerType,
  isFunctionLike,
  neverType,
  nilType,
  numberType,
  unionMembers,
  unknownType,
} from "../../types/primitives.ts";
import { substitute } from "../../types/substitute.ts";
import { type Declaration, type Member, type Place, type Type, TypeKind } from "../../types/type.ts";
import { guessOf, mapUnion, unionOf, widen } from "../../types/unions.ts";
import { resolveType, slotType } from "../annotations/resolve.ts";
import { classOfTag } from "../annotations/symbols.ts";
import { boundOf, type Context, fileOf, query, rankAt, typeCycle } from "../context.ts";
import {
  type Annotation,
  annotationOf,
  assignedValue,
  definedFunction,
  hasSignatureTags,
  isForThisVersion,
  isSelfAssignment,
} from "./declarations.ts";
import { enumMemberType } from "./enums.ts";
import { requiredType } from "./modules.ts";
import { grow, objectOver } from "./objects.ts";

/** More assignments than these add nothing to a guess but time. */
const MAX_GUESSED_VALUES = 32;

/** The type that a tag gives a variable. An `@enum` leaves the variable its table. */
export function annotatedType(cx: Context, annotation: Annotation | undefined): Type | undefined {
  if (!annotation) return undefined;
  switch (annotation.kind) {
    case Kind.EnumTag:
      return undefined;
    case Kind.ClassTag:
      return classOfTag(cx, annotation);
    case Kind.ModuleTag:
      return requiredType(cx, annotation.name.text, annotation);
    default:
      return resolveType(cx, annotation);
  }
}

/** The type of the value that a declaration or an assignment stores. */
export function assignedType(cx: Context, target: Declaration | Binding): Type {
  if (target.kind === Kind.FieldTag || target.kind === Kind.TypeField) return unknownType;
  if (target.kind === Kind.Call) return target.args[2] ? cx.typeOf(target.args[2]) : unknownType;
  if (target.parent?.kind === Kind.Assign && target.parent.operator) return unknownType;
  const { values = [], index = 0 } = assignmentOf(target) ?? {};
  const value = values[index];
  if (value) return cx.typeOf(value);
  const last = values.at(-1);
  if (!last || !isMultiValued(last)) return nilType;
  return cx.expand(valueAt(cx.types, cx.valuesOf(last), index - values.length + 1));
}

/** Definitions for another Lua version count only where there is no other. */
export function declarationsInForce(member: Member): readonly Declaration[] {
  const { declarations } = member;
  if (declarations.length === 1) return declarations;
  const current = declarations.filter(isForThisVersion);
  return current.length > 0 ? current : declarations;
}

function typeOfFields(cx: Context, fields: readonly FieldTag[]): Type {
  const all = fields.map((field) => slotType(cx, field));
  return all.every(isFunctionLike) ? cx.types.intersection(all) : unionOf(cx.types, all, all.length > 1);
}

/** The type that tags or annotated definitions give a member, which assignments are held to. */
export function declaredMemberType(cx: Context, member: Member): Type | undefined {
  return member.type ?? statedType(cx, member) ?? undefined;
}

const statedType = query((cx, member: Member): Type | null => findStatedType(cx, member) ?? null, null);

function findStatedType(cx: Context, member: Member): Type | undefined {
  if (member.origin) {
    const declared = declaredMemberType(cx, member.origin);
    return declared && substitute(cx.types, declared, member.bindings);
  }
  const declarations = declarationsInForce(member);
  if (declarations[0]?.kind === Kind.FieldTag) {
    return typeOfFields(
      cx,
      declarations.filter((declaration) => declaration.kind === Kind.FieldTag),
    );
  }
  const annotated = flatMapped(declarations, (declaration) => annotatedType(cx, annotationOf(declaration)) ?? []);
  return annotated.length > 0
    ? unionOf(
        cx.types,
        annotated,
        annotated.some((type) => type !== annotated[0]),
      )
    : undefined;
}

function storesTable(declaration: Declaration): boolean {
  const value = assignedValue(declaration);
  if (value?.kind === Kind.Call && dottedName(value.callee) === "require") return true;
  return (
    (value?.kind === Kind.Call && dottedName(value.callee) === "setmetatable" ? value.args[0] : value)?.kind ===
    Kind.Table
  );
}

/** Repeated definitions are overloads. Those without annotations, beside ones with, only replace the function. */
function typeOfDefinitions(cx: Context, declarations: readonly Declaration[]): Type | undefined {
  const defining = declarations.filter(definedFunction);
  if (defining.length === 0 || (defining.length < declarations.length && declarations.some(storesTable)))
    return undefined;
  const stated = defining.filter((declaration) => {
    const func = definedFunction(declaration);
    return (
      (func && hasSignatureTags(func)) || boundOf(cx, declaration).meta || fileOf(cx, declaration).origin === "builtin"
    );
  });
  const chosen = stated.length > 0 ? stated : defining.length === declarations.length ? defining : [];
  const closures = flatMapped(chosen, (declaration) => definedFunction(declaration) ?? []).map((func) =>
    cx.types.closure(func),
  );
  return closures.length > 0 ? cx.types.intersection(closures) : undefined;
}

/** Leaves out the `a.b` of `a.b = a.b or {}`, which is the member itself. */
function contributedType(cx: Context, declaration: Declaration): Type {
  const value = assignedValue(declaration);
  const isEnumMember = declaration.kind === Kind.TableField && enumMemberType(cx, declaration);
  if (isEnumMember) return isEnumMember;
  if (value?.kind === Kind.Binary && value.operator === "or" && value.right.kind === Kind.Table) {
    const { left } = value;
    const isNamed = left.kind === Kind.Name || left.kind === Kind.Member;
    const isSame = isNamed && "name" in declaration && declaration.name === left.name && left.kind === declaration.kind;
    if (isSame && !boundOf(cx, left).localOf[left.id]) return cx.typeOf(value.right);
  }
  return widen(cx.types, assignedType(cx, declaration));
}

/** The tables that are stored in one place count as one. */
export function guessFromValues(cx: Context, values: readonly Type[], place: Place | undefined): Type {
  const guess = guessOf(
    cx.types,
    values.includes(numberType) ? values.filter((value) => value !== integerType) : values,
  );
  if (guess === nilType) return unknownType;
  const tables = unionMembers(guess).filter((member) => member.kind === TypeKind.Object);
  if (tables.length < 2) return grow(cx, guess, place);
  const merged = objectOver(
    cx,
    flatMapped(tables, (table) => (isMerged(table) ? table.bases : table)).filter(distinct),
    place,
  );
  return mapUnion(cx.types, guess, (member) => (member.kind === TypeKind.Object ? merged : member));
}

function isMerged(table: Type): boolean {
  return table.kind === TypeKind.Object && !table.literal && !table.metatable && table.bases.length > 1;
}

function distinct<T>(item: T, index: number, all: readonly T[]): boolean {
  return all.indexOf(item) === index;
}

const inferMemberType = query(
  (cx, member: Member): Type => {
    if (member.origin) {
      const type = substitute(cx.types, cx.typeOfMember(member.origin), member.bindings);
      return member.place ? grow(cx, type, member.place) : type;
    }
    const declared = declaredMemberType(cx, member);
    if (declared) return grow(cx, declared, member.place);
    const all = declarationsInForce(member);
    const declarations = all.length > 1 ? all.filter((declaration) => !isSelfAssignment(declaration)) : all;
    const definitions = typeOfDefinitions(cx, declarations);
    if (definitions) return definitions;
    if (declarations.every(isSelfAssignment)) return unknownType;
    const values = declarations.slice(0, MAX_GUESSED_VALUES).map((declaration) => contributedType(cx, declaration));
    if (declarations.length > MAX_GUESSED_VALUES) values.push(unknownType);
    return values.every((value) => value === neverType) ? neverType : guessFromValues(cx, values, member.place);
  },
  unknownType,
  { ...typeCycle, needsStart: true },
  (cx, { declarations, origin }) => (origin ? undefined : rankAt(cx, declarations[0], `member ${declarations.length}`)),
);

export function typeOfMember(cx: Context, member: Member): Type {
  return member.type ?? inferMemberType(cx, member);
}
