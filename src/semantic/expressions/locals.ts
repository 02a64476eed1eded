import type { Local } from "../../binder/bound-file.ts";
import { aliasedBy, initialValue, isGrown, pathOf, pathOfLocal } from "../../binder/paths.ts";
import type { AssignTarget, GenericForStatement, NumericForStatement } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { assignmentOf, enclosingFunction, findTag } from "../../syntax/queries.ts";
import { anyItem, mergeRows, valueAt } from "../../types/packs.ts";
import {
  hasNil,
  hasOpaque,
  integerType,
  isFalsy,
  neverType,
  nilType,
  numberType,
  unionMembers,
  unknownType,
} from "../../types/primitives.ts";
import type { Place } from "../../types/type.ts";
import { type Type, TypeKind } from "../../types/type.ts";
import { guessOf, mapUnion, unionOf, widen, withoutNil } from "../../types/unions.ts";
import { resolveType, shapeField, slotType } from "../annotations/resolve.ts";
import { argumentsOfTypes } from "../calls/call-site.ts";
import { valuesOfCalling } from "../calls/resolve-call.ts";
import { withMetatable } from "../calls/special.ts";
import { boundOf, type Context, nodeQuery, rankAt, typeCycle, typeQuery } from "../context.ts";
import { assignmentTest } from "../flow/tests.ts";
import { parameterTypeInBody, paramTagIn, varargValues } from "../functions/parameters.ts";
import { valuesOfList } from "../functions/results.ts";
import { annotationOf, definedFunction } from "../members/declarations.ts";
import { annotatedType, assignedType } from "../members/member-type.ts";
import { definesFunctions, grow, objectOver } from "../members/objects.ts";
import { placeOfPath } from "../members/places.ts";
import { binaryType } from "./operators.ts";

/** More assignments than these add nothing to a guess but time. */
const MAX_GUESSED_WRITES = 32;

/** The type that an annotation, or the place of its function, gives a local. It is not expanded. */
export function declaredTypeOfLocal(cx: Context, { binding, kind, func }: Local): Type | undefined {
  if (func.kind === Kind.Function && (kind === "parameter" || kind === "self")) {
    if (binding !== func.vararg) return parameterTypeInBody(cx, func, binding);
    const items = { key: integerType, value: anyItem(cx.types, varargValues(cx, func)) };
    return cx.types.shape([shapeField("n", integerType, [])], [items]);
  }
  if (kind !== "loop") return annotatedType(cx, annotationOf(binding));
  const tag = paramTagIn((binding.parent as GenericForStatement | NumericForStatement).doc, binding.name);
  const inline = findTag(binding.doc, Kind.TypeTag)?.types[0];
  return tag ? slotType(cx, tag) : inline && resolveType(cx, inline);
}

/** The values that each round of a generic `for` gets. */
export const iteratedValues = typeQuery((cx, loop: GenericForStatement) => {
  const { items, rest } = mergeRows(cx.types, valuesOfList(cx, loop.values));
  const [iterator = rest ?? unknownType, ...state] = items.map((item) => cx.expand(item));
  return valuesOfCalling(cx, cx.expand(iterator), argumentsOfTypes(state.slice(0, 1)));
});

function loopVariableType(cx: Context, { binding }: Local): Type {
  const loop = binding.parent as GenericForStatement | NumericForStatement;
  if (loop.kind === Kind.NumericFor) {
    const parts = [loop.from, ...(loop.step ? [loop.step] : [])].map((part) => cx.typeOf(part));
    const isFloat = parts.some((part) => !hasOpaque(part) && !cx.isSubtype(withoutNil(cx.types, part), integerType));
    return isFloat ? numberType : integerType;
  }
  const values = iteratedValues(cx, loop);
  const index = loop.names.indexOf(binding);
  // The loop ends at a row that starts with `nil`.
  const rows =
    values.kind === TypeKind.Union
      ? values.members.filter((row) => row.kind === TypeKind.Pack && row.items[0] !== nilType)
      : undefined;
  const type = cx.expand(
    valueAt(
      cx.types,
      rows?.length ? unionOf(cx.types, rows, values.kind === TypeKind.Union && values.isGuess) : values,
      index,
    ),
  );
  // Iterators declare every result optional for the sake of that last row.
  return type === nilType ? unknownType : index === 0 ? withoutNil(cx.types, type) : unionOf(cx.types, [type], true);
}

/** Whether the local is declared without a value, or with `nil`. */
export function startsEmpty(local: Local): boolean {
  if (local.kind !== "local") return false;
  const values = assignmentOf(local.binding)?.values ?? [];
  return values.length === 0 || initialValue(local)?.kind === Kind.Nil;
}

/** `local Timer = Base:derive()`, followed by methods: the name and the methods tell it from an instance. */
function isSubclass(cx: Context, local: Local, place: Place): boolean {
  const isMade = local.func.kind === Kind.Chunk && initialValue(local)?.kind === Kind.Call;
  return isMade && /^[A-Z]/.test(local.name) && definesFunctions(cx, place);
}

/** Adds what is written through the local to the table that it is given. */
function grownThrough(cx: Context, local: Local, value: Type): Type {
  const { path } = local;
  if (!path || !isGrown(path)) return value;
  const bound = boundOf(cx, local.binding);
  const aliased = aliasedBy(local);
  if (aliased && pathOf(bound, aliased) === pathOfLocal(bound, local)) return value;
  const [call] = path.metatableCalls;
  if (call && value.kind === TypeKind.Class) return withMetatable(cx, value, call);
  const place = placeOfPath(cx, path);
  if (value.kind === TypeKind.Class && place && isSubclass(cx, local, place)) return objectOver(cx, [value], place);
  return call && value.kind <= TypeKind.Unknown && local.kind === "local"
    ? withMetatable(cx, value, call)
    : grow(cx, value, place);
}

