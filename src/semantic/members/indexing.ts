import type { Path, Write } from "../../binder/bound-file.ts";
import { builtinName } from "../../binder/special.ts";
import type { TableField } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { flatMapped } from "../../syntax/lists.ts";
import { fieldKey, isMultiValued, type Key } from "../../syntax/queries.ts";
import { anyItem, mergeRows, valueAt } from "../../types/packs.ts";
import {
  anyType,
  hasOpaque,
  integerType,
  isFalsy,
  isFunctionLike,
  isGuess,
  isOpaque,
  literalOf,
  neverType,
  numberType,
  someMember,
  stringType,
  unionMembers,
  unknownType,
} from "../../types/primitives.ts";
import { substitute } from "../../types/substitute.ts";
import type { ClassType } from "../../types/type.ts";
import { Holds, type Indexer, type ObjectType, type Type, TypeKind } from "../../types/type.ts";
import { guessOf, unionOf, widen, withoutNil } from "../../types/unions.ts";
import { flatPack, resultRows } from "../annotations/packs.ts";
import { bindingsOf, indexerOf } from "../annotations/resolve.ts";
import { boundOf, type Context, query, query2, rankAt } from "../context.ts";
import { ancestryOf, classTags } from "./ancestry.ts";
import { classVariables } from "./classes.ts";
import { enumValues } from "./enums.ts";
import { findMember, keysOf, memberSources } from "./lookup.ts";
import { assignedType, guessFromValues } from "./member-type.ts";
import { isProxy, prototypeOf } from "./objects.ts";
import { computedWritesTo, hasComputedWrites, hasOwner } from "./places.ts";

/** The items of a data table are alike; this many of them show what they are. */
export const MAX_SAMPLED_ITEMS = 32;

function entryOfField(cx: Context, field: TableField, isLast: boolean): Indexer {
  if (field.key) return { key: cx.typeOf(field.key), value: cx.typeOf(field.value) };
  const spreads = isLast && isMultiValued(field.value);
  const value = spreads
    ? cx.expand(anyItem(cx.types, mergeRows(cx.types, cx.valuesOf(field.value))))
    : cx.typeOf(field.value);
  return { key: integerType, value };
}

function entryOfWrite(cx: Context, write: Write): Indexer {
  if (write.kind === Kind.Index) return { key: cx.typeOf(write.key), value: assignedType(cx, write) };
  const [, key, third] = write.kind === Kind.Call ? write.args : [];
  if (write.kind !== Kind.Call || !key) return { key: unknownType, value: unknownType };
  if (builtinName(boundOf(cx, write), write) === "table.insert")
    return { key: integerType, value: cx.typeOf(third ?? key) };
  return { key: cx.typeOf(key), value: third ? cx.typeOf(third) : unknownType };
}

function sameIndexers(left: readonly Indexer[], right: readonly Indexer[]): boolean {
  return (
    left.length === right.length &&
    left.every(({ key, value }, at) => key === right[at]?.key && value === right[at].value)
  );
}

/** What a table of the code holds under positions and under computed keys: at most one guess for each. */
export const guessedIndexers: (cx: Context, object: ObjectType) => readonly Indexer[] = query(
  (cx, object: ObjectType): readonly Indexer[] => {
    const { literal, place, bases, bindings } = object;
    const { types } = cx;
    const fields = literal?.fields.filter((field) => field.position > 0 || fieldKey(field) === undefined) ?? [];
    const writes = place ? computedWritesTo(cx, place) : [];
    const entries = [
      ...fields.slice(0, MAX_SAMPLED_ITEMS).map((field) => entryOfField(cx, field, field === literal?.fields.at(-1))),
      ...writes.slice(0, MAX_SAMPLED_ITEMS).map((write) => entryOfWrite(cx, write)),
      ...flatMapped(bases, (base) =>
        isOpaque(base) ? { key: unknownType, value: unknownType } : indexersOf(cx, base),
      ),
    ].map(({ key, value }) => ({
      key: withoutNil(types, widen(types, key)),
      value: withoutNil(types, widen(types, value)),
    }));
    const isCut = Math.max(fields.length, writes.length) > MAX_SAMPLED_ITEMS;
    const groups = [entries.filter(({ key }) => key === integerType), entries.filter(({ key }) => key !== integerType)];
    return groups
      .filter((group) => group.length > 0)
      .map((group) => {
        const values = [...group.map(({ value }) => value), ...(isCut ? [unknownType] : [])];
        const value = guessFromValues(cx, values, undefined);
        return {
          key: guessOf(
            types,
            group.map(({ key }) => key),
          ),
          value: substitute(types, value, bindings),
        };
      });
  },
  [],
  { seed: [{ key: neverType, value: neverType }], same: sameIndexers },
  (cx, { literal, bindings }) => (bindings ? undefined : rankAt(cx, literal, "items")),
);

