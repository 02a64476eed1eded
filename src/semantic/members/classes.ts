import type { BoundFile } from "../../binder/bound-file.ts";
import { initialValue } from "../../binder/paths.ts";
import type { Binding, Expression, TableField } from "../../syntax/ast.ts";
import type { ClassTag, FieldTag } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { flatMapped } from "../../syntax/lists.ts";
import { assignmentOf, type Key, unparenthesized } from "../../syntax/queries.ts";
import { neverType, unionMembers, unknownType } from "../../types/primitives.ts";
import { type ClassType, type Member, type Type, TypeKind, type TypeSymbol } from "../../types/type.ts";
import { guessOf } from "../../types/unions.ts";
import { bindingsOf, literalKeyOf } from "../annotations/resolve.ts";
import { boundOf, type Context, memo, memo2, query, query2, typeQuery } from "../context.ts";
import { ancestryOf, classTags, isRooted, parentsOf } from "./ancestry.ts";
import { annotationOf, definedFunction } from "./declarations.ts";
import { memberCycle, memberOfAny, mergeMembers, objectOver, prototypeOf } from "./objects.ts";
import { carrierOf, placeOfTarget } from "./places.ts";
import { bindMember, instancesOf, memberIn, newMember, type TableSource } from "./tables.ts";

/** The variable that a `@class` stands over. */
export interface ClassVariable extends TableSource {
  readonly value: Expression | undefined;
}

function firstTarget(tag: ClassTag): Expression | Binding | TableField | undefined {
  const owner = tag.parent?.kind === Kind.DocBlock ? tag.parent.owner : undefined;
  if (owner?.kind === Kind.TableField || owner?.kind === Kind.Binding) return owner;
  if (owner?.kind === Kind.Local) return owner.names[0];
  return owner?.kind === Kind.Assign || owner?.kind === Kind.Global ? owner.targets[0] : undefined;
}

/** A `@class` that stands apart, or over its constructor, still means the table of its name in its file. */
function namesakeOf(cx: Context, tag: ClassTag): ClassVariable | undefined {
  const local = topLocals(cx, boundOf(cx, tag)).get(tag.name.text);
  const value = local && initialValue(local);
  if (!local || value?.kind !== Kind.Table || annotationOf(local.binding)) return undefined;
  return { literal: value, place: placeOfTarget(cx, local.binding), value };
}

/** The last local of each name at the top level of a file. */
export const topLocals = memo(
  (_cx, { locals }: BoundFile) =>
    new Map(locals.filter(({ func }) => func.kind === Kind.Chunk).map((local) => [local.name, local])),
);

function variableOf(cx: Context, tag: ClassTag): ClassVariable | undefined {
  const target = firstTarget(tag);
  const owner = tag.parent?.kind === Kind.DocBlock ? tag.parent.owner : undefined;
  const value = target ? assignmentOf(target)?.values[0] : owner?.kind === Kind.Return ? owner.values[0] : undefined;
  if ((!target && !value) || value?.kind === Kind.Function) return namesakeOf(cx, tag);
  let inner = value && unparenthesized(value);
  while (inner?.kind === Kind.Binary || inner?.kind === Kind.Call)
    inner = inner.kind === Kind.Call ? inner.args[0] : inner.right;
  const literal = inner?.kind === Kind.Table && carrierOf(cx, inner) === value ? inner : undefined;
  return { literal, place: target && placeOfTarget(cx, target), value };
}

export const classVariables = memo((cx, symbol: TypeSymbol): readonly ClassVariable[] =>
  flatMapped(classTags(cx, symbol), (tag) => variableOf(cx, tag) ?? []),
);

export const classInstances = memo((cx, symbol: TypeSymbol): readonly TableSource[] =>
  flatMapped(classVariables(cx, symbol), ({ place }) => (place ? instancesOf(cx, place) : [])),
);

export const fieldTags = memo((cx, symbol: TypeSymbol): ReadonlyMap<Key, readonly FieldTag[]> => {
  const byKey = new Map<Key, FieldTag[]>();
  for (const field of flatMapped(classTags(cx, symbol), (tag) => tag.fields)) {
    const key = literalKeyOf(field);
    if (key !== undefined) byKey.set(key, [...(byKey.get(key) ?? []), field]);
  }
  return byKey;
});

