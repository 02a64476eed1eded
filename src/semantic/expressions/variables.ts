import type { BoundFile, Local } from "../../binder/bound-file.ts";
import type { Flow, Reference } from "../../binder/flow.ts";
import { referenceOf } from "../../binder/references.ts";
import { isListedGlobal } from "../../config/name-patterns.ts";
import type { AssignTarget, Expression, IndexExpression, MemberExpression, NameExpression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { compact, none } from "../../syntax/lists.ts";
import { isAssignTarget, literalValue, textOf } from "../../syntax/queries.ts";
import {
  booleanType,
  hasNil,
  isFunctionLike,
  isOpaque,
  neverType,
  nilType,
  someMember,
  stringType,
  unionMembers,
  unknownType,
} from "../../types/primitives.ts";
import { SmallMap } from "../../types/small-map.ts";
import { type Type, TypeKind } from "../../types/type.ts";
import { guessOf, optional, truthyPart, unionOf, widen } from "../../types/unions.ts";
import { boundOf, type Context, memo, nodeMemo } from "../context.ts";
import { ownersOfReference, Subject, typeAtFlow, typeInUse } from "../flow/narrow.ts";
import { assignmentTest } from "../flow/tests.ts";
import { annotationOf, isForThisVersion } from "../members/declarations.ts";
import { annotatedGlobalMember, globalSeenFrom } from "../members/globals.ts";
import { readIndex, readMember } from "../members/indexing.ts";
import { annotatedType } from "../members/member-type.ts";
import { isProxy, objectOver } from "../members/objects.ts";
import { globalPlace } from "../members/places.ts";
import {
  anytimeTypeOfLocal,
  assignedToLocal,
  heldTypeOfLocal,
  initialTypeOfLocal,
  storedType,
  writesInClosures,
} from "./locals.ts";

class LocalSubject extends Subject {
  declare readonly local: Local;

  initial(cx: Context): Type {
    return initialTypeOfLocal(cx, this.local);
  }

  anytime(cx: Context): Type {
    return anytimeTypeOfLocal(cx, this.local);
  }

  steady(cx: Context): Type {
    return guessOf(cx.types, [cx.expand(heldTypeOfLocal(cx, this.local) ?? unknownType)]);
  }

  get isShared(): boolean {
    return writesInClosures(this.local).length > 0;
  }

  assigned(cx: Context, write: AssignTarget): Type {
    return assignedToLocal(cx, this.local, write);
  }
}

const subjectOfLocal = nodeMemo(
  (cx, local: Local) => new LocalSubject(boundOf(cx, local.binding), local.reference as Reference, local, none),
);

/** The type of a local where control has come to `flow`. */
export function typeOfLocalAt(cx: Context, local: Local, flow: Flow | undefined): Type {
  if (flow && local.reference?.mentions.length) return typeInUse(cx, subjectOfLocal(cx, local), flow);
  return local.writes.length > 0 ? anytimeTypeOfLocal(cx, local) : initialTypeOfLocal(cx, local);
}

/** What a member or a global is after an assignment. Tables and functions stay what all assignments make them. */
function assignedToMember(cx: Context, declared: Type, target: AssignTarget): Type {
  const annotated = annotatedType(cx, annotationOf(target));
  if (annotated) return cx.expand(annotated);
  if (target.kind !== Kind.Name && isProxy(cx, cx.typeOf(target.object))) return declared;
  const value = storedType(cx, target, () => declared);
  const isMade = (member: Type): boolean => member.kind === TypeKind.Object || member.kind === TypeKind.Closure;
  if (someMember(value, isMade) && (someMember(declared, isMade) || declared.kind === TypeKind.Intersection))
    return truthyPart(cx.types, declared);
  // Other code may put anything into a member that has no type.
  if (isOpaque(declared))
    return value === nilType ? declared : unionOf(cx.types, [widen(cx.types, value), unknownType]);
  return assignmentTest(cx, declared, widen(cx.types, value));
}

class AccessSubject extends Subject {
  readonly isShared = true;
  constructor(
    bound: BoundFile,
    reference: Reference,
    private readonly declared: Type,
  ) {
    super(bound, reference, undefined, compact(ownersOfReference(reference)));
  }

  initial(): Type {
    return this.declared;
  }

  anytime(): Type {
    return this.declared;
  }

  steady(cx: Context): Type {
    return guessOf(cx.types, [this.declared]);
  }

  assigned(cx: Context, target: AssignTarget): Type {
    return assignedToMember(cx, this.declared, target);
  }
}

const subjectsOfReference = memo((_cx, _reference: Reference) => new SmallMap<Type, Subject>());

function subjectOfAccess(cx: Context, reference: Reference, declared: Type, bound: BoundFile): Subject {
  const subjects = subjectsOfReference(cx, reference);
  const subject = subjects.get(declared) ?? new AccessSubject(bound, reference, declared);
  subjects.set(declared, subject);
  return subject;
}

export function flowOfAccess(bound: BoundFile, access: Expression): Flow | undefined {
  let root = access;
  while (root.kind === Kind.Member || root.kind === Kind.Index || root.kind === Kind.Paren) {
    root = root.kind === Kind.Paren ? root.inner : root.object;
  }
  return bound.flowAt[root.id];
}

const MAX_NARROWED_TAG_WIDTH = 32;

/** A tag's tests have narrowed its table already, and following them again for each type of that takes cubic time. */
function isWideTag(cx: Context, access: AssignTarget, declared: Type): boolean {
  if (
    access.kind === Kind.Name ||
    declared.kind !== TypeKind.Union ||
    declared.members.length <= MAX_NARROWED_TAG_WIDTH
  )
    return false;
  return unionMembers(cx.typeOf(access.object)).length > MAX_NARROWED_TAG_WIDTH;
}

function narrowAccess(cx: Context, access: AssignTarget, declared: Type): Type {
  const bound = boundOf(cx, access);
  const reference = referenceOf(bound, access);
  if (!reference || reference.mentions.length === 0 || declared === neverType || isAssignTarget(access))
    return declared;
  const flow = flowOfAccess(bound, access);
  if (!flow || isWideTag(cx, access, declared)) return declared;
  return typeInUse(cx, subjectOfAccess(cx, reference, declared, bound), flow);
}

/** What is left of a member's type, as it is where it is written, once control has come to a later `flow`. */
export function typeOfAccessAt(cx: Context, access: MemberExpression, flow: Flow): Type {
  const bound = boundOf(cx, access);
  const reference = referenceOf(bound, access);
  const declared = unnarrowedAccess(cx, access);
  return reference ? typeAtFlow(cx, subjectOfAccess(cx, reference, declared, bound), flow) : declared;
}

function typeOfGlobal(cx: Context, name: NameExpression, bound: BoundFile): Type {
  const environment = bound.environments.get(name);
  if (environment) return readMember(cx, cx.typeOfLocal(environment), name.name);
  if (name.name === "_G" || name.name === "_ENV" || bound.special[name.name] === "_G")
    return objectOver(cx, [], globalPlace(cx, ""));
  const member = globalSeenFrom(cx, name.name, name);
  if (!member) return unknownType;
  const type = cx.expand(cx.typeOfMember(member));
  if (name.parent?.kind !== Kind.Member) return type;
  // A host program may supply a name that Lua has dropped, or one that the settings list, as something else.
  const mayBeSupplied =
    isFunctionLike(type) && (!member.declarations.some(isForThisVersion) || isListedGlobal(cx.settings, name.name));
  return mayBeSupplied ? unknownType : type;
}

export function typeOfName(cx: Context, name: NameExpression): Type {
  const bound = boundOf(cx, name);
  const local = bound.localOf[name.id];
  if (!local) return narrowAccess(cx, name, typeOfGlobal(cx, name, bound));
  if (local.writes.length > 0 && isAssignTarget(name)) return assignedToLocal(cx, local, name);
  return typeOfLocalAt(cx, local, bound.flowAt[name.id]);
}

function mayLackItem(cx: Context, access: IndexExpression, object: Type): boolean {
  const isList = someMember(object, (member) => member.kind === TypeKind.Array);
  return cx.settings["strict.arrayIndex"] && isList && !isAssignTarget(access) && !isCountedIndex(cx, access);
}

/** The `list[i]` inside `for i = 1, #list`. */
function isCountedIndex(cx: Context, { key, object }: IndexExpression): boolean {
  const bound = boundOf(cx, key);
  const loop = bound.localOf[key.id]?.binding.parent;
  if (loop?.kind !== Kind.NumericFor) return false;
  const isLength = (limit: Expression): boolean =>
    limit.kind === Kind.Unary && limit.operator === "#" && textOf(limit.operand) === textOf(object);
  return isLength(loop.from) || isLength(loop.to);
}

/** The type of a member or an item as its table declares it, whatever has been tested or assigned. */
export function unnarrowedAccess(cx: Context, access: MemberExpression | IndexExpression): Type {
  const object = cx.typeOf(access.object);
  if (access.kind === Kind.Member) {
    const annotated = access.object.kind === Kind.Member ? annotatedGlobalMember(cx, access, object) : undefined;
    return annotated ? cx.expand(cx.typeOfMember(annotated)) : readMember(cx, object, access.name);
  }
  const literal = literalValue(access.key);
  const type = readIndex(cx, object, literal === undefined ? cx.typeOf(access.key) : cx.types.literal(literal));
  return mayLackItem(cx, access, object) ? optional(cx.types, type) : type;
}

/** A type such as that of JSON is `any` spelled out, and nobody tests each of its fields. */
function isAnyValue(type: Type): boolean {
  if (type.kind !== TypeKind.Union || !type.members.includes(stringType) || !type.members.includes(booleanType))
    return false;
  return type.members.some((member) => member.kind === TypeKind.Map);
}

export function typeOfAccess(cx: Context, access: MemberExpression | IndexExpression): Type {
  const read = unnarrowedAccess(cx, access);
  const type = narrowAccess(
    cx,
    access,
    isAnyValue(read) && !cx.settings["type.strict"] ? unionOf(cx.types, [read], true) : read,
  );
  return access.isSafe && hasNil(cx.typeOf(access.object)) ? optional(cx.types, type) : type;
}