const classIndexers = query(
  (cx, type: ClassType): readonly Indexer[] =>
    flatMapped(ancestryOf(cx, type), (ancestor) => {
      if (ancestor.kind !== TypeKind.Class) return ancestor.kind === TypeKind.String ? [] : indexersOf(cx, ancestor);
      const bind = (part: Type): Type => substitute(cx.types, part, bindingsOf(cx, ancestor));
      const fields = flatMapped(classTags(cx, ancestor.symbol), (tag) => tag.fields);
      return flatMapped(fields, (field) => indexerOf(cx, field) ?? []).map(({ key, value }) => ({
        key: bind(key),
        value: bind(value),
      }));
    }),
  [],
);

/** The index signatures of a type that is no union. */
export function indexersOf(cx: Context, type: Type): readonly Indexer[] {
  switch (type.kind) {
    case TypeKind.Array:
      return [{ key: integerType, value: type.element }];
    case TypeKind.Map:
      return [type];
    case TypeKind.Shape:
      return type.indexers;
    case TypeKind.Tuple: {
      const { rest } = flatPack(cx, type.elements);
      return rest ? [{ key: integerType, value: rest }] : [];
    }
    case TypeKind.Object:
      return guessedIndexers(cx, type);
    case TypeKind.Class:
      return classIndexers(cx, type);
    case TypeKind.Intersection:
    case TypeKind.Parameter:
      return flatMapped(memberSources(cx, type), (source) => indexersOf(cx, source));
    default:
      return [];
  }
}

/** Whether some value of the one type may be a key of the other. */
export function keysOverlap(cx: Context, key: Type, declared: Type): boolean {
  const wide = cx.expand(declared);
  if (key === wide || hasOpaque(key) || hasOpaque(wide) || wide === neverType || wide.kind === TypeKind.Parameter)
    return true;
  return someMember(
    key,
    (member) => cx.isSubtype(member, wide) || someMember(wide, (each) => cx.isSubtype(each, member)),
  );
}

/** The index signature that a key falls under. */
export function indexerFor(cx: Context, type: Type, key: Type): Indexer | undefined {
  return indexersOf(cx, type).find((indexer) => keysOverlap(cx, key, indexer.key));
}

/** What an `__index` function or a prototype with computed keys gives. */
function readThroughPrototype(cx: Context, object: ObjectType, key: Type): Type | undefined {
  const prototype = prototypeOf(cx, object);
  if (prototype.kind !== TypeKind.Closure)
    return prototype === object ? undefined : indexerFor(cx, prototype, key)?.value;
  const [signature] = cx.signaturesOf(prototype);
  const isStated = signature?.results.kind === TypeKind.Pack;
  if (!signature || !(isStated || isProxy(cx, object))) return undefined;
  const result = valueAt(cx.types, resultRows(cx, signature), 0);
  return isStated ? result : guessOf(cx.types, [result, unknownType]);
}

/** The type under a known key, in a type that is no union; undefined if it has nothing there. */
export function readKey(cx: Context, type: Type, key: Key): Type | undefined {
  const { types } = cx;
  const member = findMember(cx, type, key);
  const isItem = typeof key === "number" && type.kind === TypeKind.Object;
  if (member && !(isItem && mayBeOverwritten(cx, type))) {
    const declared = cx.typeOfMember(member);
    // A function gets its `self` when it is called.
    const hasSelf = declared.holds & Holds.Self && !someMember(declared, isFunctionLike);
    return cx.expand(hasSelf ? substitute(types, declared, types.bindings([], [], type)) : declared);
  }
  const value = indexerFor(cx, type, types.literal(key))?.value;
  if (type.kind !== TypeKind.Object) return value && cx.expand(value);
  // A computed key may be any name, so it says little about this one.
  if (value) return isItem ? cx.expand(value) : guessOf(types, [cx.expand(value), unknownType]);
  const inherited = readThroughPrototype(cx, type, types.literal(key));
  return inherited && cx.expand(inherited);
}

function mayBeOverwritten(cx: Context, { literal, place }: ObjectType): boolean {
  if (isMultiValued(literal?.fields.at(-1)?.value) && literal?.fields.length === 1) return true;
  return hasComputedWrites(cx, place);
}