export function writesInClosures(local: Local): AssignTarget[] {
  return local.writes.filter((write) => enclosingFunction(write) !== local.func);
}

function guessFromWrites(cx: Context, local: Local, writes: readonly AssignTarget[], initial: Type): Type {
  const values = writes.slice(0, MAX_GUESSED_WRITES).map((write) => widen(cx.types, assignedToLocal(cx, local, write)));
  if (writes.length > MAX_GUESSED_WRITES) values.push(unknownType);
  const guess = guessOf(cx.types, [widen(cx.types, initial), ...values]);
  return guess === nilType ? unknownType : guess;
}

/** In `function(err, value)`, a test of `err` stands for one of `value`. */
function followsTestedError(cx: Context, { func, binding }: Local): boolean {
  const first = func.kind === Kind.Function ? func.parameters[0] : undefined;
  if (!first || first === binding || cx.settings["type.strict"] || !/(^|_)err(or)?\d*($|_)/.test(first.name))
    return false;
  return (boundOf(cx, first).localOf[first.id]?.reference?.mentions.length ?? 0) > 0;
}

/** The local's type from its declaration until it is assigned again. */
export const initialTypeOfLocal = nodeQuery(
  (cx, local: Local): Type => {
    const declared = declaredTypeOfLocal(cx, local);
    if (declared) {
      const type = cx.expand(declared);
      if (local.kind === "parameter" && hasNil(type) && followsTestedError(cx, local)) return guessOf(cx.types, [type]);
      if (local.kind !== "local" || startsEmpty(local) || annotationOf(local.binding)?.kind === Kind.ModuleTag)
        return type;
      if (type.kind !== TypeKind.Union) return type;
      const value = assignedType(cx, local.binding);
      // The annotation may be there to overrule the value, so only what it rules out for certain is dropped.
      const isTelling = !hasOpaque(value) && value.kind !== TypeKind.Union && writesInClosures(local).length === 0;
      const narrowed = isTelling ? assignmentTest(cx, type, value) : type;
      return cx.isSubtype(narrowed, type) && !isFalsy(narrowed) ? narrowed : type;
    }
    if (local.kind === "loop") return loopVariableType(cx, local);
    const later = writesInClosures(local);
    if (startsEmpty(local))
      return local.writes.length === 0
        ? nilType
        : later.length > 0
          ? guessFromWrites(cx, local, later, neverType)
          : neverType;
    const value = grownThrough(cx, local, assignedType(cx, local.binding));
    return later.length > 0 ? widen(cx.types, value) : value;
  },
  unknownType,
  typeCycle,
  (cx, { binding }) => rankAt(cx, binding, "initial"),
);

/** The type that later assignments are held to, if any: the declared one, or that of the initial value. */
export function heldTypeOfLocal(cx: Context, local: Local): Type | undefined {
  const declared = declaredTypeOfLocal(cx, local);
  if (declared) return declared;
  if (startsEmpty(local)) return undefined;
  return widen(cx.types, initialTypeOfLocal(cx, local));
}

/** The value that an assignment stores, after a nonstandard `+=` too. */
export function storedType(cx: Context, target: AssignTarget, before: () => Type): Type {
  const statement = target.parent;
  const [value] = statement?.kind === Kind.Assign ? statement.values : [];
  if (statement?.kind !== Kind.Assign || !statement.operator || !value) return assignedType(cx, target);
  return binaryType(cx, statement.operator, before(), cx.typeOf(value));
}

export function assignedToLocal(cx: Context, local: Local, write: AssignTarget): Type {
  const annotated = annotatedType(cx, annotationOf(write));
  if (annotated) return cx.expand(annotated);
  const held = heldTypeOfLocal(cx, local);
  const declared = held && cx.expand(held);
  const value = storedType(cx, write, () => declared ?? unknownType);

  // A closure may fill the variable at any time after it is emptied.
  const isEmptied = value !== neverType && unionMembers(value).every(isFalsy) && writesInClosures(local).length > 0;
  if (isEmptied) return guessOf(cx.types, [declared ?? unknownType, value]);
  if (!declared) return grownThrough(cx, local, value);
  if (declaredTypeOfLocal(cx, local)) return assignmentTest(cx, declared, value);
  // Without an annotation, the first value only tells what a later constructor or function stands for.
  return mapUnion(cx.types, value, (part) =>
    part.kind === TypeKind.Object || part.kind === TypeKind.Closure ? assignmentTest(cx, declared, part) : part,
  );
}

/** Every type that the local may have, whenever it is read. */
export const anytimeTypeOfLocal = typeQuery(
  (cx, local: Local): Type => {
    const declared = declaredTypeOfLocal(cx, local);
    if (declared) return cx.expand(declared);
    const initial = initialTypeOfLocal(cx, local);
    if (local.writes.length === 0) return initial;
    const [only, other] = local.writes;
    if (only && !other && startsEmpty(local) && definedFunction(only)) return assignedToLocal(cx, local, only);
    const guess = guessFromWrites(cx, local, local.writes, initial);
    // What the initial value may be is declared, and stays so.
    return initial.kind === TypeKind.Union && !initial.isGuess && cx.isSubtype(guess, initial) && !hasOpaque(guess)
      ? widen(cx.types, initial)
      : guess;
  },
  (cx, { binding }) => rankAt(cx, binding, "anytime"),
);

/** The type that hovering over the declaration shows. */
export function typeOfLocal(cx: Context, local: Local): Type {
  const declared = declaredTypeOfLocal(cx, local);
  if (declared) return cx.expand(declared);
  return startsEmpty(local) ? anytimeTypeOfLocal(cx, local) : initialTypeOfLocal(cx, local);
}
