import type { Path } from "../../binder/bound-file.ts";
import { builtinName } from "../../binder/special.ts";
import type { CallExpression, TableExpression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { flatMapped } from "../../syntax/lists.ts";
import type { Key } from "../../syntax/queries.ts";
import { isOpaque, neverType, tableType, unionMembers } from "../../types/primitives.ts";
import type { Declaration } from "../../types/type.ts";
import { type ClassType, type Member, type ObjectType, type Place, type Type, TypeKind } from "../../types/type.ts";
import { guessOf, mapUnion, truthyPart } from "../../types/unions.ts";
import { boundOf, type Context, memo, memo2, nodeMemo, query2, rankAt, typeQuery } from "../context.ts";
import { annotationOf, definedFunction } from "./declarations.ts";
import { exportingFile, requirersPlace } from "./modules.ts";
import { childPlace, hasGrowth, hasOwner, metatableOwnersOf, placeOfValue } from "./places.ts";
import { bindMember, instancesOf, memberIn, placeMember } from "./tables.ts";

export function objectOver(cx: Context, bases: readonly Type[], place?: Place, metatable?: Type): ObjectType {
  return cx.types.object({ literal: undefined, place, bases, metatable, bindings: undefined });
}

export const objectOfLiteral = nodeMemo(
  (cx, literal: TableExpression): ObjectType =>
    cx.types.object({
      literal,
      place: placeOfValue(cx, literal),
      bases: [],
      metatable: undefined,
      bindings: undefined,
    }),
);

function hasFunctionChild({ children }: Path): boolean {
  if (children) for (const child of children.values()) if (child.writes.some(definedFunction)) return true;
  return false;
}

export const definesFunctions = memo((cx, place: Place): boolean => hasOwner(cx, place, hasFunctionChild));

/** Adds to the tables in a type what is written through a place. Declared types do not grow. */
export function grow(cx: Context, type: Type, place: Place | undefined): Type {
  if (!place || type.kind === TypeKind.Closure) return type;
  return mapUnion(cx.types, type, (member) => {
    const grows =
      member.kind === TypeKind.Object
        ? member.place !== place && hasGrowth(cx, place)
        : (isOpaque(member) || member === tableType) && definesFunctions(cx, place);
    return grows ? objectOver(cx, [member], place) : member;
  });
}

/** The calls of `setmetatable` on the table that its literal and its place show. */
export const metatableCalls = memo((cx, { literal, place }: ObjectType): readonly CallExpression[] => {
  const calls = place ? flatMapped(metatableOwnersOf(cx, place), (path) => path.metatableCalls) : [];
  const call = literal?.parent;
  const isDirect = call?.kind === Kind.Call && call.args[0] === literal;
  return isDirect && builtinName(boundOf(cx, call), call) === "setmetatable" ? [call, ...calls] : calls;
});

/** `never` where the table has none. */
export const metatableOf: (cx: Context, object: ObjectType) => Type = typeQuery(
  (cx, object: ObjectType) => {
    const given = flatMapped(metatableCalls(cx, object), ({ args: [, metatable] }) =>
      metatable ? cx.typeOf(metatable) : [],
    );
    if (object.metatable) given.push(object.metatable);
    if (given.length > 0) return truthyPart(cx.types, guessOf(cx.types, given));
    return guessOf(
      cx.types,
      object.bases.map((base) => (base.kind === TypeKind.Object ? metatableOf(cx, base) : neverType)),
    );
  },
  (cx, { literal, bindings }) => (bindings ? undefined : rankAt(cx, literal, "metatable")),
);

/** What `__index` of this metatable leads to. A class without one is taken to mean itself. */
export function prototypeFrom(cx: Context, metatable: Type): Type {
  return mapUnion(cx.types, metatable, (table) => {
    if (table.kind !== TypeKind.Object && table.kind !== TypeKind.Class && table.kind !== TypeKind.Shape) return table;
    const index = cx.findMember(table, "__index");
    if (!index) return table.kind === TypeKind.Class ? table : neverType;
    const prototype = truthyPart(cx.types, cx.expand(cx.typeOfMember(index)));
    // A subclass that inherits `__index` is still meant as the prototype, as `self.__index = self` makes it.
    const isInherited = table.kind === TypeKind.Object ? !ownMember(cx, table, "__index") : index.owner !== undefined;
    const isTable =
      prototype !== neverType &&
      unionMembers(prototype).every(({ kind }) => kind === TypeKind.Object || kind === TypeKind.Class);
    return isInherited && isTable ? table : prototype;
  });
}

/** Where the table looks for the members that it lacks: a table, a function, or `never`. */
export const prototypeOf = typeQuery((cx, object: ObjectType) => prototypeFrom(cx, metatableOf(cx, object)));

/** A table such as `vim.opt`, whose metatable takes what is assigned and answers with something else. */
export function isProxy(cx: Context, type: Type): boolean {
  if (type.kind !== TypeKind.Object || prototypeOf(cx, type).kind !== TypeKind.Closure) return false;
  return memberOfAny(cx, unionMembers(metatableOf(cx, type)), "__newindex") !== undefined;
}

/** Tables are prototypes of each other in a circle long before this. */
const MAX_PROTOTYPE_CHAIN = 8;

/** The class that the table is an instance of, through its metatable or the value that it began as. */
export function classOfObject(cx: Context, object: ObjectType): ClassType | undefined {
  let at: Type | undefined = object;
  for (let step = 0; at?.kind === TypeKind.Object && step < MAX_PROTOTYPE_CHAIN; step++) {
    const prototype = prototypeOf(cx, at);
    if (prototype.kind === TypeKind.Class) return prototype;
    at = at.bases.length === 1 ? at.bases[0] : undefined;
  }
  return at?.kind === TypeKind.Class ? at : undefined;
}

export const ownMember = memo2((cx, object: ObjectType, key: Key) => memberIn(cx, [object], key));

const instanceMember = memo2((cx, place: Place, key: Key) => memberIn(cx, instancesOf(cx, place), key));

const requirersMember = memo2((cx, place: Place, key: Key) => memberIn(cx, [{ literal: undefined, place }], key));

export function memberOfAny(cx: Context, types: readonly Type[], key: Key): Member | undefined {
  for (const type of types) {
    const member = cx.findMember(type, key);
    if (member) return member;
  }
  return undefined;
}

export function inheritedMember(cx: Context, object: ObjectType, key: Key): Member | undefined {
  const { bases } = object;
  const original = memberOfAny(cx, bases, key);
  // A new metatable replaces the one through which the table had its methods.
  const isReplaced =
    original?.declarations.some(definedFunction) &&
    (object.metatable || metatableCalls(cx, object).length > 0) &&
    !bases.some((base) => base.kind === TypeKind.Object && base.literal && ownMember(cx, base, key));
  if (original && !isReplaced) return original;
  return memberOfAny(cx, unionMembers(prototypeOf(cx, object)), key) ?? original;
}

/** What `lib.module.f = function() end` replaces, where `lib.module` is the table of another file. */
function patchedMember(cx: Context, { place, bases }: ObjectType, key: Key): Member | undefined {
  const isOfModule = bases.some((base) => base.kind === TypeKind.Object && exportingFile(cx, base));
  return isOfModule && place?.globalNames.some((name) => name.includes(".")) ? memberOfAny(cx, bases, key) : undefined;
}

function findInObject(cx: Context, object: ObjectType, key: Key): Member | undefined {
  const { place, bases } = object;
  const own = ownMember(cx, object, key);
  if (own) {
    if (key === "__index") return own;
    if (own.declarations.some(definedFunction)) {
      const patched = patchedMember(cx, object, key);
      return patched ? mergeMembers(cx, patched, own) : own;
    }
    const isSpelled = (each: Declaration): boolean => each.kind === Kind.TableField || annotationOf(each) !== undefined;
    if (isProxy(cx, object) && !own.declarations.some(isSpelled)) return memberOfAny(cx, bases, key);
    const declared = bases.length > 0 ? memberOfAny(cx, bases, key) : undefined;
    const instanceOf = declared ? undefined : classOfObject(cx, object);
    const other = declared ?? (instanceOf ? cx.findMember(instanceOf, key) : place && instanceMember(cx, place, key));
    // The other has what the table began with, or all that the instances of its class are given.
    return other ? mergeMembers(cx, other, own) : own;
  }
  const inherited = inheritedMember(cx, object, key);
  if (inherited) {
    const child = place && bases.length > 0 ? childPlace(cx, place, key) : undefined;
    return child && child !== inherited.place ? placeMember(cx, inherited, child) : inherited;
  }
  const module = exportingFile(cx, object);
  return (place && instanceMember(cx, place, key)) ?? (module && requirersMember(cx, requirersPlace(cx, module), key));
}

export const mergeMembers = memo2((_cx, first: Member, second: Member): Member => {
  const added = second.declarations.filter((declaration) => !first.declarations.includes(declaration));
  if (added.length === 0 || first.type || first.bindings || first.declarations[0]?.kind === Kind.FieldTag) return first;
  return { ...first, declarations: [...first.declarations, ...added], place: second.place, origin: undefined };
});

export const memberCycle = { seed: null, same: (left: Member | null, right: Member | null) => left === right };

const objectMemberOrNull = query2(
  (cx, object: ObjectType, key: Key) => {
    const member = findInObject(cx, object, key);
    return member ? bindMember(cx, member, object.bindings) : null;
  },
  null,
  memberCycle,
);

export function objectMember(cx: Context, object: ObjectType, key: Key): Member | undefined {
  return objectMemberOrNull(cx, object, key) ?? undefined;
}