/** The types of the named members whose keys are of the given type. */
export const namedValues: (cx: Context, type: Type, key: Type) => readonly Type[] = query2(
  (cx, type: Type, key: Type): readonly Type[] => {
    const values: Type[] = [];
    for (const each of keysOf(cx, type)) {
      const isNamed = typeof each === "string";
      const fits =
        isNamed && (key === stringType || key === integerType)
          ? key === stringType
          : keysOverlap(cx, cx.types.literal(each), key);
      if (!fits) continue;
      if (values.length === MAX_SAMPLED_ITEMS) return [...values, unknownType];
      values.push(readKey(cx, type, each) ?? unknownType);
    }
    return values;
  },
  [],
);

function hasKeys(cx: Context, type: Type): boolean {
  const variables = type.kind === TypeKind.Class ? classVariables(cx, type.symbol) : [];
  const isWritten = ({ children }: Path): boolean =>
    [...(children?.values() ?? [])].some(({ writes }) => writes.length > 0);
  return variables.some(({ place }) => place && hasOwner(cx, place, isWritten)) || keysOf(cx, type).length > 0;
}

function readComputed(cx: Context, type: Type, key: Type): Type | undefined {
  const { types } = cx;
  const isNumeric = key === integerType || key === numberType;
  const indexers = indexersOf(cx, type).filter((indexer) => keysOverlap(cx, key, indexer.key));
  const values = indexers.map(({ value }) => cx.expand(value));
  if (type.kind === TypeKind.Object) {
    const named = namedValues(cx, type, key).map((value) => widen(types, value));
    const all = [...values, ...named];
    if (all.length === 0) return readThroughPrototype(cx, type, key);
    // A lone `[0]` counts the items that other code adds.
    const isSample = isNumeric ? values.length === 0 && !findMember(cx, type, 1) : named.length > 0;
    return guessFromValues(cx, isSample ? [...all, unknownType] : all, undefined);
  }
  // Numbered members start at 0 or 1, and looking for those is cheaper than listing a large class.
  const hasSlots =
    type.kind !== TypeKind.Class || indexers.length === 0 || findMember(cx, type, 1) || findMember(cx, type, 0);
  if ((isNumeric && hasSlots) || type.kind === TypeKind.Tuple) values.unshift(...namedValues(cx, type, integerType));
  if (values.length === 0) return undefined;
  // An unknown key of a class may as well name one of its fields.
  const isVague = hasOpaque(key) || (key === stringType && values.some(isFunctionLike));
  const isSure = !isVague || type.kind === TypeKind.Array || !hasKeys(cx, type);
  return isSure ? unionOf(types, values, indexers.length > 1) : guessOf(types, [...values, unknownType]);
}

/** Reads from each part of a union that can be indexed. Those that have nothing are left out. */
function readFromEach(cx: Context, object: Type, read: (part: Type) => Type | undefined): Type {
  if (object.kind <= TypeKind.Never) return object === anyType || object === neverType ? object : unknownType;
  if (object.kind !== TypeKind.Union) return read(object) ?? unknownType;
  const found: Type[] = [];
  for (const part of object.members) {
    const value = isFalsy(part) ? undefined : isOpaque(part) || part.kind === TypeKind.Table ? unknownType : read(part);
    if (value) found.push(value);
  }
  return found.length > 0 ? unionOf(cx.types, found, isGuess(object)) : unknownType;
}

/** The type of `object.key`. */
export function readMember(cx: Context, object: Type, key: Key): Type {
  if (object.kind !== TypeKind.Union && object.kind > TypeKind.Never) return readKey(cx, object, key) ?? unknownType;
  return readFromEach(cx, object, (part) => readKey(cx, part, key));
}

/** Keys of a wider union than this are read as `string` or `integer`. */
const MAX_LISTED_KEYS = 64;

/** The type of `object[key]`. */
export function readIndex(cx: Context, object: Type, keyType: Type): Type {
  if (keyType === neverType) return keyType;
  // A map answers for a key of another type too, unless it stands beside one that is meant for it.
  if (object.kind === TypeKind.Map) return cx.expand(object.value);
  if (object.kind === TypeKind.Array && keyType === integerType) return cx.expand(object.element);
  const key = withoutNil(cx.types, enumValues(cx, keyType));
  const literals = unionMembers(key).map(literalOf);
  const isListed = literals.length > 0 && literals.length <= MAX_LISTED_KEYS && !literals.includes(undefined);
  return readFromEach(cx, object, (part) => {
    if (!isListed) return readComputed(cx, part, key === neverType ? stringType : key);
    const values = flatMapped(literals, (literal) => (literal === undefined ? [] : (readKey(cx, part, literal) ?? [])));
    if (values.length === 0) return undefined;
    return unionOf(cx.types, values, values.length > 1 && part.kind !== TypeKind.Tuple);
  });
}
