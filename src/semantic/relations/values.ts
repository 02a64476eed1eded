import type { Expression, TableExpression, TableField } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { flatMapped } from "../../syntax/lists.ts";
import { fieldKey, isMultiValued, type Key, unparenthesized } from "../../syntax/queries.ts";
import {
  booleanType,
  hasNil,
  hasOpaque,
  isFalsy,
  isGuess,
  isOpaque,
  nilType,
  unionMembers,
  unknownType,
} from "../../types/primitives.ts";
import { type Type, TypeKind } from "../../types/type.ts";
import { filterUnion, unionOf, withoutNil } from "../../types/unions.ts";
import { boundOfParameter } from "../annotations/resolve.ts";
import { type Context, query2 } from "../context.ts";
import { indexerFor, indexersOf, keysOverlap } from "../members/indexing.ts";
import { findMember } from "../members/lookup.ts";
import { declaredMemberType } from "../members/member-type.ts";
import { literalField } from "../members/tables.ts";
import {
  findMismatch,
  isAssignable,
  isPlainFit,
  isTableLike,
  type Mismatch,
  primitiveParent,
} from "./assignability.ts";
import { requiredMembers } from "./required.ts";

/** Whether a `nil` in the expression's type can only come from reading a field. */
export function endsInFieldRead(expression: Expression): boolean {
  const inner = unparenthesized(expression);
  if (inner.kind !== Kind.Binary) return inner.kind === Kind.Member || inner.kind === Kind.Index;
  if (inner.operator === "or") return endsInFieldRead(inner.right);
  return inner.operator === "and" && endsInFieldRead(inner.right) && endsInFieldRead(inner.left);
}

/** Tests of a field are often made elsewhere, so by default its `nil` and `false` do not count. */
export function forgivenType(cx: Context, expression: Expression | undefined, type: Type): Type {
  if (type.kind !== TypeKind.Union && !isFalsy(type)) return type;
  if (!expression || cx.settings["type.strict"] || !endsInFieldRead(expression)) return type;
  return filterUnion(cx.types, type, (member) => !isFalsy(member));
}

/** `a and b` is a truth value to its author, whether it ends as `false` or as `nil`. */
function isCondition(cx: Context, expression: Expression | undefined, target: Type): boolean {
  const inner = expression && unparenthesized(expression);
  return inner?.kind === Kind.Binary && !cx.settings["type.strict"] && cx.expand(target) === booleanType;
}

/** The constructor that an expression is, unless `@as` says otherwise. */
export function constructorOf(expression: Expression | undefined): TableExpression | undefined {
  const inner = expression && unparenthesized(expression);
  if (!expression || inner?.kind !== Kind.Table) return undefined;
  const { asTags } = inner.tree;
  return asTags.size > 0 && (asTags.has(inner.end) || asTags.has(expression.end)) ? undefined : inner;
}

/** Why a value does not fit. A constructor is only tested for being a table: its fields are checked one by one. */
export function valueMismatch(
  cx: Context,
  expression: Expression | undefined,
  type: Type,
  target: Type,
): Mismatch | undefined {
  if (isPlainFit(type, target)) return undefined;
  const table = constructorOf(expression);
  if (table && tableCandidates(cx, target).length > 0) return undefined;
  const given = isCondition(cx, expression, target) && !isGuess(type) ? withoutNil(cx.types, type) : type;
  return findMismatch(cx, forgivenType(cx, expression, given), target);
}

/** Whether a value fits, down to the fields of its constructors. A function literal only has to be welcome. */
export function valueFits(cx: Context, expression: Expression | undefined, type: Type, target: Type): boolean {
  const table = constructorOf(expression);
  if (table && tableCandidates(cx, target).length > 0) return chooseTargets(cx, table, target).isSatisfied;
  if (type.kind === TypeKind.Closure) return admitsFunction(cx, target);
  return isAssignable(cx, forgivenType(cx, expression, type), target);
}

function admitsFunction(cx: Context, target: Type): boolean {
  return unionMembers(cx.expand(target)).some((member) => {
    if (isOpaque(member) || member.kind === TypeKind.Function || member.kind === TypeKind.Parameter) return true;
    return member.kind === TypeKind.Closure || cx.signaturesOf(member).length > 0;
  });
}

function tableCandidates(cx: Context, expected: Type): Type[] {
  const candidates: Type[] = [];
  for (const member of unionMembers(cx.expand(expected))) {
    const bound = member.kind === TypeKind.Parameter ? boundOfParameter(cx, member) : undefined;
    if (bound) candidates.push(...unionMembers(cx.expand(bound)).filter(isTableLike));
    else if (isTableLike(member) && !(member.kind === TypeKind.Class && primitiveParent(cx, member)))
      candidates.push(member);
  }
  return candidates;
}

/** The declared type under a key of a table type, which a stored value is held to. */
export function declaredSlot(cx: Context, table: Type, key: Key | Type): Type | undefined {
  if (table.kind === TypeKind.Object && typeof key === "object") return undefined;
  const member = typeof key === "object" ? undefined : findMember(cx, table, key);
  if (member) return declaredMemberType(cx, member);
  if (table.kind === TypeKind.Object) return undefined;
  if (typeof key !== "object") return indexerFor(cx, table, cx.types.literal(key))?.value;
  const slots = indexersOf(cx, table).filter((indexer) => keysOverlap(cx, key, indexer.key));
  return slots.length > 0
    ? unionOf(
        cx.types,
        slots.map(({ value }) => value),
      )
    : undefined;
}