/** What the class itself has under a key: its `@field`s, then what is assigned to it and to its instances. */
export const ownClassMember = memo2((cx, symbol: TypeSymbol, key: Key): Member | undefined => {
  const fields = fieldTags(cx, symbol).get(key);
  const assigned = memberIn(cx, [...classVariables(cx, symbol), ...classInstances(cx, symbol)], key, symbol);
  return fields ? newMember(key, [...fields, ...(assigned?.declarations ?? [])], undefined, symbol) : assigned;
});

/** Whether an annotation or a definition gives the member its type, rather than the values assigned to it. */
export function isDeclared(member: Member): boolean {
  if (member.type) return true;
  return member.declarations.some((each) => each.kind === Kind.FieldTag || annotationOf(each) || definedFunction(each));
}

/** What the class's variables were made from or look members up in, beyond their constructors. */
export const classBases = typeQuery((cx, symbol: TypeSymbol) => {
  const bases = flatMapped(classVariables(cx, symbol), ({ literal, place, value }): Type[] => {
    const given = value ? unionMembers(cx.typeOf(value)) : [];
    const own = given.find((type) => type.kind === TypeKind.Object && type.literal === literal && literal);
    const table = own?.kind === TypeKind.Object ? own : objectOver(cx, [], place);
    const inherited = given.filter(
      (type) => type !== own && (type.kind === TypeKind.Object || type.kind === TypeKind.Class),
    );
    // What a missing library makes may have any member.
    const isForeign = value?.kind === Kind.Call && given.includes(unknownType);
    return [...inherited, prototypeOf(cx, table), isForeign ? unknownType : neverType];
  });
  return guessOf(
    cx.types,
    bases.map((base) => (base.kind === TypeKind.Class && base.symbol === symbol ? neverType : base)),
  );
});

/** The nearest declared member among the ancestors, else what the others assign. */
export function memberAmong(cx: Context, ancestors: readonly Type[], key: Key): Member | undefined {
  let assigned: Member | undefined;
  for (const ancestor of ancestors) {
    const own =
      ancestor.kind === TypeKind.Class ? ownClassMember(cx, ancestor.symbol, key) : cx.findMember(ancestor, key);
    if (!own) continue;
    const member = ancestor.kind === TypeKind.Class ? bindMember(cx, own, bindingsOf(cx, ancestor)) : own;
    if (isDeclared(own)) return member;
    assigned = assigned ? mergeMembers(cx, assigned, member) : member;
  }
  return assigned;
}

/** Each class builds on its parent's answer, which keeps a long line of single inheritance linear. */
const lineageMember: (cx: Context, type: ClassType, key: Key) => Member | null = query2(
  (cx, type: ClassType, key: Key) => {
    const parents = parentsOf(cx, type);
    const parent = parents.length === 1 ? parents[0] : undefined;
    const own = ownClassMember(cx, type.symbol, key);
    if (own && isDeclared(own)) return bindMember(cx, own, bindingsOf(cx, type));
    const isPassedOn = parent?.kind === TypeKind.Class && !own;
    return isPassedOn ? lineageMember(cx, parent, key) : (memberAmong(cx, ancestryOf(cx, type), key) ?? null);
  },
  null,
  memberCycle,
);

/** What the ancestors of a class have under a key. */
export function ancestralMember(cx: Context, type: ClassType, key: Key): Member | undefined {
  const [parent, other] = parentsOf(cx, type);
  if (parent?.kind === TypeKind.Class && !other && isRooted(cx, type.symbol))
    return lineageMember(cx, parent, key) ?? undefined;
  return memberAmong(cx, ancestryOf(cx, type).slice(1), key);
}

const inheritedBases = query(
  (cx, type: ClassType): readonly Type[] =>
    flatMapped(ancestryOf(cx, type), (each) =>
      each.kind === TypeKind.Class ? unionMembers(classBases(cx, each.symbol)) : [],
    ),
  [],
);

const classMemberOrNull = query2(
  (cx, type: ClassType, key: Key) => {
    const own = ownClassMember(cx, type.symbol, key);
    // The commonest answer spares a question.
    if (own && isDeclared(own)) return bindMember(cx, own, bindingsOf(cx, type));
    return lineageMember(cx, type, key) ?? memberOfAny(cx, inheritedBases(cx, type), key) ?? null;
  },
  null,
  memberCycle,
);

export function classMember(cx: Context, type: ClassType, key: Key): Member | undefined {
  return classMemberOrNull(cx, type, key) ?? undefined;
}