export function keyOfField(cx: Context, field: TableField): Key | Type {
  const key = fieldKey(field);
  if (key !== undefined || !field.key) return key ?? unknownType;
  const type = cx.typeOf(field.key);
  const value = type.kind === TypeKind.EnumMember ? type.value : type;
  return value.kind === TypeKind.Literal ? value.value : type;
}

/** The value of a field as it is checked: `name = nil` only names a field, and a list may have holes. */
export function storedFieldType(cx: Context, field: TableField): Type {
  const type = cx.typeOf(field.value);
  const ignoresNil = !cx.settings["type.strict"] && (field.name === undefined || field.value.kind === Kind.Nil);
  return ignoresNil && (type.kind === TypeKind.Union || type === nilType)
    ? filterUnion(cx.types, type, (member) => !isFalsy(member))
    : type;
}

export function missingFields(cx: Context, table: TableExpression, target: Type): Key[] {
  const required = requiredMembers(cx, target).filter(({ key }) => !literalField(cx, table, key));
  if (required.length === 0) return [];
  const computed = table.fields.filter((field) => fieldKey(field) === undefined).map((field) => keyOfField(cx, field));
  if (computed.some((key) => typeof key === "object")) return [];
  const spreads = isMultiValued(table.fields.at(-1)?.value) && (table.fields.at(-1)?.position ?? 0) > 0;
  return required
    .map(({ key }) => key)
    .filter((key) => !computed.includes(key) && !(spreads && typeof key === "number"));
}

interface Fit {
  readonly target: Type;
  /** How many of the constructor's keys the target declares. */
  readonly known: number;
  readonly wrong: number;
  readonly wrongTags: number;
  readonly missing: number;
}

function measureFit(cx: Context, table: TableExpression, target: Type): Fit {
  let known = 0;
  let wrong = 0;
  let wrongTags = 0;
  for (const field of table.fields) {
    const slot = declaredSlot(cx, target, keyOfField(cx, field));
    if (!slot) continue;
    known++;
    if (valueFits(cx, field.value, storedFieldType(cx, field), slot)) continue;
    wrong++;
    const { kind } = withoutNil(cx.types, cx.expand(slot));
    if (kind === TypeKind.Literal || kind === TypeKind.EnumMember) wrongTags++;
  }
  return { target, known, wrong, wrongTags, missing: missingFields(cx, table, target).length };
}

/** Which members of the expected type a constructor is meant for. */
export interface TableTargets {
  readonly targets: readonly Type[];
  readonly isSatisfied: boolean;
  /** Some member of the expected type asks for no fields. */
  readonly needsNoFields: boolean;
  /** Some member admits any table. */
  readonly isFree: boolean;
}

function admitsAnyTable(type: Type): boolean {
  if (type.kind === TypeKind.Shape) return type.fields.size === 0 && type.indexers.length === 0;
  return type.kind === TypeKind.Table || type.kind === TypeKind.Object;
}

const noTargets: TableTargets = { targets: [], isSatisfied: true, needsNoFields: true, isFree: true };

export const chooseTargets: (cx: Context, table: TableExpression, expected: Type) => TableTargets = query2(
  (cx, table: TableExpression, expected: Type): TableTargets => {
    const candidates = tableCandidates(cx, expected);
    const isFree = hasOpaque(cx.expand(expected)) || candidates.some(admitsAnyTable);
    const fits = candidates.filter((type) => !admitsAnyTable(type)).map((target) => measureFit(cx, table, target));
    const satisfied = fits.filter((fit) => fit.wrong + fit.missing === 0);
    const needsNoFields = isFree || satisfied.length > 0;
    // A type that knows none of the keys is satisfied only because extra keys pass.
    const knowing = satisfied.filter((fit) => fit.known > 0);
    const meant =
      knowing.length > 0 || fits.every((fit) => fit.known === 0) ? (knowing.length > 0 ? knowing : satisfied) : [];
    if (meant.length > 0) return { targets: meant.map((fit) => fit.target), isSatisfied: true, needsNoFields, isFree };
    const [best] = fits.toSorted(
      (a, b) => a.wrongTags - b.wrongTags || b.known - a.known || a.wrong + a.missing - (b.wrong + b.missing),
    );
    if (!best) return noTargets;
    return {
      targets: [best.target],
      isSatisfied: isFree || (needsNoFields && best.wrong === 0),
      needsNoFields,
      isFree,
    };
  },
  noTargets,
);

/** What the chosen targets expect under a key. Where any table would do, so does any value. */
export function expectedSlot(cx: Context, { targets, isFree }: TableTargets, key: Key | Type): Type | undefined {
  const slots = flatMapped(targets, (target) => declaredSlot(cx, target, key) ?? []);
  if (slots.length === 0) return undefined;
  return unionOf(cx.types, isFree ? [...slots, unknownType] : slots);
}

/** Whether a value has to be given for this type. */
export function isRequired(cx: Context, type: Type): boolean {
  const expanded = cx.expand(type);
  if (expanded.kind === TypeKind.Parameter)
    return expanded.node.bound !== undefined && !hasNil(cx.expand(boundOfParameter(cx, expanded) ?? expanded));
  return !hasNil(expanded) && !hasOpaque(expanded) && expanded.kind !== TypeKind.Never;
}
